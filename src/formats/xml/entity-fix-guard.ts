import type { Span } from '../../util/edits';
import type { Occurrence, ParseError, RecordDetails, RecordKind, Repeat, Sink } from '../reader';
import type { Entities } from './entities';

/** How much text, from a file's first entity declaration on, is read at once to learn how its entities are used. */
export const MAX_ENTITY_LOOKAHEAD = 4 * 2 ** 20;

/**
 * Fixing the IRI in `<!ENTITY e "http://e.org/a b/">` would also change `<rdfs:label>&e;</rdfs:label>`, which comes
 * later. So this sink holds back the IRIs from such a declaration on, and lets the declaration be fixed only if the
 * whole file has been seen and no literal uses the entity. The tokenizer waits until it has that much text.
 */
export class EntityFixGuard implements Sink {
  readonly #held: Occurrence[] = [];
  /** The names of the entities, by the occurrence in their declaration. */
  readonly #declarations = new Map<Occurrence, string>();
  #firstEntityStart: number | undefined;

  constructor(
    private readonly sink: Sink,
    private readonly entities: Entities,
  ) {}

  /** Is told where the tokenizer began to look ahead. */
  beginLookahead(start: number): void {
    this.#firstEntityStart = start;
  }

  entityIri(name: string, occurrence: Occurrence): void {
    this.#declarations.set(occurrence, name);
    this.#held.push(occurrence);
  }

  /** Passes on what was held during one `read`. `fileEnd` is given if that call reached the end of the file. */
  flush(fileEnd: number | undefined): void {
    const hasSeenAll = (fileEnd ?? Infinity) - (this.#firstEntityStart ?? -Infinity) <= MAX_ENTITY_LOOKAHEAD;
    for (const occurrence of this.#held.splice(0)) {
      const name = this.#declarations.get(occurrence);
      const isSafe = name === undefined || (hasSeenAll && !this.entities.isUsedInLiteral(name));
      this.sink.iri(isSafe ? occurrence : { ...occurrence, encode: undefined });
    }
    this.#declarations.clear();
    this.#firstEntityStart = undefined;
  }

  iri(occurrence: Occurrence): void {
    if (this.#held.length > 0) this.#held.push(occurrence);
    else this.sink.iri(occurrence);
  }

  parseError(parseError: ParseError): void {
    this.sink.parseError(parseError);
  }

  repeat(repeat: Repeat): void {
    this.sink.repeat?.(repeat);
  }

  record(end: number, kind?: RecordKind, details?: RecordDetails): void {
    this.sink.record(end, kind, details);
  }

  note(message: string): void {
    this.sink.note(message);
  }

  comment(span: Span): void {
    this.sink.comment(span);
  }
}
