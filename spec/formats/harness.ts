import { unescaped, type CreateReader, type ReaderOptions } from '../../src/formats/reader';

/** How many damaged or cut texts a test tries. MUTATIONS widens or narrows the search. */
export const mutationCount = (usual: number): number => Number(process.env.MUTATIONS ?? usual);

/** Runs a reader over text cut at the given places, and gives all that it said, with positions in the whole text. */
export function read(createReader: CreateReader, source: string, options: ReaderOptions = {}, cuts: number[] = []) {
  const said = { iris: [], parseErrors: [], records: [], notes: [], comments: [] };
  let [offset, reportedEnd] = [0, 0];
  function add(list, span) {
    list.push(span);
    reportedEnd = Math.max(reportedEnd, span.end);
  }
  const shifted = (span) => ({ ...span, start: span.start + offset, end: span.end + offset });
  const reader = createReader(
    {
      iri: (occurrence) => {
        // This runs millions of times, and a spread with more properties after it is many times slower than a loop.
        const copy = {};
        for (const key in occurrence) if (key !== 'encode') copy[key] = occurrence[key];
        copy.start += offset;
        copy.end += offset;
        copy.escapes = (occurrence.escapes ?? []).map(shifted);
        copy.termStart = (occurrence.termStart ?? occurrence.start) + offset;
        copy.isWritable = occurrence.encode !== undefined;
        add(said.iris, copy);
      },
      parseError: (parseError) => add(said.parseErrors, shifted(parseError)),
      record: (end, kind = 'data') => said.records.push({ end: end + offset, isHeader: kind !== 'data' }),
      note: (message) => said.notes.push(message),
      comment: (span) => add(said.comments, shifted(span)),
    },
    options,
  );
  [...cuts, source.length].forEach((cut, index) => {
    offset += reader.read(source.slice(offset, cut), index === cuts.length);
    if (offset > cut || reportedEnd > offset) throw new Error(`reported past what it consumed at ${cut}`);
  });
  if (offset !== source.length) throw new Error('left text unconsumed at the end');
  for (const each of said.iris) {
    if (unescaped(source, each, each.escapes) !== each.text) throw new Error(`lost its place at ${each.start}`);
  }
  for (const list of [said.iris, said.parseErrors]) list.sort((a, b) => a.start - b.start);
  return said;
}

const indented = (json: string) => JSON.stringify(JSON.parse(json), null, 1);

/** One cut at each place in turn, then all of them at once. */
export function expectSameWhereverCut(createReader: CreateReader, source: string, options: ReaderOptions = {}) {
  const whole = JSON.stringify(read(createReader, source, options));
  const places = Array.from({ length: source.length + 1 }, (_, index) => index);
  const step = Math.ceil(places.length / mutationCount(places.length));
  for (const cuts of [...places.filter((place) => place % step === 0).map((place) => [place]), places]) {
    const cut = JSON.stringify(read(createReader, source, options, cuts));
    if (cut !== whole)
      expect(`cut at ${cuts.length > 1 ? 'every place' : cuts[0]}: ${indented(cut)}`).toBe(indented(whole));
  }
  expect(whole).toContain('"start"');
}
