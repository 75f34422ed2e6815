import type { ParseError } from '../formats/reader';
import { runsOf, type Span } from '../util/edits';
import type { SourceChunk } from './source-chunk';

/** A byte that its encoding does not allow travels as the lone surrogate U+DC00 + byte, and is written back as it was. */
export const BAD_BYTE_BASE = 0xdc00;

const LONE_SURROGATE = /\p{Cs}/gu;
const MAX_PER_LINE = 100;

/** Reports the bytes that could not be decoded, a run of them at a time. */
export class BadBytes {
  #line = 0;
  #countOnLine = 0;
  /** Whether the text so far ends in a bad byte. */
  #isInRun = false;

  *find(chunk: SourceChunk, encoding: string): Generator<ParseError> {
    const text = chunk.ownText;
    const continuesRun = this.#isInRun;
    if (text !== '') this.#isInRun = false;
    // The pattern is several times faster than `isWellFormed`, and most text has no surrogate at all.
    if (!/[\uD800-\uDFFF]/.test(text) || text.isWellFormed()) return;
    for (const { start: index, end } of runsOf(text, LONE_SURROGATE)) {
      this.#isInRun = end === text.length;
      if (index === 0 && continuesRun) continue;
      const run = text.slice(index, end);
      const start = chunk.start + index;
      const { line } = chunk.placeOf(start);
      this.#countOnLine = line === this.#line ? this.#countOnLine + 1 : 1;
      this.#line = line;
      if (this.#countOnLine > MAX_PER_LINE) continue;
      const closing = this.#countOnLine === MAX_PER_LINE ? '; no more are listed for this line' : '';
      yield { code: 'FILE_ENCODING', message: describe(run, encoding) + closing, start, end: start + run.length };
    }
  }
}

/** Where the runs of bad bytes begin that lie in some spans of a text. */
export function badBytesIn(text: string, spans: readonly Span[]): Set<number> {
  const starts = new Set<number>();
  for (const { start, end } of spans) {
    for (const run of runsOf(text.slice(start, end), LONE_SURROGATE)) starts.add(start + run.start);
  }
  return starts;
}

function describe(run: string, encoding: string): string {
  const isUtf16 = encoding.startsWith('UTF-16');
  const codes = Array.from(run.slice(0, 4), (unit) => unit.charCodeAt(0) - (isUtf16 ? 0 : BAD_BYTE_BASE));
  const shown = codes.map((code) => `0x${code.toString(16).toUpperCase()}`).join(' ') + (run.length > 4 ? ' …' : '');
  const subject = `the ${isUtf16 ? 'unit' : 'byte'}${run.length > 1 ? `s ${shown} are` : ` ${shown} is`}`;
  return `${subject} not valid ${encoding}${isUtf16 ? '' : '; if the file has another encoding, use --encoding'}`;
}
