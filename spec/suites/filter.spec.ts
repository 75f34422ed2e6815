// Law 4 of the linter, and the promise of the profile `loader`, with Oxigraph and N3.js as judges.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import fc from 'fast-check';
import { filter } from '../../src/lint';
import { all, check, collector, cutEvery, folderWith } from '../commands/harness';
import { canonical, DEFAULT_BASE, isReadByN3, n3Quads, oxigraphQuads, type RdfFormat } from './graph';
import { dataPath, readData, readRows } from './shared';

interface Sample {
  readonly name: string;
  readonly text: string;
  readonly format: RdfFormat;
  readonly base: string;
}

const SEED = Number(process.env.SEED ?? 1);
const FORMATS = {
  '.ttl': 'turtle',
  '.trig': 'trig',
  '.nt': 'ntriples',
  '.rdf': 'rdfxml',
  '.owl': 'rdfxml',
  '.jsonld': 'jsonld',
};
const MAX_FILE_LENGTH = 1_500_000;

/** What the judges refuse, and the manual says that the profile does not look for. */
const NOT_OURS = /to load remote contexts|unsupported version/;

function w3cSamples(suite: string): Sample[] {
  return readRows(`suites/${suite}/index.jsonl`).map(({ file, format, base = DEFAULT_BASE }) => ({
    name: file,
    text: readData(`suites/${suite}/${file}`),
    format,
    base,
  }));
}

function repositorySamples(repository: string): Sample[] {
  const folder = folderWith();
  execFileSync('tar', ['-xzf', dataPath(`repositories/${repository}.tar.gz`)], { cwd: folder });
  const names = (readdirSync(folder, { recursive: true }) as string[]).filter((name) => extname(name) in FORMATS);
  return fc
    .sample(fc.shuffledSubarray(names.sort(), { minLength: names.length }), { seed: SEED, numRuns: 1 })[0]
    .slice(0, 80)
    .map((name) => ({
      name,
      text: readFileSync(join(folder, name), 'utf8'),
      format: FORMATS[extname(name)],
      base: DEFAULT_BASE,
    }))
    .filter(({ text }) => text.length < MAX_FILE_LENGTH);
}

