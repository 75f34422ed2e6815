import { FORMATS } from '../../formats';
import type { Occurrence } from '../../formats/reader';
import { applyEdits, countUpTo, type Span } from '../../util/edits';
import type { Place } from '../diagnostic';
import type { Document } from '../document';
import { LintError } from '../errors';
import { revisionOf, type Change } from '../fix';
import { StreamParser, type ParsedChunk } from '../stream-parser';

/** What the reader makes of an occurrence after a change. */
export interface Outcome extends Change {
  readonly occurrence: Occurrence;
  readonly target: string;
  readonly placeOf: () => Place;
  /** It is `undefined` if the reader no longer finds an IRI at that place. */
  readonly iri: string | undefined;
}

/** The span is where the term will stand, counted from the start of the rewritten text. */
type Pending = Omit<Outcome, 'iri'> & Span;

/**
 * Applies the changes to a document's text and reads the result. The reader is the one authority on what a text means,
 * so this notices what no writer can foresee, such as a prefix that is out of scope or a comma that ends a cell.
 */
export class ReadBack {
  /** Absent for a format that has no text to read back, and is never changed. */
  readonly #parser: StreamParser | undefined;
  #pending: Pending[] = [];
  #writtenLength = 0;
  #readLength = 0;
  #addedErrors = 0;
  #hasFailed = false;

  constructor(
    private readonly document: Document,
    private readonly onOutcome: (outcome: Outcome) => void,
  ) {
    if (!FORMATS[document.settings.format].isBinary) this.#parser = new StreamParser(document);
  }

  /** Each change that has a target gets an outcome, at once or when more text has come. */
  add(parsed: ParsedChunk, changes: readonly Change[]): void {
    const { chunk } = parsed;
    const { text, edits } = revisionOf(chunk, changes);
    const ends = edits.map(({ end }) => end);
    const growth = [0];
    for (const edit of edits) growth.push(growth.at(-1)! + edit.text.length - (edit.end - edit.start));
    const moved = (at: number, reach: number): number =>
      this.#writtenLength + at - chunk.start + growth[countUpTo(ends, at - chunk.start + reach)]!;
    for (const change of changes) {
      const { occurrence, target } = change;
      if (!occurrence || target === undefined) continue;
      const { start, end, termStart = start } = occurrence;
      const placeOf = (): Place => ({ file: this.document.name, ...chunk.placeOf(termStart) });
      // Text that is inserted at either end of the term belongs to it.
      const span = { start: moved(termStart, -1), end: moved(end, 0) };
      this.#pending.push({ occurrence, target, edits: change.edits, obstacle: change.obstacle, placeOf, ...span });
    }
    if (!this.#parser) {
      for (const pending of this.#pending.splice(0)) this.onOutcome({ ...pending, iri: pending.occurrence.iri });
      return;
    }
    const rewritten = applyEdits(text, edits);
    this.#writtenLength += rewritten.length;
    this.#addedErrors -= countErrors(parsed);
    this.#read(this.#parser.push(rewritten));
  }

  /** Says whether the rewritten text reads with no more errors than the original. */
  end(): boolean {
    if (this.#parser) this.#read(this.#parser.end());
    if (!this.#hasFailed) for (const pending of this.#pending.splice(0)) this.onOutcome({ ...pending, iri: undefined });
    return !this.#hasFailed && this.#addedErrors <= 0;
  }

  #read(chunks: Iterable<ParsedChunk>): void {
    try {
      if (!this.#hasFailed) for (const parsed of chunks) this.#compare(parsed);
    } catch (error) {
      if (!(error instanceof LintError)) throw error;
      this.#hasFailed = true;
    }
    if (this.#hasFailed) this.#pending = [];
  }

  #compare(parsed: ParsedChunk): void {
    const { chunk } = parsed;
    const offset = this.#readLength - chunk.start;
    this.#readLength += chunk.end - chunk.start;
    this.#addedErrors += countErrors(parsed);
    const found = parsed.occurrences.toSorted((a, b) => a.end - b.end);
    const ends = found.map(({ end }) => offset + end);
    this.#pending = this.#pending.filter((pending) => {
      const { occurrence, target, edits, obstacle, placeOf, start, end } = pending;
      if (start >= this.#readLength) return true;
      const there = found.slice(countUpTo(ends, start - 1), countUpTo(ends, end));
      const iri = there.some((each) => each.iri === target) ? target : there.at(-1)?.iri;
      this.onOutcome({ occurrence, target, edits, obstacle, placeOf, iri });
      return false;
    });
  }
}

function countErrors({ parseErrors }: ParsedChunk): number {
  return parseErrors.filter(({ code }) => code === 'FILE_SYNTAX' || code === 'FILE_UNDECLARED_PREFIX').length;
}
