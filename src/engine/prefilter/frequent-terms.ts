import { anyOf } from '../../util/patterns';
import { detached } from '../../util/strings';

/**
 * Only one term in so many is counted. The interval grows from one sample to the next, because compiling the pattern
 * costs as much as thousands of misses. The numbers are primes, so as not to keep step with the data.
 */
const SAMPLING_INTERVALS = [5, 11, 23, 47, 97];
const SAMPLE_SIZE = 600;
/** A text is frequent if a sample has it this often. */
const MIN_SAMPLE_COUNT = 4;
const MAX_TEXT_LENGTH = 200;
/** V8 does not optimize a pattern that is longer than 20 kB. */
const MAX_PATTERN_LENGTH = 16_000;

/**
 * A cache of the clean terms that a file repeats most. It holds whole terms, such as `rdfs:label`, and beginnings after
 * which nearly any name is clean, such as `<http://example.org/id/`. It is kept as one pattern, which recognises a term
 * where it stands several times faster than cutting the term out and looking it up would.
 */
export class FrequentTerms {
  /** For each text, the source of the pattern for what follows it, which is empty for a whole term. */
  #entries = new Map<string, string>();
  #pattern = /(?!)/y;
  readonly #sample = new Map<string, number>();
  #missCount = 0;
  #samplesTaken = 0;

  /**
   * `ending` is the source of a pattern for what ends a term. `namePatternAfter` gives the source of a pattern for the
   * names that are clean after a beginning, if there are any.
   */
  constructor(
    private readonly ending: string,
    private readonly namePatternAfter: (beginning: string) => string | undefined,
  ) {}

  /** Where the cached term that begins at `at` ends; `at` itself if there is none. */
  endOfMatch(source: string, at: number): number {
    this.#pattern.lastIndex = at;
    return this.#pattern.test(source) ? this.#pattern.lastIndex : at;
  }

  /** Offers a clean term that the cache did not have, without its ending. */
  add(source: string, start: number, end: number): void {
    const interval = SAMPLING_INTERVALS[Math.min(this.#samplesTaken, SAMPLING_INTERVALS.length - 1)]!;
    if (++this.#missCount % interval !== 0 || end - start > MAX_TEXT_LENGTH) return;
    const text = detached(source.slice(start, end));
    this.#sample.set(text, (this.#sample.get(text) ?? 0) + 1);
    if (this.#missCount >= interval * SAMPLE_SIZE) this.#learn();
  }

  #learn(): void {
    const learnt = this.#frequentEntries();
    this.#sample.clear();
    this.#missCount = 0;
    this.#samplesTaken++;
    if (learnt.length === 0) return;
    // When the cache is full, it starts afresh with the new entries, and the old ones that are still frequent come back.
    for (const entries of [[...this.#entries, ...learnt], learnt.slice(0, MAX_PATTERN_LENGTH / MAX_TEXT_LENGTH)]) {
      this.#entries = new Map(entries);
      this.#pattern = new RegExp(`(?:${sourceOf(this.#entries)})${this.ending}`, 'y');
      if (this.#pattern.source.length <= MAX_PATTERN_LENGTH) return;
    }
  }

  /** The entries that would have matched most of the sample, the best first. */
  #frequentEntries(): [text: string, rest: string][] {
    const beginningOf = (text: string): string => text.slice(0, text.search(/[/#:][\w-]*$|$/) + 1);
    const beginnings = new Map<string, number>();
    for (const [text, count] of this.#sample) {
      const beginning = beginningOf(text);
      if (beginning !== text) beginnings.set(beginning, (beginnings.get(beginning) ?? 0) + count);
    }
    const entries = new Map<string, string>();
    for (const [beginning] of frequentIn(beginnings)) {
      const names = this.#entries.has(beginning) ? undefined : this.namePatternAfter(beginning);
      if (names !== undefined) entries.set(beginning, names);
    }
    for (const [text] of frequentIn(this.#sample)) {
      if (!entries.has(beginningOf(text)) && !this.#entries.has(text)) entries.set(text, '');
    }
    return [...entries];
  }
}

function frequentIn(counts: ReadonlyMap<string, number>): [string, number][] {
  return [...counts].filter(([, count]) => count >= MIN_SAMPLE_COUNT).sort((a, b) => b[1] - a[1]);
}

/** The texts that have the same pattern after them share one alternative. */
function sourceOf(entries: ReadonlyMap<string, string>): string {
  const textsBefore = (rest: string): string[] => [...entries.keys()].filter((text) => entries.get(text) === rest);
  return [...new Set(entries.values())]
    .sort()
    .map((rest) => anyOf(textsBefore(rest)) + rest)
    .join('|');
}
