import { isWellFormedLanguageTag } from '../language-tags';
import { afterLineBreak, endOfMatch } from '../lines';
import { scanIriref } from './iriref';
import { scanBlankNode, scanInvalid, scanNameOrKeyword } from './names';
import { BaseLexer } from './base-lexer';
import { scanString } from './strings';
import { INCOMPLETE, Token } from './token';

// INTEGER | DECIMAL | DOUBLE
const NUMBER = /[+-]?(?:(?:\d+\.\d*|\.?\d+)[eE][+-]?\d+|\d*\.\d+|\d+)/y;
const AT_WORD = /@[A-Za-z0-9-]*/y;
// LANG_DIR, with the lengths that BCP 47 §2.1 allows
const LANG_DIR = /^@[A-Za-z]{1,8}(?:-[A-Za-z0-9]{1,8}){0,100}(?:--(?:ltr|rtl))?$/;
const DIRECTIVE = /@(?:prefix|base|version)(?![A-Za-z])/y;
const COMPOUND_PUNCTUATION = /<<\(?|\)>>|>>|\{\||\|\}/y;

/** The text includes its "@". With `isStrict`, it must be well-formed by BCP 47 too. */
export function isLanguageTag(text: string, isStrict: boolean): boolean {
  return LANG_DIR.test(text) && (!isStrict || isWellFormedLanguageTag(text.slice(1).replace(/--.*/, '')));
}

/** Splits Turtle, TriG, N-Triples or N-Quads into tokens: https://www.w3.org/TR/rdf12-turtle/#sec-grammar-grammar */
export class Lexer extends BaseLexer {
  constructor(
    text: string,
    isLast: boolean,
    isLineBased: boolean,
    private readonly isStrict: boolean,
  ) {
    super(text, isLast, isLineBased);
  }

  protected scan(at: number): Token {
    const { text, limit } = this;
    if (at === text.length) return new Token('eof', at, at);
    // The most common tokens are tried first.
    const code = text.charCodeAt(at);
    if (code >= 97 && code <= 122 && !this.isLineBased) return scanNameOrKeyword(text, at, limit);
    if (code === 46 && text.charCodeAt(at + 1) <= 32) return new Token('.', at, at + 1);
    const first = text.charAt(at);
    switch (first) {
      case '<':
        return text[at + 1] === '<' ? this.#punctuation(at) : scanIriref(text, at, limit);
      case '"':
      case "'":
        return this.#literal(at);
      case ';':
      case ',':
      case '[':
      case ']':
      case '(':
      case '}':
      case '~':
        return new Token(first, at, at + 1);
      case ')':
      case '>':
      case '{':
      case '|':
        return this.#punctuation(at);
      case '\n':
      case '\r':
        return new Token('eol', at, afterLineBreak(text, at));
      case '#': // `skipSpace` stopped here because the chunk ends in this comment.
        return INCOMPLETE;
      case '_':
        return scanBlankNode(text, at, limit);
      case '@': {
        const end = endOfMatch(DIRECTIVE, text, at);
        return end > at ? new Token(text.slice(at, end), at, end) : scanInvalid(text, at, limit);
      }
    }
    // Turtle allows this keyword in any letter case, but N-Triples does not.
    if (this.isLineBased && /[vV]/.test(first) && !text.startsWith('VERSION', at)) return scanInvalid(text, at, limit);
    if (first > '9') return scanNameOrKeyword(text, at, limit);
    const end = endOfMatch(NUMBER, text, at);
    if (end > at) return new Token('bare', at, end);
    return first === '.' ? new Token('.', at, at + 1) : scanInvalid(text, at, limit);
  }

  /** Whether a "{" comes after the token. It is `undefined` if only the next chunk can tell. */
  isBeforeBrace({ end }: Token): boolean | undefined {
    const next = this.skipSpace(end);
    return next >= this.limit || this.text[next] === '#' ? undefined : this.text[next] === '{';
  }

  #punctuation(at: number): Token {
    const end = Math.max(at + 1, endOfMatch(COMPOUND_PUNCTUATION, this.text, at));
    return new Token(this.text.slice(at, end), at, end);
  }

  /** A string and its tag or datatype are one token, as the datatype tells whether the string is an IRI. */
  #literal(start: number): Token {
    const { text } = this;
    const token = scanString(text, start, this.limit, this.isLineBased, this.unclosedQuotes);
    if (token === INCOMPLETE || token.kind === 'invalid') return token;
    if (this.isLineBased && text[start] === "'") token.withError('this format has only strings in double quotes');
    const next = this.skipSpace(token.end);
    if (next >= this.limit || text[next] === '#') return INCOMPLETE;
    const isDirective = next > token.end && endOfMatch(DIRECTIVE, text, next) > next;
    if (text[next] === '@' && !isDirective) {
      token.kind = 'literal';
      token.end = endOfMatch(AT_WORD, text, next);
      if (!isLanguageTag(text.slice(next, token.end), this.isStrict)) {
        token.withError('a language tag looks like @en, @en-GB or @ar--rtl', next, token.end);
      }
    } else if (text.startsWith('^^', next)) {
      return this.#withDatatype(token, next);
    }
    return token;
  }

  #withDatatype(token: Token, carets: number): Token {
    const start = this.skipSpace(carets + 2);
    // Another literal cannot be a datatype, and scanning a chain of them would recurse.
    const datatype = /["']/.test(this.text.charAt(start)) && start < this.limit ? undefined : this.tokenAt(start);
    if (datatype === INCOMPLETE) return INCOMPLETE;
    token.kind = 'literal';
    token.end = carets + 2;
    const isName = datatype?.kind === 'name' || datatype?.kind === 'namespace';
    if (datatype?.kind === 'iriref' || (isName && !this.isLineBased)) {
      token.datatype = datatype;
      token.end = datatype.end;
      token.error ??= datatype.error;
      return token;
    }
    token.kind = 'invalid';
    return token.withError(
      `expected a datatype's IRI${isName ? ' in angle brackets' : ''} after "^^"`,
      carets,
      token.end,
    );
  }
}
