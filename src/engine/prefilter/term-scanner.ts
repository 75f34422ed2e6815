import { endOfMatch } from '../../formats/lines';
import { ANY_URI, type Prefixes } from '../../formats/reader';
import { TURTLE_ESCAPINGS, unescape } from '../../formats/turtle/escapes';
import { scanPrefixedName } from '../../formats/turtle/names';
import { FrequentTerms } from './frequent-terms';
import type { TermFilter } from './term-filter';

/** Matches where a name or a number cannot go on, as before the " ." of `ex:a .` but not the "." of `ex:a.b`. */
export const TOKEN_END = String.raw`(?=[ \t\r\n,;)\]]|\.[ \t\r\n])`;

const ASCII_IN_IRIREF = String.raw`[!#-=?-[\]-~]*`;
/** Programs that write N-Triples in ASCII give every other character such an escape. Surrogates are left out. */
const NON_ASCII_ESCAPE = String.raw`\\u(?!00[0-7]|[Dd][89A-Fa-f])[0-9A-Fa-f]{4}`;
const IRIREF_START = new RegExp(`<${ASCII_IN_IRIREF}`, 'y');
const ESCAPED_IRIREF_END = new RegExp(`(?:${NON_ASCII_ESCAPE}${ASCII_IN_IRIREF}){1,1000}>`, 'y');
const UTF8_IRIREF_END = /[!-=?-[\]-\xFF]*>/y;
const BARE_IRI = /[!-\xFF]+/y;
const PREFIX = /(?:[A-Za-z][\w-]*)?:/y;
const PLAIN_NAME = new RegExp(String.raw`\w[\w-]*${TOKEN_END}`, 'y');
/** This only finds where a local name would end. The reader's own scanner says whether it is one. */
const POSSIBLE_NAME = new RegExp(String.raw`(?:[\w%.:\x80-\xFF-]|\\.){0,1000}?${TOKEN_END}`, 'y');
const BLANK_NODE = new RegExp(String.raw`_:\w[\w-]*${TOKEN_END}`, 'y');

const ESCAPE = String.raw`\\(?:[tbnrf"'\\]|u(?![Dd][89A-Fa-f])[0-9A-Fa-f]{4})`;
const SHORT_STRING = String.raw`"[^"\\\r\n]*(?:${ESCAPE}[^"\\\r\n]*){0,10000}"`;
const LONG_STRING = String.raw`"""[^"\\\r]*(?:(?:${ESCAPE}|"(?!"")|\r\n)[^"\\\r]*){0,10000}"""`;
const SUFFIX = String.raw`(?:\^\^|(?:@[A-Za-z]{1,8}(?:-[A-Za-z0-9]{1,8}){0,4})?${TOKEN_END})`;
const SHORT_LITERAL = new RegExp(SHORT_STRING + SUFFIX, 'y');
const LONG_LITERAL = new RegExp(LONG_STRING + SUFFIX, 'y');

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const QUOTE = 34;
const LESS_THAN = 60;
const GREATER_THAN = 62;
const CARET = 94;
const UNDERSCORE = 95;

/**
 * Scans the terms of N-Triples and Turtle in UTF-8 that is read as Latin-1. It accepts only their common forms, and
 * only IRIs that pass its filter. Each method moves past one term and returns true, or returns false.
 */
export class TermScanner {
  /** The bytes, and the same as a string for the patterns. */
  bytes: Buffer = Buffer.alloc(0);
  text = '';
  at = 0;
  lineCount = 0;
  iriCount = 0;
  /** If this is set, each IRI that is counted is also added to it, still as UTF-8 that is read as Latin-1. */
  iris: string[] | undefined;
  #prefixes: Prefixes = new Map();
  readonly #irirefs: FrequentTerms;
  readonly #plainIriref: RegExp;
  readonly #plainBareIri: RegExp;
  #names: FrequentTerms;

  constructor(
    private readonly filter: TermFilter,
    private readonly isTurtle: boolean,
  ) {
    this.#irirefs = new FrequentTerms('>', (beginning) => filter.namePatternOf(decoded(beginning.slice(1))));
    this.#plainIriref = new RegExp(`<${filter.iriPattern}>`, 'y');
    this.#plainBareIri = new RegExp(`${filter.iriPattern}(?=[\\r\\n])`, 'y');
    this.#names = this.#emptyNameCache();
  }

