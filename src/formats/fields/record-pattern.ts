import { MAY_START_IRI } from '../../guess/iri-start';
import { literally } from '../../util/patterns';
import type { Field } from './field';

/** The most values that a pattern is built for. The engine compiles a longer one slowly, or not at all. */
export const MAX_SLOTS = 256;

/** The place of one value in a record. */
export interface Slot {
  /** The exact text between the value and the one before it, such as `,` or `, "url": `. */
  readonly before: string;
  /** It is absent if the value is not checked. */
  readonly field: Field | undefined;
  /** Some values of this place, as they are written. */
  readonly examples: readonly string[];
}

/** How a format writes a value. The patterns are sources without capturing groups, and match no line break. */
export interface ValueSyntax {
  /** The text between a pair of double quotes. */
  readonly quoted: string;
  readonly bare: string;
  /** Receives a value as it is written, without its quotes, and its position in `source`. */
  take(field: Field, source: string, start: number, written: string, isQuoted: boolean): void;
}

const MAY_BE_IRI = new RegExp(`^${MAY_START_IRI}`);

/**
 * A shortcut for the records of a file that are all laid out alike. One match checks a record's syntax and captures
 * only the values that may be IRIs, several times faster than a parser. Other records are left to the parser.
 */
export class RecordPattern {
  readonly #pattern: RegExp;
  /** Each has three groups in the pattern: the text before its value, and that value quoted or bare. */
  readonly #captured: Field[] = [];

  /** `after` is the exact text between the last value and the line break. */
  constructor(
    slots: readonly Slot[],
    after: string,
    private readonly syntax: ValueSyntax,
  ) {
    const { quoted, bare } = syntax;
    let record = '';
    let skipped = '';
    for (const { before, field, examples } of slots) {
      skipped += literally(before);
      if (field === undefined) {
        skipped += `(?:"${quoted}"|${bare})`;
      } else if (field.kind === 'mixed' && !examples.some((example) => MAY_BE_IRI.test(example))) {
        skipped += `(?!${MAY_START_IRI})(?:"${quoted}"|${bare})`;
      } else {
        record += `(${skipped})(?:"(${quoted})"|(${bare}))`;
        skipped = '';
        this.#captured.push(field);
      }
    }
    this.#pattern = new RegExp(String.raw`${record}${skipped}${literally(after)}\r?\n`, 'y');
  }

  /** Reads the record that begins at `from` and returns its end, or `undefined` if it does not match. */
  read(source: string, from: number): number | undefined {
    this.#pattern.lastIndex = from;
    const match = this.#pattern.exec(source);
    if (match === null) return undefined;
    let reached = from;
    let group = 1;
    for (const field of this.#captured) {
      const isQuoted = match[group + 1] !== undefined;
      const written = match[isQuoted ? group + 1 : group + 2]!;
      const quoteLength = isQuoted ? 1 : 0;
      const start = reached + match[group]!.length + quoteLength;
      this.syntax.take(field, source, start, written, isQuoted);
      reached = start + written.length + quoteLength;
      group += 3;
    }
    return this.#pattern.lastIndex;
  }
}
