// What `list` keeps in memory for `--unique` and `--count-by`.
import { namespaceOf } from '../linter/project/names';
import { split } from '../syntax/split';
import { detached } from '../util/strings';

const MAX_KEYS = 5_000_000;
const MAX_TOTAL_LENGTH = 500_000_000;

/** Counts how often each string is added. */
export class Counter {
  readonly #counts = new Map<string, number>();
  #totalLength = 0;

  constructor(private readonly noun: string) {}

  /** Returns the new count. */
  add(key: string): number {
    const count = (this.#counts.get(key) ?? 0) + 1;
    if (count === 1 && (this.#counts.size === MAX_KEYS || (this.#totalLength += key.length) > MAX_TOTAL_LENGTH)) {
      const limit = `5,000,000 different ${this.noun}, of 500 million characters in all`;
      throw new RangeError(`list keeps at most ${limit}; for more, pipe a plain list into sort`);
    }
    this.#counts.set(count === 1 ? detached(key) : key, count);
    return count;
  }

  largestFirst(): [key: string, count: number][] {
    return [...this.#counts].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1));
  }
}

/** The parts that IRIs can be counted by. An IRI that lacks the part is in the group `''`. */
export const GROUP_OF = {
  namespace: namespaceOf,
  host: (iri: string) => split(iri).host?.toLowerCase() ?? '',
  scheme: (iri: string) => split(iri).scheme?.toLowerCase() ?? '',
};
