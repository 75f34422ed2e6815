// Law 5, with Oxigraph and N3.js as judges: after convert or rename, a file holds its original graph under the mapping.
import fc from 'fast-check';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { extname, join } from 'node:path';
import { domainToASCII } from 'node:url';
import { convert, fix, rename } from '../../src/lint';
import { all, collector, folderWith } from '../commands/harness';
import { canonical, DEFAULT_BASE, isReadByN3, n3Quads, oxigraphQuads, type RdfFormat } from './graph';
import { dataPath, readData, readRows } from './shared';

interface Respelling {
  readonly run: (input, options) => AsyncIterable<{ iri: string }>;
  /** The mapping, written without the product's help. */
  readonly map: (iri: string) => string;
}

const TO_URI: Respelling = {
  run: (input, options) => convert(input, { ...options, to: 'uri' }),
  map: (iri) =>
    iri
      .replace(/(?<=^https?:\/\/)[^/?#:]*[^\0-\x7F][^/?#:]*/, domainToASCII)
      .replace(/[^\0-\x7F]+/g, encodeURIComponent),
};

const renamed = (from: string, to: string): Respelling => ({
  run: (input, options) => rename(from, to, input, options),
  map: (iri) => (iri === from ? to : iri),
});

const moved = (from: string, to: string): Respelling => ({
  run: (input, options) => rename(from, to, input, { ...options, namespace: true }),
  map: (iri) => (iri.startsWith(from) ? to + iri.slice(from.length) : iri),
});

/** RDF's own terms are also implied by the syntax, and so are not renamed. */
const isRenamable = (iri: string) =>
  /^https?:\/\/[^/]+\/[ -~]*$/.test(iri) && !/\/22-rdf-syntax-ns|\/XMLSchema/.test(iri);
const namespaceOf = (iri: string) => iri.replace(/[^/#]*$/, '');

/** The quads that each judge reads. A judge that refuses the text gives `undefined`. */
function verdicts(text, format: RdfFormat, base = DEFAULT_BASE) {
  return [oxigraphQuads, ...(isReadByN3(format) ? [n3Quads] : [])].map((read) => {
    try {
      return read(text, format, base);
    } catch {
      return undefined;
    }
  });
}

/** For each judge that read the file before, how its graph differs from the mapped one. */
function differences(name: string, before, after, map: Respelling['map']) {
  return before.flatMap((quads, judge) => {
    if (!quads) return [];
    const expected = canonical(quads, map);
    const actual = after[judge] ? canonical(after[judge]) : ['refused'];
    const [wanted, found] = [new Set(expected), new Set(actual)];
    const lost = expected.filter((line) => !found.has(line)).slice(0, 2);
    const gained = actual.filter((line) => !wanted.has(line)).slice(0, 2);
    return lost.length + gained.length > 0 ? [{ name, judge, lost, gained }] : [];
  });
}

/** An IRI that was reported as left must have stayed in every place, and any other must have been mapped in every place. */
function except(obstacles, { map }: Respelling): Respelling['map'] {
  const left = new Set(obstacles.map(({ iri }) => iri));
  return (iri) => (left.has(iri) ? iri : map(iri));
}

function irisOf(quads): string[] {
  const iris = new Set<string>();
  canonical(quads ?? [], (iri) => (iris.add(iri), iri));
  return [...iris].sort();
}

/** Oxigraph keeps the dot segments of a base, and copies namespaces that an XML literal does not use into it. */
const MISJUDGED = /\/\.\.?\/|#XMLLiteral$/;

describe.each(['rdf', 'json-ld'])('the W3C suite %s', (suite) => {
  const rows = readRows(`suites/${suite}/index.jsonl`).filter(({ kind }) => kind !== 'negative');

  test('keeps its graphs under conversion, and under renames that are drawn at random', async () => {
    const wrong = [];
    const counts = { tried: 0, changed: 0, left: 0 };
    for (const [seed, { file, format, base }] of rows.entries()) {
      const text = readData(`suites/${suite}/${file}`);
      const before = verdicts(text, format, base);
      if (irisOf(before[0]).some((iri) => MISJUDGED.test(iri))) continue;
      const iris = irisOf(before[0]).filter(isRenamable);
      const [a, b, c] = iris.length > 0 ? fc.sample(fc.constantFrom(...iris), { seed, numRuns: 3 }) : [];
      const respellings = a
        ? [
            renamed(a, `${a}Größe`),
            renamed(b, 'http://elsewhere.example/new#name'),
            moved(namespaceOf(c), `${namespaceOf(c)}v2/`),
            moved(namespaceOf(a), 'http://bücher.example/städte#'),
          ]
        : [];
      const respell = async (respelling: Respelling, source: string, quads): Promise<string> => {
        const output = collector();
        const options = { inputFormat: format, base, output: output.stream };
        const obstacles = await all(respelling.run({ name: file, stream: [source] }, options));
        const result = output.bytes().toString();
        wrong.push(...differences(file, quads, verdicts(result, format, base), except(obstacles, respelling)));
        counts.tried++;
        if (result !== source) counts.changed++;
        if (obstacles.length > 0) counts.left++;
        return result;
      };
      await respell(TO_URI, text, before);
      for (const respelling of respellings) {
        // The renames bring in letters beyond ASCII, which few of the tests have.
        const result = await respell(respelling, text, before);
        if (/[äö]/.test(result)) await respell(TO_URI, result, verdicts(result, format, base));
      }
    }
    process.stderr.write(`${suite}: ${JSON.stringify(counts)}\n`);
    expect(wrong).toEqual([]);
    // Leaving everything as it was would satisfy the law too.
    expect(counts.changed).toBeGreaterThan(rows.length * 3);
    expect(counts.left).toBeLessThan(counts.changed / 10);
  }, 600_000);
});

const FORMATS: Record<string, RdfFormat> = {
  '.nt': 'ntriples',
  '.nq': 'nquads',
  '.ttl': 'turtle',
  '.trig': 'trig',
  '.rdf': 'rdfxml',
  '.owl': 'rdfxml',
  '.jsonld': 'jsonld',
};

test.each([
  ['dcat-ap', 'http://www.w3.org/ns/dcat#', 'Dataset'],
  ['dxwg', 'http://www.w3.org/ns/dcat#', 'distribution'],
  ['gtfs-bench', 'http://www.w3.org/ns/r2rml#', 'predicate'],
  ['obo-relations', 'http://purl.obolibrary.org/obo/', 'IAO_0000115'],
  ['ro-crate', 'http://schema.org/', 'name'],
  ['schemaorg', 'https://schema.org/', 'domainIncludes'],
  ['sparql-examples', 'http://www.w3.org/ns/shacl#', 'select'],
])(
  '%s keeps its graphs when %s is moved, its term %s renamed, and the whole converted',
  async (repository, namespace, term) => {
    const folder = folderWith();
    execFileSync('tar', ['xzf', dataPath(`repositories/${repository}.tar.gz`), '-C', folder]);
    // The large files of this repository are builds of one ontology, and one of them will do.
    if (repository === 'obo-relations')
      execFileSync('find', [folder, '-type', 'f', '-size', '+300k', '!', '-name', 'ro-base.owl', '-delete']);
    const names = (readdirSync(folder, { recursive: true }) as string[]).filter((name) => extname(name) in FORMATS);
    const read = () => names.map((name) => readFileSync(join(folder, name)));
    const judged = (bytes: Buffer, index: number) => verdicts(bytes, FORMATS[extname(names[index])]);
    const steps = [
      renamed(namespace + term, `http://elsewhere.example/${term}`),
      moved(namespace, 'http://bücher.example/städte#'),
      TO_URI,
    ];

    const original = read();
    const maps = [];
    const counts = [];
    for (const step of steps) {
      const results = step.run(folder, { base: DEFAULT_BASE });
      maps.push(except(await all(results), step));
      counts.push({ changed: results.summary.changedIris, left: results.summary.errors });
    }
    const map = (iri: string) => maps.reduce((each, step) => step(each), iri);
    let judgedCount = 0;
    read().forEach((bytes, index) => {
      const before = judged(original[index], index);
      if (before.some(Boolean)) judgedCount++;
      expect(differences(names[index], before, judged(bytes, index), map)).toEqual([]);
    });
    process.stderr.write(`${repository}: ${judgedCount}/${names.length} judged, ${JSON.stringify(counts)}\n`);
    expect(judgedCount).toBeGreaterThan(0);
    expect(counts[1].changed).toBeGreaterThan(0);
  },
  600_000,
);

describe('the international corpus', () => {
  const text = readData('corpora/international-iris.txt');
  const through = async (command, source: string, options) => {
    const output = collector();
    await all(command({ name: 'a.list', stream: [source] }, { ...options, output: output.stream }));
    return output.bytes().toString();
  };

  test('--to iri undoes --to uri', async () => {
    const uris = await through(convert, text, { to: 'uri' });
    expect(uris).toBe(text.split('\n').map(TO_URI.map).join('\n'));
    expect(uris).toMatch(/^[\0-\x7F]+$/);
    expect(await through(convert, uris, { to: 'iri' })).toBe(text);
  });

  test('fix --unsafe gives an IRI one spelling, whether it is written in full or abbreviated', async () => {
    const iris = text.split('\n').filter((_, index) => index % 20 === 0 && index < 20_000);
    const statement = (iri: string) =>
      `@base <${namespaceOf(iri)}> . <${iri}> <urn:x:p> <./${iri.slice(namespaceOf(iri).length)}> .\n`;
    const source = iris.map(statement).join('');
    const quads = oxigraphQuads(
      await through(fix, source, { unsafe: true, conformance: 'uri', inputFormat: 'turtle' }),
      'turtle',
    );
    expect(quads).toHaveLength(iris.length);
    expect(
      quads.filter(({ subject, object }) => subject.value !== object.value || /[^\0-\x7F]/.test(subject.value)),
    ).toEqual([]);
  });
});

test('--to uri changes no address of the web corpus, which is all ASCII or ill-formed', async () => {
  const output = collector();
  const text = readData('corpora/web-urls.txt');
  await all(convert({ name: 'a.list', stream: [text] }, { to: 'uri', output: output.stream }));
  expect(output.bytes().toString()).toBe(text);
});
