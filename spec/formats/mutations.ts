import fc from 'fast-check';
import { FatalInputError, type CreateReader, type ReaderOptions } from '../../src/formats/reader';
import { mutationCount, read } from './harness';

/** Damages a text in many seeded ways. Each result is read to its end or refused, and alike however it is cut. */
export function expectToSurviveMutations(
  createReader: CreateReader,
  source: string,
  pieces: string[],
  options: ReaderOptions = {},
) {
  const place = fc.noBias(fc.nat(source.length));
  const mutation = fc.tuple(place, fc.nat(4), fc.constantFrom('', '\n', '\r', '\r\n', ' ', '\uDC80', ...pieces));
  const outcome = (text: string, cuts: number[]) => {
    try {
      const said = read(createReader, text, options, cuts);
      const ends = said.records.map(({ end }) => end);
      expect(ends.filter((end, index) => end <= (ends[index - 1] ?? 0))).toEqual([]);
      expect(ends.at(-1) ?? text.length).toBe(text.length);
      return JSON.stringify(said);
    } catch (error) {
      if (error instanceof FatalInputError) return error.message;
      throw error;
    }
  };
  const mutations = fc.array(mutation, { minLength: 1, maxLength: 6 });
  const property = fc.property(mutations, fc.array(place, { minLength: 1 }), (changes, places) => {
    const text = changes.reduce((done, [at, lost, piece]) => done.slice(0, at) + piece + done.slice(at + lost), source);
    const cuts = places.filter((cut) => cut <= text.length).sort((a, b) => a - b);
    expect(outcome(text, cuts)).toBe(outcome(text, []));
  });
  fc.assert(property, { seed: 3987, numRuns: mutationCount(400) });
}

/** The first occurrence that a reader gives, with its `encode`. */
export function firstOccurrence(createReader: CreateReader, source: string) {
  const found = [];
  const ignore = () => undefined;
  createReader({ iri: (each) => found.push(each), parseError: ignore, record: ignore, note: ignore }, {}).read(
    source,
    true,
  );
  return found[0];
}
