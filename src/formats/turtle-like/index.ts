// SPARQL, N3 and two syntaxes of OWL write IRIs much as Turtle does. Their tokens are read, but not their grammars.
import { isTemplateInCode } from '../../guess/templates';
import { syntaxError, type CreateReader, type Occurrence, type Reader, type Sink } from '../reader';
import { Statement } from '../turtle/statement';
import { TurtleTerms } from '../turtle/terms';
import { INCOMPLETE, type Token } from '../turtle/token';
import { N3, OWL_FUNCTIONAL, OWL_MANCHESTER, SPARQL, type Language } from './languages';
import { Lexer } from './lexer';
import { OwlPositions, TriplePositions, type Positions } from './positions';

class TokenReader implements Reader {
  readonly #terms: TurtleTerms;
  readonly #notes = new Set<string>();
  readonly #positions: Positions;
  readonly #statement: Statement | undefined;
  /** After a string that is not closed, what looks like an IRI may be prose, so nothing more is fixed. */
  #hasUnclosedString = false;

  constructor(
    private readonly language: Language,
    private readonly sink: Sink,
    base: string | undefined,
  ) {
    const termSink = { iri: this.#report.bind(this), parseError: sink.parseError.bind(sink) };
    this.#statement = language.triples && new Statement();
    this.#terms = new TurtleTerms(termSink, language, base, this.#statement);
    this.#positions = language.triples ? new TriplePositions(language.triples === 'query') : new OwlPositions();
  }

  read(text: string, isLast: boolean): number {
    const lexer = new Lexer(text, isLast, this.language, this.#terms);
    for (let start = lexer.skipSpace(0); ;) {
      const token = lexer.tokenAt(start);
      if (token === INCOMPLETE || token.kind === 'eof') {
        lexer.reportComments(this.sink, start);
        return start;
      }
      this.#accept(token, text);
      start = lexer.skipSpace(token.end);
    }
  }

  #accept(token: Token, text: string): void {
    const { kind } = token;
    // These stand between a keyword and what it introduces, as in Prefix(ex:=<…>) and Class(ex:A).
    if (!this.language.triples && (kind === '(' || kind === '=')) return;
    this.#checkClosed(token.datatype ?? token, text);
    const wasInDirective = this.#terms.isInDirective;
    const position = this.#positions.follow(token);
    const iri = this.#terms.accept(token, text, position);
    // A path in brackets, a placeholder or the "=" of N3 is a predicate too, but none with an IRI.
    if (this.#statement && position === 'predicate') this.#statement.predicate = undefined;
    this.#statement?.follow(kind === 'term' && text[token.start] === 'a' ? 'a' : kind, position, iri);
    if (wasInDirective) this.#positions.endDirective?.();
  }

  /** An unclosed string or IRI is the only syntax error that is reported, because it can hide IRIs. */
  #checkClosed({ kind, error, start, end }: Token, text: string): void {
    if (!error || (kind !== 'invalid' && kind !== 'iriref')) return;
    const { hasTemplates } = this.language;
    if (kind === 'invalid') this.#hasUnclosedString = true;
    if (hasTemplates && kind === 'invalid') {
      // The quote may belong to the template's own language, as in {{! don't edit }}.
      this.#noteOnce('a string is not closed, so the rest of its line is not checked, and nothing after it is fixed');
    } else if (!hasTemplates || !isTemplateInCode(text.slice(start + 1, end))) {
      this.sink.parseError(syntaxError(error.start, error.end, error.message));
    }
  }

  #report(occurrence: Occurrence): void {
    if (this.language.hasTemplates && isTemplateInCode(occurrence.iri)) {
      this.#noteOnce('IRIs with a placeholder are taken for templates, and are not checked');
      this.sink.iri({ ...occurrence, encode: undefined, writer: undefined, isTemplate: true });
    } else {
      this.sink.iri(this.#hasUnclosedString ? { ...occurrence, encode: undefined, writer: undefined } : occurrence);
    }
  }

  #noteOnce(message: string): void {
    if (!this.#notes.has(message)) this.sink.note(message);
    this.#notes.add(message);
  }
}

function readerFor(language: Language): CreateReader {
  return (sink, { base }) => new TokenReader(language, sink, base);
}

export const createSparqlReader = readerFor(SPARQL);
export const createN3Reader = readerFor(N3);
export const createOwlFunctionalReader = readerFor(OWL_FUNCTIONAL);
export const createOwlManchesterReader = readerFor(OWL_MANCHESTER);
