import { detached } from '../../util/strings';
import type { MutableOccurrence, Position } from '../reader';
import { NCNAME } from './lexical';
import { ELEMENT_NAME_WRITER } from './name-writers';

const QUALIFIED_NAME = new RegExp(`^${NCNAME}(?::${NCNAME})?$`);
const MAX_CACHED_NAMES = 10_000;

/** The name of an element or attribute, taken apart: https://www.w3.org/TR/xml-names/#ns-qualnames */
export class QualifiedName {
  /** Empty if the name has no colon. */
  readonly prefix: string;
  readonly local: string;
  readonly isWellFormed: boolean;
  /** Whether it is `xmlns` or `xmlns:…`. */
  readonly isDeclaration: boolean;
  #lastNamespace = '';
  #lastIri: string;

  constructor(readonly name: string) {
    const colon = name.indexOf(':');
    this.prefix = colon < 0 ? '' : name.slice(0, colon);
    this.local = this.#lastIri = name.slice(colon + 1);
    this.isWellFormed = colon < 0 || QUALIFIED_NAME.test(name);
    this.isDeclaration = this.isWellFormed && (name === 'xmlns' || this.prefix === 'xmlns');
  }

  /** The IRI that the name forms where it begins at `termStart`. It cannot be fixed there, as it has no escapes. */
  occurrenceAt(termStart: number, namespace: string, position: Position | undefined): MutableOccurrence {
    if (namespace !== this.#lastNamespace) {
      this.#lastNamespace = namespace;
      this.#lastIri = namespace + this.local;
    }
    const end = termStart + this.name.length;
    // The fields are those of `occurrenceOf`, in its order.
    return {
      iri: this.#lastIri,
      text: this.local,
      start: end - this.local.length,
      end,
      escapes: undefined,
      role: 'term',
      encode: undefined,
      writer: ELEMENT_NAME_WRITER,
      base: undefined,
      termStart,
      position,
      predicate: undefined,
      subject: undefined,
      prefix: undefined,
    };
  }
}

/** A document repeats a few names endlessly, so each is taken apart only once. */
export class NameCache {
  readonly #names = new Map<string, QualifiedName>();

  get(text: string): QualifiedName {
    let name = this.#names.get(text);
    if (name === undefined) {
      if (this.#names.size >= MAX_CACHED_NAMES) this.#names.clear();
      name = new QualifiedName(detached(text));
      this.#names.set(name.name, name);
    }
    return name;
  }
}
