import type { Edit, Span } from '../util/edits';

/** How many escapes of a value are listed one by one, and how many of the later ones share an entry. */
export const MAX_SEPARATE_ESCAPES = 4096;

/**
 * Collects the escapes of one value. An entry takes far more memory than the escape itself, so in a value with
 * thousands of them the later ones are merged, with the text between them. A finding there marks the merged span.
 */
export class EscapeList {
  readonly #escapes: Edit[] = [];
  /** The index of the first entry that may still be merged. */
  #mergeFrom = MAX_SEPARATE_ESCAPES;

  /** `source` is the text that the positions count in. */
  constructor(private readonly source: string) {}

  get escapes(): Edit[] {
    return this.#escapes;
  }

  add(start: number, end: number, text: string): void {
    if (this.#escapes.push({ start, end, text }) === this.#mergeFrom + MAX_SEPARATE_ESCAPES) this.#merge();
  }

  #merge(): void {
    const batch = this.#escapes.splice(this.#mergeFrom++);
    const { start } = batch[0]!;
    let end = start;
    const pieces: string[] = [];
    for (const escape of batch) {
      pieces.push(this.source.slice(end, escape.start), escape.text);
      end = escape.end;
    }
    this.#escapes.push({ start, end, text: pieces.join('') });
  }
}

/** Finds the escapes in a span of the source. `pattern` has the global flag, and `decode` gives what a match stands for. */
export function findEscapes(
  source: string,
  { start, end }: Span,
  pattern: RegExp,
  decode: (escape: string) => string,
): Edit[] {
  const inner = source.slice(start, end);
  const list = new EscapeList(source);
  pattern.lastIndex = 0;
  for (let match = pattern.exec(inner); match; match = pattern.exec(inner)) {
    list.add(start + match.index, start + pattern.lastIndex, decode(match[0]));
  }
  return list.escapes;
}
