import type { Occurrence } from '../formats/reader';
import { commonSuffixLength, countUpTo, type Edit, type Span } from '../util/edits';

/**
 * Leads from an index in a resolved IRI back to the source, in two steps. This is the way of the first space,
 * under the base `http://e.org/x/y/`:
 *
 * ```text
 * source   <../caf\u00E9 au lait>        as the file has it
 *                       ▲
 *                  ┌────┘               inSource: each escape before the index moves it to the right
 * text      ../café au lait              with the format's escapes undone
 *           └┬┘    ▲
 *         dropped  └───────────┐        inText: take off what is inherited, add what was dropped
 * iri       http://e.org/x/café au lait  resolved
 *           └─ inherited ─┘
 * ```
 *
 * The IRI and the text share their end, so everything else is counted from the length of that common suffix.
 */
export class SourceMap {
  /** How much of the IRI comes from a namespace or base. */
  readonly inherited: number;
  /** How much of the text, such as a leading `../`, does not end up in the IRI. */
  readonly dropped: number;
  /** For each escape, the index in the text at which its meaning begins. */
  readonly #escapeStarts: number[] = [];

  constructor(private readonly occurrence: Occurrence) {
    const { iri, text, escapes, start } = occurrence;
    const shared = iri.endsWith(text) ? text.length : commonSuffixLength(iri, text);
    this.inherited = iri.length - shared;
    this.dropped = text.length - shared;
    let shift = start;
    for (const escape of escapes ?? []) {
      this.#escapeStarts.push(escape.start - shift);
      shift += escape.end - escape.start - escape.text.length;
    }
  }

  /** The part of a span of the IRI that is written here, as a span of the text. */
  inText({ start, end }: Span): Span {
    const shifted = (index: number): number => Math.max(0, index - this.inherited) + this.dropped;
    return { start: shifted(start), end: shifted(end) };
  }

  /** The source of a span of the text, widened to whole escapes. */
  inSource({ start, end }: Span): Span {
    return { start: this.#at(start).start, end: this.#at(end).end };
  }

  /**
   * An edit of the text as an edit of the source, escaped as the format needs. There is none where the reader allows no
   * change, where the edit would cut into what one escape stands for, or where it would replace an undecodable byte.
   */
  sourceEdit(edit: Edit): Edit | undefined {
    const { text, encode } = this.occurrence;
    const [first, last] = [this.#at(edit.start), this.#at(edit.end)];
    const cutsEscape = first.start !== first.end || last.start !== last.end;
    if (!encode || cutsEscape || !text.slice(edit.start, edit.end).isWellFormed()) return undefined;
    return { start: first.start, end: last.end, text: encode(edit.text) };
  }

  /** The source of an index of the text: an empty span, or the whole escape if the index lies inside what that stands for. */
  #at(index: number): Span {
    const count = countUpTo(this.#escapeStarts, index);
    const escape = this.occurrence.escapes?.[count - 1];
    let position = this.occurrence.start + index;
    if (escape) {
      const into = index - this.#escapeStarts[count - 1]!;
      if (into > 0 && into < escape.text.length) return escape;
      position = into < escape.text.length ? escape.start : escape.end + into - escape.text.length;
    }
    return { start: position, end: position };
  }
}