/** A fault is text that is put in after a match, so taking it out again mends the file. */
const FAULTS: readonly { after: RegExp; texts: string[]; formats?: RegExp }[] = [
  { after: /[<"]https?:\/\/[\w.-]+\/\w*/g, texts: ['{FAULT}', ' FAULT_', '%zFAULT', '#FAULT#'] },
  { after: /(?<=")@[a-z]{2}(?=[ ,;.])|(?:xml:lang=|"@language": ?)"[a-z]{2}(?=")/g, texts: ['-FAULT-a'] },
  { after: / (?=[a-z]+:\w+ )/g, texts: ['FAULT', '?FAULT? '], formats: /turtle|trig/ },
  { after: /(?<!xml.*)>(?=[\w ]+<\/)/g, texts: ['& FAULT', '&FAULT;'], formats: /rdfxml/ },
  { after: /": ?"/g, texts: ['\\FAULT'], formats: /jsonld/ },
];
const ANY_FAULT = /\{FAULT\}|& FAULT| FAULT_|%zFAULT|#FAULT#|-FAULT-a|\?FAULT\? |&FAULT;|\\FAULT|FAULT/g;

/** Gives numbers below a limit, the same in every run. */
function randomFor(seed: number): (limit: number) => number {
  const numbers = fc.sample(fc.noBias(fc.nat()), { seed: SEED * 100_000 + seed, numRuns: 40 });
  return (limit) => numbers.pop()! % limit;
}

function withFaults({ text, format }: Sample, random): string {
  const kinds = FAULTS.filter(({ formats }) => formats?.test(format) ?? true)
    .map(({ after, texts }) => ({
      texts,
      places: Array.from(text.matchAll(after), (each) => each.index + each[0].length),
    }))
    .filter(({ places }) => places.length > 0);
  const faults = new Map<number, string>();
  for (let count = kinds.length && 1 + random(3); count > 0; count--) {
    const { places, texts } = kinds[random(kinds.length)];
    faults.set(places[random(places.length)], texts[random(texts.length)]);
  }
  for (const [at, fault] of [...faults].sort(([a], [b]) => b - a)) text = text.slice(0, at) + fault + text.slice(at);
  return text;
}

/** Drops or adds a delimiter, or cuts the file short. Nothing can mend that, but what passes must still load. */
function damaged(text: string, random): string {
  const places = Array.from(text.matchAll(/[<>"{}[\].,;/]/g), ({ index }) => index);
  const at = places[random(places.length)] ?? 0;
  return text.slice(0, at) + [text.slice(at + 1), '<>"{}[].,;'[random(10)] + text.slice(at), ''][random(3)];
}

async function parted({ format, base }: Sample, text: string) {
  const [output, rejects] = [collector(), collector()];
  const options = { profile: 'loader', inputFormat: format, base, onFailure() {} } as const;
  const results = filter(
    { name: 'a', stream: cutEvery(40_001, text) },
    { ...options, output: output.stream, rejects: rejects.stream },
  );
  await all(results);
  return { passed: `${output.bytes()}`, rejected: `${rejects.bytes()}`, summary: results.summary };
}

function refusalOf(load: () => unknown): string | undefined {
  try {
    return void load();
  } catch (error) {
    return error.message;
  }
}

describe.each([
  ['the W3C suite of RDF', () => w3cSamples('rdf'), 400],
  ['the W3C suite of JSON-LD', () => w3cSamples('json-ld'), 150],
  ...Object.entries({
    'obo-relations': 10,
    schemaorg: 3,
    'dcat-ap': 30,
    dxwg: 30,
    'sparql-examples': 50,
    'gtfs-bench': 5,
  }).map(([name, count]) => [name, () => repositorySamples(name), count]),
] as [string, () => Sample[], number][])('%s', (_, samplesOf, leastSound) => {
  test('passes only what both judges load, and loses nothing', async () => {
    const problems: string[] = [];
    const seen = { sound: 0, rejected: 0 };
    for (const [index, sample] of samplesOf().entries()) {
      const { name, format, base } = sample;
      const random = randomFor(index);
      const judges = isReadByN3(format) ? [oxigraphQuads, n3Quads] : [oxigraphQuads];
      const refusalsOf = (text) => judges.flatMap((judge) => refusalOf(() => judge(text, format, base)) ?? []);
      const isSound = refusalsOf(sample.text).length === 0;
      async function partedAndLoaded(text: string, how: string) {
        const parts = await parted(sample, text);
        // A file that is not in the format at all is refused, and nothing is written.
        const refusals = parts.summary.failures > 0 && parts.passed === '' ? [] : refusalsOf(parts.passed);
        for (const refusal of refusals.filter((each) => !NOT_OURS.test(each)))
          problems.push(`${name}, ${how}: ${refusal}`);
        return refusals.length === 0 ? parts : undefined;
      }

      const asItIs = await partedAndLoaded(sample.text, 'as it is');
      if (!isSound || !asItIs) continue;
      seen.sound++;
      await partedAndLoaded(damaged(sample.text, random), 'damaged');
      const parts = await partedAndLoaded(withFaults(sample, random), 'with faults');
      if (!parts) continue;
      if (parts.summary.rejected > 0) seen.rejected++;
      // A fault that fell in a literal or a comment has passed, and so both parts are mended.
      const mended = [parts.passed, parts.rejected].map((text) => text.replace(ANY_FAULT, ''));
      const difference = refusalOf(() =>
        expect(canonical(mended.flatMap((text) => oxigraphQuads(text, format, base)))).toEqual(
          canonical(oxigraphQuads(sample.text, format, base)),
        ),
      );
      if (difference) problems.push(`${name}, mended: ${difference.slice(0, 500)}`);
    }
    expect(problems).toEqual([]);
    expect(seen.sound).toBeGreaterThanOrEqual(leastSound);
    expect(seen.rejected).toBeGreaterThan(seen.sound / 2);
  }, 600_000);
});

describe('under the profile loader, an error is exactly what Oxigraph refuses', () => {
  const joined = (parts, separator) =>
    fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 5 }).map((each) => each.join(separator));
  const schemes = fc.constantFrom('http://', 'http://e.org/', 'urn:', 'tel:', 'mailto:', 'file:', 'a:', '1:', '');
  const pieces = [
    ...'aA1.-:/?#@[]%|^ é\u200E\uE000\uFFFD\u0085',
    '%41',
    '%EF%BF%BD',
    '%FF',
    '[::1]',
    'xn--',
    '\u{E0001}',
  ];
  const subtags = 'en abc Latn GB 419 1901 basiceng a x i klingon 12 oed abcdefghi'.split(' ');

  test.each([
    ['IRIs', fc.tuple(schemes, joined(pieces, '')).map((each) => `<${each.join('')}>`)],
    ['language tags', joined(subtags, '-').map((tag) => `"x"@${tag}`)],
  ])('of %s', async (_, objects) => {
    const lines = fc.sample(objects, { seed: SEED, numRuns: 5000 }).map((object) => `_:s <urn:ex:p> ${object} .\n`);
    const { findings } = await check('a.nt', lines.join(''), { profile: 'loader', errorsOnly: true });
    const withError = new Set(findings.map(({ line }) => line));
    const isRefused = (line) => refusalOf(() => oxigraphQuads(line, 'ntriples')) !== undefined;
    expect(lines.filter((line, index) => isRefused(line) !== withError.has(index + 1))).toEqual([]);
    expect(Math.min(withError.size, lines.length - withError.size)).toBeGreaterThan(200);
  });
});
