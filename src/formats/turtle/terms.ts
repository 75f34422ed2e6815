import { quote } from '../../util/describe';
import type { Edit } from '../../util/edits';
import { detached } from '../../util/strings';
import { findEscapes } from '../escape-list';
import { UndeclaredPrefixes } from '../prefixes';
import {
  ANY_URI,
  resolved,
  syntaxError,
  unescaped,
  type MutableOccurrence,
  type Role,
  type Sink,
  type Position,
  type TermWriter,
} from '../reader';
import { SpellingErrors } from '../spelling-errors';
import { unescape, type Escaping, type Escapings } from './escapes';
import { TURTLE_NAME_WRITER } from './name-writer';
import type { Statement } from './statement';
import type { Token } from './token';

const LANGUAGE_STRING_TYPE = /^http:\/\/www\.w3\.org\/1999\/02\/22-rdf-syntax-ns#(?:langString|dirLangString)$/;
const COMMON_SCHEME = /^(?:https?|ftp|urn|mailto|file):$/;

/** How a language writes its IRIs. */
export interface TermSyntax {
  readonly escapings: Escapings;
  /** Given if prefixed names are not quite Turtle's. */
  readonly nameWriter?: TermWriter;
  /** The namespaces that need no declaration, by prefix. */
  readonly builtInPrefixes?: Readonly<Record<string, string>>;
  /** Whether a name with an undeclared prefix is skipped without an error. */
  readonly allowsUndeclaredPrefixes?: boolean;
  /** Whether the language has neither prefixes nor a base, like N-Triples. */
  readonly hasOnlyFullIris?: boolean;
}

/** Reports the IRIs that tokens stand for, under the prefixes and the base that have been declared so far. */
export class TurtleTerms {
  readonly #namespaces = new Map<string, string>();
  readonly #undeclared: UndeclaredPrefixes;
  #base: string | undefined;
  /** The role of the next IRI, which is not `term` after the keyword of a directive. */
  #nextRole: Role = 'term';
  /** The prefix that the next IRI is bound to, once a prefix directive has named it. */
  #nextPrefix: string | undefined;

  constructor(
    private readonly sink: Pick<Sink, 'iri' | 'parseError' | 'repeat'>,
    private readonly syntax: TermSyntax,
    base: string | undefined,
    /** A reader of triples passes this, so that objects get their subject and predicate. */
    private readonly statement?: Statement,
  ) {
    this.#undeclared = new UndeclaredPrefixes(sink);
    this.#base = base;
    for (const [prefix, namespace] of Object.entries(syntax.builtInPrefixes ?? {})) {
      this.#namespaces.set(prefix, resolved(namespace, base));
    }
  }

  /** Whether the tokens so far have begun a prefix or base directive, and its IRI is still to come. */
  get isInDirective(): boolean {
    return this.#nextRole !== 'term';
  }

  isDeclared(prefix: string): boolean {
    return this.#namespaces.has(prefix);
  }

  /** Takes each token of the document in turn, and returns the IRI that it stands for. */
  accept(token: Token, source: string, position: Position | undefined, isAfterError = false): string | undefined {
    const role = this.#nextRole;
    const prefix = this.#nextPrefix;
    this.#nextRole = 'term';
    this.#nextPrefix = undefined;
    switch (token.kind) {
      case 'name':
        return this.#reportName(token, source, position);
      case 'iriref': {
        const iri = this.#reportIriref(token, source, role, position, prefix);
        if (role === 'base') this.#base = iri;
        else if (prefix !== undefined) this.#namespaces.set(detached(prefix), detached(iri));
        return iri;
      }
      case 'literal':
        if (token.datatype) this.#reportTypedLiteral(token, token.datatype, source);
        break;
      case 'namespace':
        if (role === 'namespace') {
          this.#nextRole = role;
          this.#nextPrefix = source.slice(token.start, token.end - 1);
        } else if (!isAfterError) {
          // After an error, a word and a colon may be prose from a broken string, such as "Note:".
          return this.#reportName(token, source, position);
        }
        break;
      case '@prefix':
      case 'PREFIX':
        this.#nextRole = 'namespace';
        break;
      case '@base':
      case 'BASE':
        this.#nextRole = 'base';
    }
    return undefined;
  }

