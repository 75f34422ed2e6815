import { EventEmitter, once } from 'node:events';
import { Readable, Writable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { DataFactory, Parser, Store, StreamParser, StreamWriter } from 'n3';
import { IRIError, IRIFactory } from '../../src';
import { createQuadChecker } from '../../src/adapters/rdfjs';

const { namedNode, quad, variable } = DataFactory;

const GOOD = '<http://example.org/a> <http://example.org/p> "good" .\n';
const BAD = '<http://example.org/100%> <http://example.org/p> "bad" .\n';
const DOUBTFUL = '<http://example.org:80/> <http://example.org/p> "doubtful" .\n';
const DATA = GOOD + BAD + DOUBTFUL;

const parse = (text: string) => new Parser().parse(text);
const stream = (text: string) => Readable.from([text]).pipe(new StreamParser());

async function objectsOf(quads) {
  const values = [];
  for await (const { object } of quads) values.push(object.value);
  return values;
}

/** An RDF/JS stream with no more than its specification asks for. Each read that finds nothing starts a step. */
function bareStream(steps: (object | Error)[]) {
  const ready = [];
  const emitter = new EventEmitter();
  const step = () => {
    const next = steps.shift();
    if (next instanceof Error) emitter.emit('error', next);
    else if (next === undefined) emitter.emit('end');
    else emitter.emit('readable', ready.push(next));
  };
  const read = () => {
    if (ready.length === 0) setImmediate(step);
    return ready.shift() ?? null;
  };
  return Object.assign(emitter, { read });
}

describe('a quad checker behind N3.js', () => {
  it.each([
    ['pass', GOOD + BAD + DOUBTFUL],
    ['drop', GOOD + DOUBTFUL],
  ] as const)('is a step of a pipeline, with the policy %s', async (policy, expected) => {
    let written = '';
    const sink = new Writable({
      write(chunk, _, done) {
        written += chunk;
        done();
      },
    });
    const writer = new StreamWriter({ format: 'N-Triples' });
    await pipeline(Readable.from([DATA]), new StreamParser(), createQuadChecker({ policy }), writer, sink);
    expect(written).toBe(expected);
  });

  it('fails by default, after the quads before the error, and stops its source', async () => {
    const source = stream(DATA);
    const quads = createQuadChecker()(source);
    expect((await quads.next()).value.object.value).toBe('good');
    const error = await quads.next().catch((thrown) => thrown);
    expect(error).toBeInstanceOf(IRIError);
    expect(error.violations).toMatchObject([{ code: 'ILLEGAL_PERCENT_ENCODING' }]);
    expect(source.destroyed).toBe(true);
  });

  it('fails a pipeline', async () => {
    await expect(pipeline(stream(DATA), createQuadChecker(), objectsOf)).rejects.toBeInstanceOf(IRIError);
  });

  it("passes on the parser's error", async () => {
    await expect(objectsOf(createQuadChecker({ policy: 'pass' })(stream(`${GOOD}<a> <b> .`)))).rejects.toThrow(
      /line 2/,
    );
  });

  it('reports every position, datatypes and triple terms', async () => {
    const reports = [];
    const onViolation = ({ position, iri, violations }) => reports.push([position, String(iri), violations[0].code]);
    const text = '<urn:ex:%g> { <urn:ex:%s> <p> <<( _:b <urn:ex:%i> <<( _:c a "1"^^<urn:ex:%t> )>> )>> }';
    await objectsOf(createQuadChecker({ policy: 'pass', onViolation })(stream(text)));
    expect(reports).toEqual([
      ['subject', 'urn:ex:%s', 'ILLEGAL_PERCENT_ENCODING'],
      ['predicate', 'p', 'REQUIRED_COMPONENT_MISSING'],
      ['object', 'urn:ex:%i', 'ILLEGAL_PERCENT_ENCODING'],
      ['object', 'urn:ex:%t', 'ILLEGAL_PERCENT_ENCODING'],
      ['graph', 'urn:ex:%g', 'ILLEGAL_PERCENT_ENCODING'],
    ]);
  });
});

describe('a quad checker', () => {
  it('reports warnings too, and waits for its callback', async () => {
    const events = [];
    const onViolation = async ({ quad, violations }) => {
      await new Promise(setImmediate);
      events.push(`${violations[0].severity} in ${quad.object.value}`);
    };
    for await (const { object } of createQuadChecker({ policy: 'drop', onViolation })(parse(DATA))) {
      events.push(object.value);
    }
    expect(events).toEqual(['good', 'error in bad', 'warning in doubtful', 'doubtful']);
  });

  it("passes on its callback's error", async () => {
    const check = createQuadChecker({ policy: 'pass', onViolation: () => Promise.reject(new Error('log is full')) });
    await expect(objectsOf(check(parse(DATA)))).rejects.toThrow('log is full');
  });

  it('judges by the factory it is given', async () => {
    const factory = new IRIFactory({ rules: { DEFAULT_PORT_SHOULD_BE_OMITTED: 'error' } });
    expect(await objectsOf(createQuadChecker({ policy: 'drop', factory })(parse(DATA)))).toEqual(['good']);
  });

  it('reads no further than it is asked to', async () => {
    const [good] = parse(GOOD);
    let made = 0;
    function* endless() {
      for (;;) yield (made++, good);
    }
    const quads = createQuadChecker()(endless());
    expect([(await quads.next()).value, (await quads.next()).value]).toEqual([good, good]);
    await new Promise(setImmediate);
    expect(made).toBe(2);
  });

  it('takes a store, and a stream that is not iterable, and can be used again', async () => {
    const check = createQuadChecker({ policy: 'drop' });
    expect(await objectsOf(check(new Store(parse(DATA))))).toEqual(['good', 'doubtful']);
    expect(await objectsOf(check(bareStream(parse(DATA))))).toEqual(['good', 'doubtful']);
    await expect(objectsOf(check(bareStream([...parse(GOOD), new Error('gone')])))).rejects.toThrow('gone');
  });

  it('finds an IRI at any depth, and passes over variables', async () => {
    let deep = quad(variable('a b'), variable('p'), namedNode('a b'));
    for (let depth = 0; depth < 20_000; depth++) deep = quad(variable('s'), variable('p'), deep);
    await expect(objectsOf(createQuadChecker()([deep]))).rejects.toThrow(/^<a b>/);
  });

  it('refuses what is not a quad', async () => {
    await expect(objectsOf(createQuadChecker()(Readable.from([DATA])))).rejects.toThrow(/expected an RDF\/JS quad/);
  });

  it.each([
    [{ policy: 'dorp' }, /did you mean "drop"/],
    [{ onViolations() {} }, /did you mean "onViolation"/],
    [{ factory: { conformance: 'uri' } }, /factory: expected an IRIFactory/],
    [{ onViolation: true }, /expected a function/],
  ])('refuses the options %j at once', (options, message) => {
    expect(() => createQuadChecker(options as never)).toThrow(message);
  });
});

describe("the policy 'repair'", () => {
  const iri = (path: string) => namedNode(`http://example.org/${path}`);
  const everywhere = (name: string) => {
    const inner = quad(iri(name), iri('p'), DataFactory.literal('a b', iri(name)));
    return quad(DataFactory.blankNode('b'), iri(name), inner, iri(name));
  };
  async function repaired(quads, options = {}) {
    const all = [];
    for await (const each of createQuadChecker({ policy: 'repair', ...options })(quads)) all.push(each);
    return all;
  }

  it('fixes what is safe, drops what is not, and reports both as they came', async () => {
    const quads = [...parse(DATA), quad(iri('a b'), iri('p'), iri('{id}'))];
    const reported = [];
    const result = await repaired(quads, { onViolation: (report) => reported.push(report.iri.rawPath) });
    expect(result.map(({ subject }) => subject.value)).toEqual([
      'http://example.org/a',
      'http://example.org/100%25',
      'http://example.org:80/',
    ]);
    expect(result.map((each) => quads.includes(each))).toEqual([true, false, true]);
    expect(reported).toEqual(['/100%', '/', '/a b', '/{id}']);
  });

  it('reaches datatypes and triple terms, and leaves the given quad alone', async () => {
    const given = everywhere('a b');
    const [result] = await repaired([given]);
    const expected = everywhere('a%20b');
    expect([result.equals(expected), expected.equals(result), result.equals(given)]).toEqual([true, true, false]);
    expect(given).toEqual(everywhere('a b'));
  });

  it('makes its quads with a given data factory', async () => {
    expect(await repaired([everywhere('a b')], { dataFactory: DataFactory })).toStrictEqual([everywhere('a%20b')]);
    expect(() => createQuadChecker({ dataFactory: {} as never })).toThrow('an RDF/JS data factory');
  });

  it('gives quads that a writer takes', async () => {
    const writer = Readable.from(await repaired(parse(BAD))).pipe(new StreamWriter({ format: 'N-Triples' }));
    expect((await writer.toArray()).join('')).toBe(BAD.replace('%', '%25'));
  });
});

describe('store.import', () => {
  const load = (store: Store, text: string, policy) =>
    once(store.import(Readable.from(createQuadChecker({ policy })(stream(text)))), 'end');

  it('takes the checked quads', async () => {
    const store = new Store();
    await load(store, DATA, 'repair');
    expect([store.size, store.has(parse(BAD.replace('%', '%25'))[0])]).toEqual([3, true]);
  });

  it("passes on the checker's error and the parser's", async () => {
    await expect(load(new Store(), DATA, 'fail')).rejects.toThrow(IRIError);
    await expect(load(new Store(), `${GOOD}nonsense .\n`, 'repair')).rejects.toThrow('Unexpected');
  });
});
