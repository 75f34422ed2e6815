import type { Span } from '../util/edits';
import { EscapeList } from './escape-list';
import { syntaxError, unescaped, type Sink } from './reader';

const MAX_SEPARATE_ERRORS = 100;

/**
 * Reports the characters of one value that must be written in another way, such as each bare "&" in XML. A value may
 * have millions, so after the first hundred they share one error, whose replacement fixes them all.
 */
export class SpellingErrors {
  #count = 0;
  #rest: { readonly message: string; readonly edits: EscapeList } | undefined;

  /** `source` is the text that the positions count in. */
  constructor(
    private readonly sink: Pick<Sink, 'parseError'>,
    private readonly source: string,
  ) {}

  /** The spans must come in order. */
  add({ start, end }: Span, message: string, replacement: string): void {
    if (++this.#count <= MAX_SEPARATE_ERRORS) {
      this.sink.parseError({ ...syntaxError(start, end, message), replacement });
    } else {
      this.#rest ??= { message, edits: new EscapeList(this.source) };
      this.#rest.edits.add(start, end, replacement);
    }
  }

  /** Is called at the end of the value. */
  finish(): void {
    if (this.#rest === undefined) return;
    const { escapes: edits } = this.#rest.edits;
    const span = { start: edits[0]!.start, end: edits.at(-1)!.end };
    const others = this.#count - MAX_SEPARATE_ERRORS - 1;
    const message = this.#rest.message + (others > 0 ? `; this value has ${others} more like it` : '');
    this.sink.parseError({
      ...syntaxError(span.start, span.end, message),
      replacement: unescaped(this.source, span, edits),
    });
  }
}
