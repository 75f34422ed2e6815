import { endOfLine } from '../formats/lines';
import { maskEmbeddedPasswords, maskSpans } from '../syntax/password';
import { isInsidePair, overlaps, countUpTo, type Span } from '../util/edits';
import { EXCERPT_REACH, type Excerpt, type LineRange } from './diagnostic';

/** How much of a line is kept on either side of a finding. It is more than an excerpt shows, so that a password at the excerpt's edge is still recognised. */
export const LINE_CONTEXT = 2048;

/** Where in the file a chunk's own part begins. */
export interface Origin {
  /** An index in the chunk's text: 0, or 1 if the chunk before took the second half of a CRLF or a surrogate pair. */
  readonly start: number;
  readonly line: number;
  readonly column: number;
  /** The text just before that place on its line, for excerpts. */
  readonly lead: string;
}

export const FILE_START: Origin = { start: 0, line: 1, column: 1, lead: '' };

const LINE_BREAK = /\r\n?|\n/g;

/**
 * A stretch of a file's text, which knows its lines and columns. Its own part runs from `start` to `end`, and the own
 * parts of all chunks make up the file. The text after `end` was not consumed yet, and comes again in the next chunk.
 */
export class SourceChunk {
  readonly start: number;
  #lineStarts: number[] | undefined;

  constructor(
    readonly text: string,
    readonly end: number,
    private readonly origin = FILE_START,
  ) {
    this.start = origin.start;
  }

  get ownText(): string {
    return this.text.slice(this.start, this.end);
  }

  placeOf(at: number): { line: number; column: number } {
    return this.#placeInText(at);
  }

  rangeOf({ start, end }: Span): LineRange {
    const [first, last] = [this.placeOf(start), this.placeOf(end)];
    return { line: first.line, column: first.column, endLine: last.line, endColumn: last.column };
  }

  #placeInText(at: number): { line: number; column: number } {
    const starts = this.#starts();
    const breaks = countUpTo(starts, at);
    const { line, column } = this.origin;
    return { line: line + breaks, column: breaks === 0 ? column + at - this.start : at - starts[breaks - 1]! + 1 };
  }

  /** Where the next chunk begins. */
  nextOrigin(): Omit<Origin, 'start'> {
    const place = this.placeOf(this.end);
    return { ...place, lead: this.#before(this.end, place.column) };
  }

  /** The source line around a span. `passwords` are masked, and so is any other that the line holds. */
  excerptOf(span: Span, passwords: readonly Span[]): Excerpt {
    const before = this.#before(span.start, this.#placeInText(span.start).column);
    const rest = this.text.slice(span.start, span.start + LINE_CONTEXT);
    const written = before + rest.slice(0, endOfLine(rest, 0));
    const region = { start: span.start - before.length, end: span.start - before.length + written.length };
    const masks = passwords
      .filter((password) => overlaps(password, region))
      .map(({ start, end }) => ({
        start: Math.max(0, start - region.start),
        end: Math.min(end, region.end) - region.start,
      }));
    const line = maskEmbeddedPasswords(maskSpans(written, masks));

    const whole = (index: number, step: number): number => (isInsidePair(line, index) ? index + step : index);
    const start = before.length;
    const first = whole(Math.max(0, start - EXCERPT_REACH), 1);
    const end = whole(Math.min(line.length, start + Math.min(span.end - span.start, EXCERPT_REACH)), -1);
    const last = span.end - span.start > EXCERPT_REACH ? end : whole(Math.min(line.length, end + EXCERPT_REACH), -1);
    return {
      before: line.slice(first, start),
      marked: line.slice(start, end),
      after: line.slice(end, last),
      isCutBefore: first > 0,
      isCutAfter: last < line.length,
    };
  }

  #before(at: number, column: number): string {
    const length = Math.min(column - 1, LINE_CONTEXT);
    const inWindow = this.text.slice(Math.max(this.start, at - length), at);
    return inWindow.length < length ? this.origin.lead.slice(inWindow.length - length) + inWindow : inWindow;
  }

  #starts(): number[] {
    if (this.#lineStarts) return this.#lineStarts;
    const text = this.text.slice(0, this.end);
    const starts: number[] = [];
    if (text.includes('\r')) {
      for (LINE_BREAK.lastIndex = this.start; LINE_BREAK.test(text);) starts.push(LINE_BREAK.lastIndex);
    } else {
      for (let at = this.start; (at = text.indexOf('\n', at) + 1) > 0;) starts.push(at);
    }
    return (this.#lineStarts = starts);
  }
}
