import { withDocument, type TextOptions } from '../linter/lint-text';
import { parseText } from '../linter/stream-parser';
import { maskPasswords } from '../syntax/password';
import type { Span } from '../util/edits';

/** The span of a name in a document, and the IRI that it stands for, with any password masked. */
export interface ExpandedName extends Span {
  readonly iri: string;
}

/** The prefixed, relative or escaped name at an offset. An IRI that is written in full needs no expanding, and gives `undefined`. */
export function nameAt(text: string, offset: number, options: TextOptions): ExpandedName | undefined {
  return withDocument(text, options, (document, body) => {
    // This is the index in `text` at which the current chunk's own part begins.
    let reached = text.length - body.length;
    for (const { chunk, occurrences } of parseText(document, body)) {
      const shift = reached - chunk.start;
      for (const { iri, start: localStart, termStart = localStart, end: localEnd } of occurrences) {
        const start = termStart + shift;
        const end = localEnd + shift;
        if (start <= offset && offset <= end && iri !== text.slice(start, end))
          return { start, end, iri: maskPasswords(iri) };
      }
      reached += chunk.end - chunk.start;
      if (reached > offset) break;
    }
    return undefined;
  });
}
