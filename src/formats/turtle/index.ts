import { maskPasswords } from '../../syntax/password';
import { nameCharacter, quote } from '../../util/describe';
import { endOfMatch } from '../lines';
import {
  MAX_NESTING_DEPTH,
  FatalInputError,
  syntaxError,
  type CreateReader,
  type Reader,
  type ReaderOptions,
  type Sink,
} from '../reader';
import { TURTLE_ESCAPINGS } from './escapes';
import { NQUADS, NTRIPLES, TRIG, TURTLE, type Grammar } from './grammars';
import { Lexer } from './lexer';
import { Parser } from './parser';
import { DIRECTIVES, TurtleRecords } from './records';
import { Statement } from './statement';
import { TurtleTerms } from './terms';
import { MAX_LOOKAHEAD, INCOMPLETE, type TokenError, type Kind, type Token } from './token';

const DEPTH_CHANGES = new Map<Kind, number>([
  ...['[', '(', '<<', '<<(', '{|'].map((kind) => [kind, 1] as const),
  ...[']', ')', '>>', ')>>', '|}'].map((kind) => [kind, -1] as const),
]);
const TURTLE_ONLY = new Set([...DIRECTIVES, 'name', 'namespace', 'a', 'bare', ';', ',', '[', '(']);
const IRI_KINDS = new Set(['iriref', 'name', 'namespace']);
const BEFORE_QUOTED_TRIPLE = /^an? (?:statement|object)$/;
const QUOTED_TRIPLE =
  'only programs for RDF-star read "<<" here; RDF 1.2 writes a triple as <<( … )>>, and only as an object';
const DOT_AT_LINE_END = new RegExp(`\\.[ \\t]{0,${MAX_LOOKAHEAD - 1}}[#\\r\\n]`, 'y');
/** The line break after a statement belongs to its record, and so does a comment before that. */
const REST_OF_LINE = new RegExp(`[ \\t]{0,100}(?:#[^\\r\\n]{0,${MAX_LOOKAHEAD - 200}})?\\r?\\n`, 'y');

/**
 * After a syntax error the reader is `recovering`: it still reports IRIs, but no more syntax errors, until the statement
 * ends. A dot in the middle of a line may be prose from a broken string, so the token after it is parsed in `tentative` mode:
 * if it does not fit, recovery goes on without a second error.
 */
type Mode = 'normal' | 'tentative' | 'recovering';

class TurtleReader implements Reader {
  readonly #parser: Parser;
  readonly #terms: TurtleTerms;
  readonly #records: TurtleRecords;
  readonly #statement = new Statement();
  readonly #isLineBased: boolean;
  #mode: Mode = 'normal';
  #depth = 0;
  #isInGraph = false;
  #previousKind: Kind = 'eol';
  /** Whether the previous token had an error. A stray quote ends a string early, and what follows is then its prose. */
  #isAfterBadToken = false;