  usePrefixes(prefixes: Prefixes): void {
    const keepsMeanings = [...this.#prefixes].every(([prefix, namespace]) => prefixes.get(prefix) === namespace);
    if (!keepsMeanings) this.#names = this.#emptyNameCache();
    this.#prefixes = prefixes;
  }

  /** The code of the next character, or 0 at the end. */
  get next(): number {
    return this.at < this.bytes.length ? this.bytes[this.at]! : 0;
  }

  /** Moves past the next character if it has this code. */
  takeCharacter(code: number): boolean {
    const isNext = this.next === code;
    if (isNext) this.at++;
    return isNext;
  }

  /** Moves past a match of a sticky pattern. */
  take(pattern: RegExp): boolean {
    return this.#moveTo(endOfMatch(pattern, this.text, this.at));
  }

  /** A carriage return without a line feed is left to the reader. */
  lineBreak(): boolean {
    const { next } = this;
    if (next === CARRIAGE_RETURN && this.bytes[this.at + 1] === LINE_FEED) this.at += 2;
    else if (next === LINE_FEED) this.at++;
    else return false;
    this.lineCount++;
    return true;
  }

  /** Scans an IRI or a blank node. */
  node(): boolean {
    return this.next === UNDERSCORE ? this.take(BLANK_NODE) : this.iri();
  }

  nodeOrLiteral(): boolean {
    return this.next === QUOTE ? this.#literal() : this.node();
  }

  iri(): boolean {
    const start = this.at;
    if (!(this.next === LESS_THAN ? this.#iriref() : this.isTurtle && this.#name())) return false;
    this.iriCount++;
    this.iris?.push(this.#iriAt(start));
    return true;
  }

  /** Scans an IRI without brackets, as a list has it. */
  bareIri(): boolean {
    const start = this.at;
    const isPlain = this.take(this.#plainBareIri);
    if (!isPlain && !this.take(BARE_IRI)) return false;
    const written = this.text.slice(start, this.at);
    this.iriCount++;
    this.iris?.push(written);
    return isPlain || this.filter.hasIri(decoded(written));
  }

  /** The IRI that the term just scanned stands for. */
  #iriAt(start: number): string {
    const { text, at: end } = this;
    if (this.bytes[start] === LESS_THAN) {
      const written = text.slice(start + 1, end - 1);
      return written.includes('\\') ? Buffer.from(unescapedIri(written)).toString('latin1') : written;
    }
    const colon = text.indexOf(':', start);
    return this.#prefixes.get(text.slice(start, colon))! + unescapedName(text.slice(colon + 1, end));
  }

  #iriref(): boolean {
    const { text, at: start } = this;
    if (this.#moveTo(this.#irirefs.endOfMatch(text, start))) return true;
    if (!this.take(this.#plainIriref) && !this.#otherIriref()) return false;
    this.#irirefs.add(text, start, this.at - 1);
    return true;
  }

  #otherIriref(): boolean {
    const { filter, text, at: start } = this;
    this.take(IRIREF_START);
    if (this.takeCharacter(GREATER_THAN)) return filter.hasIri(text.slice(start + 1, this.at - 1));
    if (this.take(ESCAPED_IRIREF_END)) return filter.hasIri(unescapedIri(text.slice(start + 1, this.at - 1)));
    return this.take(UTF8_IRIREF_END) && filter.hasIri(this.bytes.toString('utf8', start + 1, this.at - 1));
  }

  #name(): boolean {
    const { text, at: start } = this;
    if (this.#moveTo(this.#names.endOfMatch(text, start))) return true;
    const namespace = this.take(PREFIX) ? this.#prefixes.get(text.slice(start, this.at - 1)) : undefined;
    const nameStart = this.at;
    if (namespace === undefined) return false;
    if (!this.take(PLAIN_NAME)) return this.#otherName(namespace);
    if (!this.filter.hasPlainName(namespace, text.slice(nameStart, this.at))) return false;
    this.#names.add(text, start, this.at);
    return true;
  }

  /** Scans a local name such as `v1.2`, `Köln` or `Paris_\(Texas\)`. */
  #otherName(namespace: string): boolean {
    const start = this.at;
    if (!this.take(POSSIBLE_NAME)) return false;
    const name = decoded(this.text.slice(start, this.at));
    const isValid = scanPrefixedName(`:${name}`, 0, Infinity)?.end === name.length + 1;
    return isValid && this.filter.hasName(namespace, unescapedName(name));
  }

  #literal(): boolean {
    const { text, at: start } = this;
    if (!this.take(SHORT_LITERAL) && !(this.isTurtle && this.#longLiteral())) return false;
    const typeStart = this.at;
    if (this.bytes[typeStart - 1] !== CARET) return true;
    if (!this.iri()) return false;

    // The reader refuses `rdf:langString` and `rdf:dirLangString` here, and takes an `xsd:anyURI` for one more IRI.
    const typeEnd = this.bytes[typeStart] === LESS_THAN ? this.at - 1 : this.at;
    if (text.endsWith('angString', typeEnd)) return false;
    if (!text.endsWith('anyURI', typeEnd)) return true;
    const written = text.slice(start + 1, typeStart - '"^^'.length);
    this.iriCount++;
    this.iris?.splice(-1, 0, written);
    return this.#iriAt(typeStart) === ANY_URI && this.filter.hasIri(decoded(written), 'literal');
  }

  #longLiteral(): boolean {
    const { text, at: start } = this;
    if (!this.take(LONG_LITERAL)) return false;
    const literal = text.slice(start, this.at);
    for (let at = 0; (at = literal.indexOf('\n', at) + 1) > 0;) this.lineCount++;
    return true;
  }

  #emptyNameCache(): FrequentTerms {
    return new FrequentTerms(TOKEN_END, (beginning) =>
      this.filter.namePatternOf(this.#prefixes.get(beginning.slice(0, -1))!),
    );
  }

  #moveTo(end: number): boolean {
    const hasMoved = end > this.at;
    this.at = end;
    return hasMoved;
  }
}

/** The escapes of `ESCAPED_IRIREF_END` are also JSON's, whose parser is quicker than a loop. */
function unescapedIri(written: string): string {
  return JSON.parse(`"${written}"`) as string;
}

function unescapedName(written: string): string {
  return written.includes('\\') ? written.replace(TURTLE_ESCAPINGS.name.pattern, unescape) : written;
}

/** The text of UTF-8 that was read as Latin-1. */
function decoded(bytes: string): string {
  return /[\x80-\xFF]/.test(bytes) ? Buffer.from(bytes, 'latin1').toString() : bytes;
}
