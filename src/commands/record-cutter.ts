import type { Diagnostic } from '../linter/diagnostic';
import type { ParsedChunk, RecordEnd } from '../linter/stream-parser';
import { detached } from '../util/strings';
import { nameUsedBy } from './rejected-declarations';

/** A record with its text, and with what decides where it goes. */
export interface WholeRecord extends RecordEnd {
  readonly text: string;
  readonly hasError: boolean;
  /** The declarations that its IRIs are expanded with. They are looked for only where one may have been rejected. */
  readonly uses: readonly string[];
}

/** Something in a chunk that bears on the record around it. It is an error, unless it has a name. */
interface Mark {
  readonly start: number;
  readonly code?: string;
  readonly name?: string;
}

const MAX_REMEMBERED_ERRORS = 100_000;
const NO_NAMES: readonly string[] = [];

/** Joins a reader's record ends with the text and the errors. A record may begin in one chunk and end in another. */
export class RecordCutter {
  #text = '';
  #hasError = false;
  #uses: Set<string> | undefined;
  /** A repeat is an error only if its first report was one, and was not excused. */
  readonly #errors = new Set<string>();
  /** Whether the text so far needs a closing bracket or tag. */
  #isUnclosed = false;

  /** Of the record whose end has not come yet. */
  get pendingLength(): number {
    return this.#text.length;
  }

  get hasError(): boolean {
    return this.#hasError;
  }

  cut(parsed: ParsedChunk, errors: readonly Diagnostic[], wantsUses: boolean): WholeRecord[] {
    const { chunk } = parsed;
    const marks = this.#marksOf(parsed, errors, wantsUses);
    const records: WholeRecord[] = [];
    let [reached, next] = [chunk.start, 0];
    for (const record of parsed.records) {
      const { end, kind, closer } = record;
      if (closer !== undefined || kind === 'closing') this.#isUnclosed = Boolean(closer);
      // An error at the very end of the file belongs to its last record, unless it says that the closing is missing.
      const reach = end === chunk.text.length && end > reached && !this.#isUnclosed ? Infinity : end;
      const isOwn = ({ start, code }: Mark): boolean =>
        start < reach || (kind === 'unfinished' && start === end && code === 'FILE_SYNTAX');
      for (; next < marks.length && isOwn(marks[next]!); next++) this.#take(marks[next]!);
      this.#text += chunk.text.slice(reached, end);
      records.push(this.finish(record));
      reached = Math.max(reached, end);
    }
    this.#text += chunk.text.slice(reached, chunk.end);
    for (; next < marks.length; next++) this.#take(marks[next]!);
    return records;
  }

  /** Gives all the text that is in no record yet, as a record. */
  finish({ end, kind, declares, closer, standIn }: RecordEnd): WholeRecord {
    const [text, hasError, uses] = [this.#text, this.#hasError, this.#uses ? [...this.#uses] : NO_NAMES];
    [this.#text, this.#hasError, this.#uses] = ['', false, undefined];
    return { end, kind, declares, closer, standIn, text, hasError, uses };
  }

  /** Gives the text that is in no record yet, so that it is not kept until its record ends. */
  takeText(): string {
    const text = this.#text;
    this.#text = '';
    return text;
  }

  #take({ name }: Mark): void {
    if (name === undefined) this.#hasError = true;
    else (this.#uses ??= new Set()).add(name);
  }

  #marksOf({ chunk, repeats, occurrences }: ParsedChunk, errors: readonly Diagnostic[], wantsUses: boolean): Mark[] {
    const marks: Mark[] = [];
    for (const { start, finding } of errors) {
      marks.push({ start, code: finding.code });
      if (this.#errors.size < MAX_REMEMBERED_ERRORS) this.#errors.add(detached(`${finding.code} ${finding.message}`));
    }
    const hasForgotten = this.#errors.size === MAX_REMEMBERED_ERRORS;
    for (const each of repeats) if (hasForgotten || this.#errors.has(`${each.code} ${each.message}`)) marks.push(each);
    for (const occurrence of wantsUses ? occurrences : []) {
      const name = nameUsedBy(occurrence, chunk.text);
      if (name !== undefined) marks.push({ start: occurrence.start, name });
    }
    return marks.sort((a, b) => a.start - b.start);
  }
}