  constructor(
    private readonly grammar: Grammar,
    private readonly sink: Sink,
    private readonly options: ReaderOptions,
  ) {
    this.#isLineBased = grammar === NTRIPLES || grammar === NQUADS;
    this.#parser = new Parser(grammar);
    this.#records = new TurtleRecords(sink, options.keepsRecords === true);
    const syntax = { escapings: TURTLE_ESCAPINGS, hasOnlyFullIris: this.#isLineBased };
    this.#terms = new TurtleTerms(sink, syntax, options.base, this.#statement);
  }

  read(text: string, isLast: boolean): number {
    const lexer = new Lexer(text, isLast, this.#isLineBased, this.options.isStrict === true);
    const consumed = this.#readTokens(lexer, text);
    lexer.reportComments(this.sink, consumed);
    return consumed;
  }

  #readTokens(lexer: Lexer, text: string): number {
    for (let reached = 0; ;) {
      if (this.#isLineBased && this.#previousKind === 'eol') {
        while (text.charCodeAt(reached) === 10) this.sink.record(++reached);
      }
      const start = lexer.skipSpace(reached);
      const token = lexer.tokenAt(start);
      const mayNameGraph = this.grammar === TRIG && this.#parser.isAtTopLevel && IRI_KINDS.has(token.kind);
      const isGraphName = mayNameGraph && lexer.isBeforeBrace(token);
      if (token === INCOMPLETE || isGraphName === undefined) {
        // "The file ends" is reported at the end of the previous token, so the space after that stays unconsumed.
        return this.#isLineBased || !this.#parser.isAtTopLevel ? reached : start;
      }
      const wasTentative = this.#mode === 'tentative';
      const isAccepted = this.#parse(token, text, reached);
      if (wasTentative && isAccepted) this.#records.end(start, '.');
      const fit = isAccepted ? 'accepted' : this.#mode === 'normal' ? 'recovered' : 'skipped';
      if (!this.#isLineBased) this.#records.follow(token, text, this.#previousKind, fit);
      this.#reportTerm(token, text, isGraphName);
      if (token.kind === 'eof') {
        if (this.#isLineBased && (this.#previousKind !== 'eol' || start > reached)) this.sink.record(start);
        return start;
      }
      if (token.kind === 'eol') this.sink.record(token.end);
      this.#previousKind = token.kind;
      reached = this.#isLineBased ? token.end : this.#endRecord(token, lexer, text);
    }
  }

  /** Reports the record that the token ends, if it ends one. It returns the end of that record, or else of the token. */
  #endRecord({ kind, end }: Token, lexer: Lexer, text: string): number {
    if (this.#mode !== 'normal' || !(kind === '.' || kind === '{' || this.#parser.isAtTopLevel)) return end;
    // The lexer takes note of a suppression comment as it passes over it.
    lexer.skipSpace(end);
    const recordEnd = endOfMatch(REST_OF_LINE, text, end);
    this.#records.end(recordEnd, kind);
    return recordEnd;
  }

  #reportTerm(token: Token, text: string, isGraphName: boolean): void {
    if (this.#mode === 'recovering') return void this.#terms.accept(token, text, undefined, true);
    const position = isGraphName ? 'graph' : this.#parser.position;
    this.#statement.follow(token.kind, position, this.#terms.accept(token, text, position));
  }

  /** Returns whether the grammar accepts the token. */
  #parse(token: Token, text: string, previousEnd: number): boolean {
    if (this.#mode !== 'recovering') {
      if (this.#parser.accept(token.kind)) {
        this.#afterAccepted(token, text);
        return true;
      }
      const isSameMistake = this.#isAfterBadToken && token.start === previousEnd && token.kind !== 'eof';
      if (this.#mode === 'normal' && !isSameMistake) this.#reportRefused(token, text, previousEnd);
      this.#isAfterBadToken = false;
      this.#mode = 'recovering';
      this.#parser.restart('document');
      this.#statement.abandon();
    }
    this.#recover(token, text);
    return false;
  }

  #afterAccepted({ kind, error, start }: Token, text: string): void {
    this.#mode = this.#isAfterBadToken && !this.#isLineBased ? modeAfter(kind, start, text) : 'normal';
    this.#isAfterBadToken = error !== undefined;
    if (error) this.#report(error);
    if (kind.length > 3) return;
    if (kind === '{' || kind === '}') this.#isInGraph = kind === '{';
    this.#depth += DEPTH_CHANGES.get(kind) ?? 0;
    if (this.#depth > MAX_NESTING_DEPTH) {
      throw new FatalInputError(`the nesting is deeper than ${MAX_NESTING_DEPTH} levels`, start);
    }
  }

  #recover({ kind, start }: Token, text: string): void {
    const isBrace = this.grammar === TRIG && (kind === '{' || kind === '}');
    const isDirective = DIRECTIVES.has(kind) && !this.#isInGraph;
    if (this.#isLineBased ? kind !== 'eol' : kind !== '.' && !isBrace && !isDirective) return;
    if (isBrace) this.#isInGraph = kind === '{';
    if (this.#isInGraph) this.#parser.restart('inGraph', 'document');
    if (isDirective) this.#parser.accept(kind);
    this.#depth = 0;
    this.#mode = modeAfter(kind, start, text);
  }

  #reportRefused(token: Token, text: string, previousEnd: number): void {
    const isQuotedTriple =
      this.#isLineBased && token.kind === '<<' && BEFORE_QUOTED_TRIPLE.test(this.#parser.expectation);
    if (!isQuotedTriple) return this.#report(token.error ?? this.#unexpectedToken(token, text, previousEnd));
    this.sink.parseError({ ...syntaxError(token.start, token.end, QUOTED_TRIPLE), isOfDialect: true });
  }

  #unexpectedToken(token: Token, text: string, previousEnd: number): TokenError {
    const expected = `expected ${this.#parser.expectation}`;
    if (token.kind === 'eof' || token.kind === 'eol') {
      const message = `${expected}, but the ${token.kind === 'eof' ? 'file' : 'line'} ends`;
      return { message, start: previousEnd, end: previousEnd };
    }
    const { start, end } = token;
    const written = text.slice(start, end);
    // An invalid token such as "secret@host" may be the second half of a password, which masking would not recognise.
    const found =
      token.kind === 'invalid' && written.includes('@') ? nameCharacter(written) : quote(maskPasswords(written));
    return { message: `${expected}, found ${found}${this.#hint(token, written, start === previousEnd)}`, start, end };
  }

  #hint({ kind }: Token, written: string, touchesPrevious: boolean): string {
    if (this.#isLineBased && TURTLE_ONLY.has(kind)) return '; if this is Turtle, use --input-format turtle';
    if (this.grammar === NTRIPLES && kind === 'iriref' && this.#parser.expectation === '"."') {
      return '; if this is N-Quads, use --input-format nquads';
    }
    if (this.grammar === TURTLE && (kind === '{' || kind === 'GRAPH'))
      return '; if this is TriG, use --input-format trig';
    if (touchesPrevious && this.#previousKind === 'name' && !this.#parser.isAtTopLevel) {
      return `; a prefixed name cannot hold a plain ${nameCharacter(written).replace(/^an? /, '')}`;
    }
    return '';
  }

  #report({ start, end, message }: TokenError): void {
    this.sink.parseError(syntaxError(start, end, message));
  }
}

/** How to go on after a token that may end a broken statement. */
function modeAfter(kind: Kind, start: number, text: string): Mode {
  return kind === '.' && endOfMatch(DOT_AT_LINE_END, text, start) === start ? 'tentative' : 'normal';
}

function readerFor(grammar: Grammar): CreateReader {
  return (sink, options) => new TurtleReader(grammar, sink, options);
}

export const createNTriplesReader = readerFor(NTRIPLES);
export const createNQuadsReader = readerFor(NQUADS);
export const createTurtleReader = readerFor(TURTLE);
export const createTrigReader = readerFor(TRIG);
