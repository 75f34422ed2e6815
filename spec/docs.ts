import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { BIN, ROOT, sh } from './cli/harness';
import { folderWith } from './commands/harness';

export const PAGES = ['README.md', 'CONTRIBUTING.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)]
  .filter((page) => page.endsWith('.md'))
  .map((page) => ({ page, text: readFileSync(join(ROOT, page), 'utf8') }));

export function snippetsIn(language) {
  return PAGES.flatMap(({ page, text }) =>
    Array.from(text.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\`$`, 'gm')), ({ 1: code, index }) => ({
      place: `${page}:${text.slice(0, index).split('\n').length}`,
      code,
    })),
  );
}

/** A user's project, with the package and the examples in it. */
export function project(files = {}) {
  const folder = folderWith({ ...files, 'bin/.keep': '' });
  cpSync(join(ROOT, 'examples'), join(folder, 'examples'), { recursive: true });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(ROOT, join(folder, 'node_modules/iri-factory'));
  for (const name of ['@t3-oss', 'ajv', 'n3'])
    symlinkSync(join(ROOT, 'node_modules', name), join(folder, 'node_modules', name));
  writeFileSync(join(folder, 'bin/iri-lint'), `#!/bin/sh\nexec "${process.execPath}" "${BIN}" "$@"\n`, { mode: 0o755 });
  return folder;
}

/** Types the commands of a console snippet, and expects the rest of it on the screen. */
export function expectAsShown(code) {
  const lines = code.split(/(?<=\n)/);
  const commands = lines.filter((line) => line.startsWith('$ ')).map((line) => line.slice(2));
  const { stdout } = sh(`exec 2>&1; unset NODE_EXTRA_CA_CERTS; PATH="$PWD/bin:$PATH"\n${commands.join('')}`, project());
  expect(stdout).toBe(lines.filter((line) => !line.startsWith('$ ')).join(''));
}

export const needsParallel = ({ code }) => code.includes('parallel ');
