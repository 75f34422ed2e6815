// Times the command beside its peers, as whole processes that take turns.
// ROUNDS sets how often each contender runs. An argument is a pattern for the titles of the rows to run.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inputsIn } from './inputs.mjs';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const ROUNDS = Number(process.env.ROUNDS ?? 5);
const WANTED = new RegExp(process.argv[2] ?? '');

const folder = mkdtempSync(join(tmpdir(), 'iri-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true }));
const input = inputsIn(folder);

const node = (...args) => [process.execPath, ...args];
const iriLint = (...args) => node(here('../dist/cli/bin.js'), ...args, '--no-config', '--exit-zero');
const filter = (name, ...flags) => iriLint('filter', input(name), '--rejects', join(folder, 'rejects'), ...flags);
// serdi also prints what it parses, as N-Triples or N-Quads.
const serdi = (name) => ['serdi', '-b', input(name)];

// Node reads these certificates at every start, which would be counted against it.
delete process.env.NODE_EXTRA_CA_CERTS;

function run([program, ...args]) {
  const start = performance.now();
  const { status, error, stderr } = spawnSync(program, args, { cwd: here('..'), stdio: ['ignore', 'ignore', 'pipe'] });
  if (status !== 0) throw error ?? new Error(`${program} failed: ${stderr}`);
  return { milliseconds: performance.now() - start, stderr };
}

const probe = join(folder, 'probe.cjs');
// Linux counts this process's memory into a child's maxRSS, so the child's own figure is read where there is one.
writeFileSync(
  probe,
  String.raw`const { existsSync, readFileSync } = require('node:fs'), status = '/proc/self/status';
  process.on('exit', () => console.error(
    existsSync(status) ? /VmHWM:\s*(\d+)/.exec(readFileSync(status, 'utf8'))[1] : process.resourceUsage().maxRSS));`,
);

function peakMegabytes([program, ...args]) {
  return (Number(/\d+\s*$/.exec(run([program, '--require', probe, ...args]).stderr)) / 1024).toFixed(0);
}

/** Each contender counts with its quickest round. The first is the yardstick. */
function compare(title, contenders, rounds = ROUNDS) {
  if (!WANTED.test(title)) return;
  const runs = Object.entries(contenders()).map(([name, command]) => ({ name, command, best: Infinity }));
  for (let round = 0; round < rounds; round++) {
    for (const each of runs) each.best = Math.min(each.best, run(each.command).milliseconds);
  }
  console.log(`\n${title}`);
  for (const { name, command, best } of runs) {
    const memory = name.startsWith('iri-lint') ? `${peakMegabytes(command).padStart(7)} MB` : '';
    const ratio = (best / runs[0].best).toFixed(2);
    console.log(`  ${name.padEnd(32)}${best.toFixed(0).padStart(7)} ms${ratio.padStart(8)}${memory}`);
  }
}

console.log('\nTime of the whole process, its ratio to the first row, and peak memory');
compare('N-Triples, 160 MB', () => ({
  serdi: serdi('data.nt'),
  'iri-lint': iriLint(input('data.nt')),
  'iri-lint filter': filter('data.nt'),
  'iri-lint list': iriLint('list', input('data.nt')),
  'iri-lint, INCONSISTENT_SPELLING': iriLint(input('data.nt'), '--rule', 'INCONSISTENT_SPELLING=warning'),
}));
compare('N-Triples of bare links, 280 MB', () => ({
  serdi: serdi('links.nt'),
  'iri-lint': iriLint(input('links.nt')),
  'iri-lint, INCONSISTENT_SPELLING': iriLint(input('links.nt'), '--rule', 'INCONSISTENT_SPELLING=warning'),
}));
compare('Turtle, 60 MB', () => ({
  serdi: serdi('data.ttl'),
  'iri-lint': iriLint(input('data.ttl')),
  'iri-lint filter': filter('data.ttl'),
  'iri-lint filter --profile loader': filter('data.ttl', '--profile', 'loader'),
  'iri-lint filter --max-length': filter('data.ttl', '--max-length', '1900'),
}));
for (const [title, name] of [
  ['N-Triples with German and Japanese IRIs, 160 MB', 'international.nt'],
  ['N-Quads, 160 MB', 'data.nq'],
  ['TriG, 60 MB', 'data.trig'],
  ['Turtle of an OWL ontology, 60 MB', 'ontology.ttl'],
  ['Turtle of an OWL ontology that is indexed, 30 MB', 'indexed.ttl'],
]) {
  compare(title, () => ({ serdi: serdi(name), 'iri-lint': iriLint(input(name)) }));
}
for (const [title, name] of [
  ['RDF/XML, 60 MB', 'data.rdf'],
  ['RDF/XML of an OWL ontology, 60 MB', 'ontology.rdf'],
  ['RDF/XML with a namespace on each property, 60 MB', 'flat.rdf'],
]) {
  compare(title, () => ({ 'rapper -c': ['rapper', '-c', input(name)], 'iri-lint': iriLint(input(name)) }));
}
compare('CSV, four columns, 60 MB', () => ({
  'Papa Parse, URL.canParse': node(here('peers.cjs'), 'csv', input('data.csv')),
  'iri-lint': iriLint(input('data.csv')),
}));
compare('JSON Lines, four keys, 60 MB', () => ({
  'JSON.parse, URL.canParse': node(here('peers.cjs'), 'jsonl', input('data.jsonl')),
  'iri-lint': iriLint(input('data.jsonl')),
}));
for (const [title, name] of [
  ['Parquet, two million rows of plain web addresses', 'data.parquet'],
  ['Parquet, two million rows of web addresses, faults included', 'web.parquet'],
]) {
  compare(title, () => ({
    'hyparquet, URL.canParse': node(here('peers.cjs'), 'parquet', input(name)),
    'iri-lint --column url': iriLint(input(name), '--column', 'url'),
    'iri-lint': iriLint(input(name)),
  }));
}
compare('Parquet, ten times the rows', () => ({
  'iri-lint, 200,000 rows': iriLint(input('tenth.parquet')),
  'iri-lint, 2,000,000 rows': iriLint(input('data.parquet')),
}));
compare('N-Triples in bzip2, 40 MB unpacked', () => ({
  'bzip2 -dc': ['bzip2', '-dc', input('data.nt.bz2')],
  'iri-lint': iriLint(input('data.nt.bz2')),
}));
for (const [title, name] of [
  ['A folder of 12 Turtle files, 66 MB', 'folder'],
  ['A folder of 12 Turtle files, 330 MB', 'large-folder'],
]) {
  compare(title, () => ({
    'iri-lint --threads 1': iriLint(input(name), '--threads', '1'),
    'iri-lint': iriLint(input(name)),
  }));
}
compare('Ten times the input', () => ({
  'iri-lint, 16 MB': iriLint(input('tenth.nt')),
  'iri-lint, 160 MB': iriLint(input('data.nt')),
}));
compare('N-Triples with a bad IRI on every line, 28 MB', () => ({
  'serdi, on the clean file': serdi('few-links.nt'),
  'iri-lint': iriLint(input('bad.nt')),
  'iri-lint, to jsonl': iriLint(input('bad.nt'), '--output-format', 'jsonl'),
}));
compare(
  'Start-up',
  () => ({ 'node -e 0': node('-e', '0'), 'iri-lint': node(here('../dist/cli/bin.js'), here('../examples/clean.ttl')) }),
  8 * ROUNDS,
);