  #place(occurrence: MutableOccurrence, position: Position | undefined): void {
    occurrence.position = position;
    if (position !== 'object') return;
    occurrence.predicate = this.statement?.predicate;
    occurrence.subject = this.statement?.subject;
  }

  #reportIriref(token: Token, source: string, role: Role, position: Position | undefined, prefix?: string): string {
    const occurrence = createOccurrence(token, source, this.syntax.escapings.iriref, role);
    if (!this.syntax.hasOnlyFullIris) occurrence.base = this.#base;
    occurrence.iri = resolved(occurrence.text, occurrence.base);
    if (role === 'term') this.#place(occurrence, position);
    occurrence.prefix = prefix;
    this.sink.iri(occurrence);
    if (occurrence.escapes) this.#checkSurrogatePairs(source, occurrence.escapes);
    return occurrence.iri;
  }

  /** Turtle forbids `\uD83D\uDE00`, but once unescaped it is a valid character, so no IRI rule would notice. */
  #checkSurrogatePairs(source: string, escapes: readonly Edit[]): void {
    const errors = new SpellingErrors(this.sink, source);
    escapes.forEach(({ start, end, text }, index) => {
      const next = escapes[index + 1];
      const codePoint = next?.start === end && text.length === 1 ? (text + next.text).codePointAt(0)! : 0;
      if (next?.text.length !== 1 || codePoint <= 0xffff) return;
      const replacement = `\\U${codePoint.toString(16).toUpperCase().padStart(8, '0')}`;
      const message = `these escapes name surrogates, which are no characters; write ${replacement}`;
      errors.add({ start, end: next.end }, message, replacement);
    });
    errors.finish();
  }

  #reportName(token: Token, source: string, position: Position | undefined): string | undefined {
    if (this.syntax.hasOnlyFullIris) return undefined;
    // A name in Manchester syntax may lack even the colon, and then has the empty prefix.
    const prefix = token.innerStart > token.start ? source.slice(token.start, token.innerStart - 1) : '';
    const namespace = this.#namespaces.get(prefix);
    if (namespace === undefined) {
      if (!this.syntax.allowsUndeclaredPrefixes) this.#reportUndeclared(`${prefix}:`, token);
      return undefined;
    }
    const occurrence = createOccurrence(token, source, this.syntax.escapings.name, 'term');
    occurrence.iri = namespace + occurrence.text;
    occurrence.termStart = token.start;
    if (occurrence.encode) occurrence.writer = this.syntax.nameWriter ?? TURTLE_NAME_WRITER;
    this.#place(occurrence, position);
    this.sink.iri(occurrence);
    return occurrence.iri;
  }

  #reportUndeclared(prefix: string, { start, innerStart }: Token): void {
    const message = COMMON_SCHEME.test(prefix)
      ? `${quote(prefix)} reads as a prefix here; an IRI stands between < and >`
      : undefined;
    this.#undeclared.report(prefix, { start, end: innerStart }, message);
  }

  #reportTypedLiteral(token: Token, datatype: Token, source: string): void {
    const type =
      datatype.kind === 'iriref'
        ? this.#reportIriref(datatype, source, 'term', 'datatype')
        : this.#reportName(datatype, source, 'datatype');
    if (type === ANY_URI) {
      this.sink.iri(createOccurrence(token, source, this.syntax.escapings.string, 'literal'));
    } else if (type !== undefined && isLanguageStringType(type)) {
      const message = 'this datatype is only for strings with a language tag; write the tag instead';
      this.sink.parseError(syntaxError(datatype.start, datatype.end, message));
    }
  }
}

/** Whether a datatype is one that only a language tag may give to a string. */
export function isLanguageStringType(iri: string): boolean {
  return iri.endsWith('angString') && LANGUAGE_STRING_TYPE.test(iri);
}

function createOccurrence(token: Token, source: string, { pattern, encode }: Escaping, role: Role): MutableOccurrence {
  const { innerStart: start, innerEnd: end } = token;
  const written = source.slice(start, end);
  const hasEscapes = pattern !== undefined && written.includes('\\');
  const escapes = hasEscapes ? findEscapes(source, { start, end }, pattern, unescape) : undefined;
  const text = escapes ? unescaped(source, { start, end }, escapes) : written;
  // Every field is set, so that all occurrences have one shape, which keeps the code that reads them fast.
  return {
    iri: text,
    text,
    start,
    end,
    escapes,
    role,
    // The end of a token with an error is a guess, so it must not be rewritten.
    encode: token.error ? undefined : encode,
    writer: undefined,
    base: undefined,
    termStart: undefined,
    position: undefined,
    predicate: undefined,
    subject: undefined,
    prefix: undefined,
  };
}
