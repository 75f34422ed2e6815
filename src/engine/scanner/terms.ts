import { ANY_URI, resolved, type Occurrence, type Position, type ReaderOptions } from '../../formats/reader';
import { withoutEscapes } from '../../formats/turtle/escapes';
import { isLanguageTag } from '../../formats/turtle/lexer';
import { scanPrefixedName } from '../../formats/turtle/names';
import { Statement } from '../../formats/turtle/statement';
import { isLanguageStringType } from '../../formats/turtle/terms';
import type { Place } from '../../linter/diagnostic';
import { detached } from '../../util/strings';
import {
  DATATYPE,
  LANGUAGE_TAG,
  LINE,
  LIST,
  NQUADS,
  NTRIPLES,
  LITERAL,
  OBJECT,
  PARSE,
  SKIP,
  SKIP_IF_LITERAL_IS_SKIPPED,
  STEM,
} from './protocol';
import type { Caller } from './scanner';

/** Says which terms need no parsing. A `FileLinter` is one. */
export interface TermFilter {
  /**
   * Whether a term may be skipped. It is asked once for each distinct term in each position, and again after a prefix
   * or base changes. The reader may still report the term, if it parses the statement for another reason.
   */
  passes(occurrence: Occurrence, placeOf: () => Place): boolean;
  /** Whether a term passes whatever letters, digits and "_-.,()" are added to it, so that those need not be shown. */
  passesAnyEnding(occurrence: Occurrence): boolean;
  /** Set if `passes` must be asked about every use of a term. */
  readonly seesRepeats?: boolean;
  /** Set, together with `seesRepeats`, if an object must have its subject and predicate. */
  readonly seesStatements?: boolean;
  /** While this returns true, nothing is skipped. */
  readonly isPaused?: () => boolean;
}

/** In the order of the kinds in `protocol.ts`. */
const POSITIONS: readonly Position[] = ['subject', 'predicate', 'object', 'graph', 'datatype'];
const LESS_THAN = 0x3c;
const MAX_KNOWN_TERMS = 50_000;

/** Turns a term that the scanner has cut out into the occurrence that the reader would report, but for its place. */
export class ScannedTerms implements Caller {
  readonly statement = new Statement();
  private base: string | undefined;
  readonly #namespaces = new Map<string, string>();
  /** For a filter that sees statements, what the latest terms stand for, by their serial numbers. */
  readonly #known = new Map<number, Occurrence>();

  constructor(
    private readonly syntax: number,
    private readonly options: ReaderOptions,
    private readonly filter: TermFilter,
    private readonly placeOf: () => Place,
  ) {
    this.base = syntax === NTRIPLES || syntax === NQUADS ? undefined : options.base;
  }

  /** Takes note of the prefix or base that an occurrence declares, if any, and says whether that is a change. */
  declare({ role, prefix, iri }: Occurrence): boolean {
    if (role === 'base' && iri !== this.base) {
      this.base = detached(iri);
      return true;
    }
    if (prefix === undefined || iri === this.#namespaces.get(prefix)) return false;
    this.#namespaces.set(detached(prefix), detached(iri));
    return true;
  }

  follow(token: string): void {
    this.statement.follow(token, token === 'a' ? 'predicate' : 'object', undefined);
  }

  judge(written: string, kind: number, serial: number): number {
    if (kind === LANGUAGE_TAG) return isLanguageTag(written, this.options.isStrict === true) ? SKIP : PARSE;
    if (kind === STEM) {
      const stem = this.#occurrenceOf(
        written.startsWith('<') ? `${written}>` : written,
        this.syntax === LIST ? LINE : kind,
      );
      return stem && this.filter.passesAnyEnding(stem) ? SKIP : PARSE;
    }
    const isFollowed = this.filter.seesStatements && kind <= DATATYPE;
    const occurrence = isFollowed ? this.#useOf(written, kind, serial) : this.#occurrenceOf(written, kind);
    if (!occurrence || (kind === DATATYPE && isLanguageStringType(occurrence.iri))) return PARSE;
    if (!this.filter.passes(occurrence, this.placeOf)) return PARSE;
    return kind === DATATYPE && occurrence.iri === ANY_URI ? SKIP_IF_LITERAL_IS_SKIPPED : SKIP;
  }

  /** Each repeat gets the same string for its IRI, which a `Map` then finds without reading it. */
  #useOf(written: string, kind: number, serial: number): Occurrence | undefined {
    let known = this.#known.get(serial);
    if (!known) {
      const first = this.#occurrenceOf(written, kind);
      if (!first) return undefined;
      known = occurrenceOf(detached(first.iri), detached(first.text), kind, first.start);
      if (this.#known.size >= MAX_KNOWN_TERMS) this.#known.clear();
      this.#known.set(serial, known);
    }
    const { statement } = this;
    const occurrence = occurrenceOf(known.iri, known.text, kind, known.start, kind === OBJECT ? statement : undefined);
    statement.follow('iri', occurrence.position, known.iri);
    return occurrence;
  }

  /** Gives `undefined` for a term that only the reader can make sense of. */
  #occurrenceOf(written: string, kind: number): Occurrence | undefined {
    if (kind === LITERAL) return written.includes('\\') ? undefined : occurrenceOf(written, written, kind);
    if (kind === LINE) {
      return written.trim() === '' ? undefined : occurrenceOf(resolved(written, this.base), written, kind);
    }
    if (written.charCodeAt(0) === LESS_THAN) {
      const text = withoutEscapes(written.slice(1, -1), 'iriref');
      return text === undefined ? undefined : occurrenceOf(resolved(text, this.base), text, kind);
    }
    // Only a well-formed prefix can have been declared, and in N-Triples none has.
    const prefixLength = written.indexOf(':') + 1;
    const namespace = prefixLength > 0 ? this.#namespaces.get(written.slice(0, prefixLength - 1)) : undefined;
    if (namespace === undefined || scanPrefixedName(`${written} `, 0, Infinity)?.end !== written.length)
      return undefined;
    const text = withoutEscapes(written.slice(prefixLength), 'name');
    return text === undefined ? undefined : occurrenceOf(namespace + text, text, kind, prefixLength);
  }
}

function occurrenceOf(iri: string, text: string, kind: number, start = 0, statement?: Statement): Occurrence {
  return {
    iri,
    text,
    start,
    end: start + text.length,
    role: kind === LITERAL ? 'literal' : 'term',
    termStart: 0,
    position: POSITIONS[kind],
    subject: statement?.subject,
    predicate: statement?.predicate,
  };
}
