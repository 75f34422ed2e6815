// Times the library beside its peers, in one run, on the lists in ../shared/data/corpora.
// ROUNDS sets how often each contender runs. An argument is a pattern for the titles of the rows to run.
import { isIri } from '@hyperjump/uri';
import fastUri from 'fast-uri';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { resolve as resolveRelative } from 'relative-to-absolute-iri';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const BUILD = here('../dist');
const ROUNDS = Number(process.env.ROUNDS ?? 25);
// Short enough that most timings fit between two interruptions on a busy machine.
const BATCH = 1000;
const WANTED = new RegExp(process.argv[2] ?? '');

const { IRIFactory } = createRequire(import.meta.url)(BUILD);
const factory = new IRIFactory();

// A string of its own, not a slice of a file's text: Node then calls URL.canParse by a quicker route.
const flat = (text) => Buffer.from(text).toString();

function linesOf(name) {
  const text = readFileSync(here(`../../shared/data/corpora/${name}`), 'utf8').replace(/^\uFEFF/, '');
  return text
    .split(/\r?\n/)
    .filter((line) => line !== '')
    .map(flat);
}

function pairsOf(name) {
  const unquote = (field) => (field.startsWith('"') ? field.slice(1, -1).replaceAll('""', '"') : field);
  return linesOf(name)
    .slice(1)
    .flatMap((line) => {
      const fields = /^("(?:[^"]|"")*"|[^,]*),(.*)$/s.exec(line);
      return fields ? [fields.slice(1).map(unquote).map(flat)] : [];
    });
}

/** Each contender gets a loop of its own, so that the engine optimizes it as it would in a user's program. */
function timerOf(work) {
  const loop = new Function(
    'work',
    'batch',
    `let sum = 0; for (const item of batch) sum += work(item); return sum; // ${work.name} ${Math.random()}`,
  );
  return (batch) => {
    const start = performance.now();
    loop(work, batch);
    return performance.now() - start;
  };
}

/** Contenders take turns on each batch, and each batch counts with its quickest round. The second is the yardstick. */
function compare(title, items, contenders) {
  if (!WANTED.test(title)) return;
  const batches = Array.from({ length: Math.ceil(items.length / BATCH) }, (_, index) =>
    items.slice(index * BATCH, (index + 1) * BATCH),
  );
  const runs = Object.entries(contenders).map(([name, work]) => ({
    name,
    time: timerOf(work),
    best: batches.map(() => Infinity),
  }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const { time, best } of runs) {
      batches.forEach((batch, index) => (best[index] = Math.min(best[index], time(batch))));
    }
  }
  const nanoseconds = runs.map(({ best }) => (best.reduce((sum, each) => sum + each) * 1e6) / items.length);
  console.log(`\n${title} (${items.length.toLocaleString('en')})`);
  runs.forEach(({ name }, index) => {
    const ratio = (nanoseconds[index] / nanoseconds[1]).toFixed(2);
    console.log(`  ${name.padEnd(28)}${nanoseconds[index].toFixed(0).padStart(7)} ns${ratio.padStart(8)}`);
  });
}

const orZero = (work) => (item) => {
  try {
    return work(item);
  } catch {
    return 0;
  }
};

const CHECKERS = {
  'create().violations()': (text) => factory.create(text).violations().length,
  'URL.canParse': (text) => Number(URL.canParse(text)),
  '@hyperjump/uri isIri': (text) => Number(isIri(text)),
  'fast-uri parse': (text) => fastUri.parse(text).path?.length ?? 0,
};

const RESOLVERS = {
  'create().resolve()': ([base, reference]) => factory.create(base).resolve(reference).toString().length,
  'new URL': orZero(([base, reference]) => new URL(reference, base).href.length),
  'relative-to-absolute-iri': orZero(([base, reference]) => resolveRelative(reference, base).length),
};

function loadMilliseconds() {
  const script = `const start = performance.now();
    const { IRIFactory } = require(${JSON.stringify(BUILD)});
    new IRIFactory().create('http://example.org/').violations();
    const elapsed = performance.now() - start;
    process.stdout.write(String(elapsed));`;
  return Math.min(...Array.from({ length: ROUNDS }, () => Number(execFileSync(process.execPath, ['-e', script]))));
}

const MADE_UP = {
  'urn:uuid': (index) => `urn:uuid:${index.toString(16).padStart(8, '0')}-d9cb-469f-a165-70867728950e`,
  mailto: (index) => `mailto:person${index}@example.org`,
  'a relative reference': (index) => `../items/${index}.json#part`,
  file: (index) => `file:///srv/data/${index}/report.ttl`,
  ftp: (index) => `ftp://ftp.example.org/pub/${index}/data.tar.gz`,
  did: (index) => `did:example:${index}abcdefghi#key-1`,
  ark: (index) => `ark:/12345/x${index}np1wh8k`,
  'an IPv4 host': (index) => `http://192.0.2.${index % 256}:8080/items/${index}`,
  'a space in each': (index) => `http://example.org/annual report/${index}`,
  'a bare percent sign in each': (index) => `http://example.org/growth/${index}%`,
  'a capital in each host': (index) => `http://Example.org/items/${index}`,
  'a template in each': (index) => `http://example.org/items/${index}/{id}`,
};

const made = (make) => Array.from({ length: 5000 }, (_, index) => flat(make(index)));

console.log(`Node ${process.version}; time per item, and its ratio to the second row`);
for (const name of ['vocabulary-iris.txt', 'web-urls.txt', 'international-iris.txt']) {
  compare(name, linesOf(name), CHECKERS);
}
compare('base-and-reference.csv', pairsOf('base-and-reference.csv'), RESOLVERS);
for (const [name, make] of Object.entries(MADE_UP)) compare(`made up: ${name}`, made(make), CHECKERS);
compare('made up: hasViolation(false), with a space in each', made(MADE_UP['a space in each']), {
  'create().hasViolation(false)': (text) => Number(factory.create(text).hasViolation(false)),
  'URL.canParse': CHECKERS['URL.canParse'],
});
compare(
  'web-urls.txt, only those with a violation',
  linesOf('web-urls.txt').filter((text) => factory.create(text).hasViolation()),
  CHECKERS,
);
if (WANTED.test('loading'))
  console.log(`\nLoading the library and checking one IRI: ${loadMilliseconds().toFixed(1)} ms`);
