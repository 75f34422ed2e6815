import { folderWith } from '../commands/harness';
import { CATALOGUE_IRIS, repeated, ROUTES } from '../commands/routes';
import { ontology, PREFIXES } from '../linter/projects';
import { sh } from './harness';

// This counts the jobs that workers have done. It holds up the main thread until a worker has said that it is ready.
const PROBE = `
  const threads = require('node:worker_threads');
  let [workers, answers] = [0, 0];
  if (threads.isMainThread) {
    const ready = new Int32Array(new SharedArrayBuffer(4));
    threads.setEnvironmentData('ready', ready);
    process.on('worker', (worker) => {
      if (++workers === 1) Atomics.wait(ready, 0, 0, 20_000);
      worker.on('message', (message) => (answers += typeof message === 'object' ? 1 : 0));
    });
    process.on('exit', () => require('node:fs').writeFileSync('probe.json', JSON.stringify({ workers, answers })));
  } else {
    const ready = threads.getEnvironmentData('ready');
    const post = threads.parentPort.postMessage.bind(threads.parentPort);
    threads.parentPort.postMessage = (...values) => {
      post(...values);
      Atomics.store(ready, 0, 1);
      Atomics.notify(ready, 0);
    };
  }`;

const [[, asTriples], [, asTurtle]] = [ROUTES['N-Triples'], ROUTES['Turtle, as a prefixed name']];
const filler = `<http://example.org/s> <http://example.org/p> "${'é'.repeat(500)}" .\n`.repeat(1000);
const shareOf = (file) => CATALOGUE_IRIS.filter((_, index) => index % 7 === file % 7);
const cwd = folderWith({
  'probe.cjs': PROBE,
  'small.nt': asTriples(CATALOGUE_IRIS),
  'large.nt': `${asTriples(CATALOGUE_IRIS)}${filler}# iri-lint-disable-next-line\n`.repeat(2),
  ...Object.fromEntries(
    [...'abcdefghijklmn'].map((name, index) => [`folder/${name}.ttl`, asTurtle(shareOf(index)) + filler]),
  ),
  'folder/o.ttl': ontology(),
  'folder/u.ttl': `${PREFIXES}:Shop :rent 1 .`,
  'folder/v.csv': 'name,link\na,http://example.org/a b\n',
  'folder/w.jsonld': '{"@context": "https://example.org/context"}',
  'folder/x.jsonld': '{"@context": "https://example.org/context"}',
  'folder/y.nt': asTriples(repeated(['a b'], 6000)),
  'folder/z.nt.gz': Buffer.from([0x1f, 0x8b, 8, 0, 1, 2, 3]),
  'iri-lint.config.json': '{"overrides": [{"files": "n.ttl", "rules": {"WHITESPACE": "off"}}]}',
});

function run(line) {
  const result = sh(`export NODE_OPTIONS="--require ./probe.cjs"; ${line}`, cwd);
  return [result, JSON.parse(sh('cat probe.json', cwd).stdout)];
}

test.each(['iri-lint folder --verbose THREADS', 'iri-lint folder --output-format jsonl THREADS'])(
  'workers take part, and change nothing: %s',
  (line) => {
    const [alone, unused] = run(line.replace('THREADS', '--threads 1'));
    const [shared, { workers, answers }] = run(line.replace('THREADS', '--threads 3'));
    expect([unused.workers, workers, answers > 0]).toEqual([0, 2, true]);
    expect(alone.stdout + alone.stderr).toContain('UNKNOWN_TERM');
    expect(shared).toEqual(alone);
  },
);

test('a worker knows what the project defines', () => {
  const [{ stdout }, { answers }] = run(
    'mkdir project && cp folder/*.ttl project && iri-lint project --output-format concise --threads 2',
  );
  expect(answers).toBeGreaterThan(0);
  expect(stdout).toMatch(/u\.ttl:2:\d+: warning UNDEFINED_TERM/);
});

test('a small run starts no worker', () => {
  expect(run('iri-lint small.nt folder/a.ttl --threads 3')[1].workers).toBe(0);
});

test('a rule that compares IRIs across files finds the same with workers', () => {
  const line = 'iri-lint folder --output-format concise --rule INCONSISTENT_SPELLING=warning --threads';
  const [alone] = run(`${line} 1`);
  expect(alone.stdout).toContain('INCONSISTENT_SPELLING');
  expect(run(`${line} 2`)[0]).toEqual(alone);
});

test.each(['NODE_OPTIONS=--jitless', 'ulimit -v 1500000;'])(
  'without WebAssembly the output is the same: %s',
  (setting) => {
    const line = 'iri-lint large.nt --output-format jsonl';
    const { stdout, status } = sh(line, cwd);
    expect(stdout).toContain('UNKNOWN_TERM');
    expect(sh(`${setting} ${line}`, cwd)).toMatchObject({ stdout, status });
  },
);
