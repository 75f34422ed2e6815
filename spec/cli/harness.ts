import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

export const ROOT = resolve(__dirname, '../..');
export const BIN = resolve(ROOT, 'dist/cli/bin.js');
export const PLAIN = { ...process.env, NO_COLOR: undefined, FORCE_COLOR: undefined };
/** Reading extra certificates can double the time that Node takes to start, and the command fetches nothing. */
export const COMMAND_ENV = { ...PLAIN, NODE_EXTRA_CA_CERTS: undefined };

/** Runs a line of bash in which `iri-lint` is the built command. */
export function sh(line, cwd = ROOT, input = '') {
  const script = `iri-lint() { NODE_EXTRA_CA_CERTS= "${process.execPath}" "${BIN}" "$@"; }; export -f iri-lint\n${line}`;
  const { status, stdout, stderr } = spawnSync('bash', ['-c', script], {
    cwd,
    input,
    env: PLAIN,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { status, stdout, stderr };
}

export const jsonLines = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
