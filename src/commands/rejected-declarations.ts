import type { InputFormat } from '../formats';
import { EVERYTHING } from '../formats/jsonld/records';
import { BASE, type Occurrence } from '../formats/reader';
import { hasScheme } from '../syntax/split';
import { detached } from '../util/strings';

/**
 * In XML and JSON-LD a name can matter where it forms no IRI, as in an XML literal, so a record's text is searched as
 * well. Text that only looks like a name may reject a record without need, which loses nothing.
 */
const NAMES_IN_TEXT: Partial<Record<InputFormat, (text: string) => string[]>> = {
  rdfxml: (text) =>
    Array.from(text.matchAll(/&[^\s&;]+;|(?<=[<\s])[^\s<>=:"'&]+:|<(?=[^\s<>:!?/]+[\s/>])/g), ([name]) =>
      name === '<' ? ':' : name,
    ),
  jsonld: (text) => [EVERYTHING, ...Array.from(text.matchAll(/(?<=")[^":]+/g), ([name]) => `${name}:`)],
};

/** The declarations that went only to the rejects, so that the records which use them must follow. */
export class RejectedDeclarations {
  readonly #names = new Set<string>();

  constructor(private readonly format: InputFormat) {}

  get size(): number {
    return this.#names.size;
  }

  /** A name that is declared again without an error can be used again. */
  declare(names: readonly string[], isRejected: boolean): void {
    for (const name of names) {
      if (isRejected) this.#names.add(detached(name));
      else this.#names.delete(name);
    }
  }

  /** `names` are those that the record's IRIs use. */
  areUsedBy(text: string, names: readonly string[]): boolean {
    if (this.size === 0) return false;
    const isRejected = (name: string): boolean => this.#names.has(name);
    return names.some(isRejected) || (NAMES_IN_TEXT[this.format]?.(text).some(isRejected) ?? false);
  }
}

/** The name of the prefix, term or base that an IRI is expanded with, if any. */
export function nameUsedBy({ iri, text, start, termStart = start }: Occurrence, source: string): string | undefined {
  if (termStart < start) return `${source.slice(termStart, start).split(':', 1)[0]}:`;
  return iri !== text && !hasScheme(text) ? BASE : undefined;
}
