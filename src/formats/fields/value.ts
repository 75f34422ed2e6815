import { applyEdits, shifted, type Edit, type Span } from '../../util/edits';

/** A cell or a string. The span is the source of `text`. */
export interface Value extends Span {
  readonly text: string;
  /** This may be a getter, so that the escapes of a value that is not checked are never worked out. */
  readonly escapes?: readonly Edit[] | undefined;
}

/** Writes new text as the format needs it inside a value. */
export type Encode = (text: string) => string;

/** Cuts parts out of one value, from left to right, each with its own place in the source. */
export class ValueSlicer {
  readonly #text: string;
  readonly #escapes: readonly Edit[];
  /** The first escape that does not lie wholly before the latest part. */
  #next = 0;
  /** What must be added to an index in the text, up to that escape, to get a position in the source. */
  #shift: number;

  constructor({ text, start, escapes = [] }: Value) {
    this.#text = text;
    this.#escapes = escapes;
    this.#shift = start;
  }

  /** A part that begins or ends inside an escape takes all its source, and so is not exact. */
  slice({ start, end }: Span): Value & { readonly isExact: boolean } {
    this.#skipTo(start);
    const escapes: Edit[] = [];
    let isExact = true;
    let shift = this.#shift;
    for (let index = this.#next; index < this.#escapes.length; index++) {
      const escape = this.#escapes[index]!;
      const at = escape.start - shift;
      if (at >= end) break;
      const text = escape.text.slice(Math.max(0, start - at), end - at);
      escapes.push({ ...escape, text });
      isExact &&= text.length === escape.text.length;
      shift += excessOf(escape);
    }
    return {
      start: Math.min(start + this.#shift, escapes[0]?.start ?? Infinity),
      end: Math.max(end + shift, escapes.at(-1)?.end ?? 0),
      text: this.#text.slice(start, end),
      escapes,
      isExact,
    };
  }

  #skipTo(index: number): void {
    for (let escape; (escape = this.#escapes[this.#next]); this.#next++) {
      if (escape.start - this.#shift + escape.text.length > index) return;
      this.#shift += excessOf(escape);
    }
  }
}

/** Undoes the backslash escapes that `find` sees in a value's text, unless the file's format has escaped something in it already. */
export function withEscapes(value: Value, find: (text: string) => Edit[]): Value {
  const { start, end, text } = value;
  if (value.escapes?.length || !text.includes('\\')) return value;
  const escapes = find(text);
  return { start, end, text: applyEdits(text, escapes), escapes: escapes.map((each) => shifted(each, start)) };
}

/** How much longer an escape is than the text that it stands for. */
function excessOf({ start, end, text }: Edit): number {
  return end - start - text.length;
}
