import { looksLikeIri } from '../../guess/iri-start';
import { PLACEHOLDER_AFTER_NAME } from '../../guess/templates';
import { endOfMatch } from '../lines';
import { NAME_CHARACTERS } from '../name-characters';
import { scanIriref } from '../turtle/iriref';
import { PN_PREFIX, scanBlankNode, scanPrefixedName, withoutFinalDots } from '../turtle/names';
import { BaseLexer } from '../turtle/base-lexer';
import { scanString } from '../turtle/strings';
import type { TurtleTerms } from '../turtle/terms';
import { INCOMPLETE, Token } from '../turtle/token';
import type { Language } from './languages';
import { scanOwlString, scanQuotedLabel } from './strings';

// The backslash is let in for the sake of \u escapes.
const IRIREF_TEXT = /[^\0- <>"{}|^`]*/y;
const NEXT_WORD = /[ \t]{0,16}\S{0,64}/y;
const PUNCTUATION = /<<\(?|\)>>|>>|\{\||\|\}|[.;,()[\]{}=/|!^~]/y;
const AT_WORD = /@[A-Za-z\d-]*/y;
// A variable or a number is taken whole, so that no name is found in its middle.
const VARIABLE_OR_NUMBER = new RegExp(`[?$_][${NAME_CHARACTERS}]*|\\.?\\d\\w*`, 'y');

/**
 * Splits text into the tokens that bear on IRIs. They have the kinds that Turtle's have, and those of the language's
 * keywords. A variable or a number is a `term`, any other word is a `word`, and what bears on no IRI is `other`.
 */
export class Lexer extends BaseLexer {
  constructor(
    text: string,
    isLast: boolean,
    private readonly language: Language,
    private readonly terms: Pick<TurtleTerms, 'isDeclared' | 'isInDirective'>,
  ) {
    super(text, isLast, false);
  }

  protected scan(at: number): Token {
    const { text } = this;
    if (at === text.length) return new Token('eof', at, at);
    const first = text.charAt(at);
    switch (first) {
      case '#': // `skipSpace` stopped here because the chunk ends in this comment.
        return INCOMPLETE;
      case '<':
        return this.#irirefOrOperator(at);
      case '"':
      case "'":
        return this.#literal(at);
      case '@':
        return this.#word(at, endOfMatch(AT_WORD, text, at));
    }
    if (text.startsWith('_:', at)) return scanBlankNode(text, at, this.limit);
    const wordEnd = endOfMatch(PN_PREFIX, text, at);
    if (wordEnd > at || first === ':') return this.#nameOrWord(at, wordEnd);
    const end = endOfMatch(VARIABLE_OR_NUMBER, text, at);
    if (end === at) return this.#punctuation(at);
    // A "?" alone makes a step of a property path optional.
    return new Token(first === '?' && end === at + 1 ? 'other' : 'term', at, end);
  }

  #punctuation(at: number): Token {
    const end = endOfMatch(PUNCTUATION, this.text, at);
    return end > at ? new Token(this.text.slice(at, end), at, end) : new Token('other', at, at + 1);
  }

  #irirefOrOperator(start: number): Token {
    const { text, language } = this;
    const inner = start + 1;
    // "<<" opens a quoted triple, except in ?a<<http://example.org/>.
    if (text[inner] === '<')
      return this.#isAddressAt(inner + 1) ? new Token('other', start, inner) : this.#punctuation(start);
    const stop = endOfMatch(IRIREF_TEXT, text, inner);
    if (stop >= this.limit) return INCOMPLETE;
    if (!this.#isAddressAt(inner) && language.isOperator(text.slice(inner, stop + 1))) {
      return new Token('other', start, inner);
    }
    // Turtle would take the second ">" of <a>>=… for the end of the IRI.
    const isClosed = text[stop] === '>' && language.hasGreaterThan;
    return isClosed ? new Token('iriref', start, stop + 1, inner, stop) : scanIriref(text, start, this.limit);
  }

  /** No expression begins like an IRI, so a "<" before one opens it even where the grammar's IRIREF does not match. */
  #isAddressAt(at: number): boolean {
    const ahead = this.text.slice(at, endOfMatch(NEXT_WORD, this.text, at)).trimStart();
    // These may be what "<" compares with: a string, an IRI in brackets of its own, and a name such as doi:a.
    const prefix = /^\w+(?=:\w)/.exec(ahead)?.[0];
    if (/^["'<]/.test(ahead) || (prefix !== undefined && this.terms.isDeclared(prefix))) return false;
    return looksLikeIri(ahead);
  }

  /** A string and its datatype are one token, as the datatype tells whether the string is an IRI. */
  #literal(start: number): Token {
    const { text, limit } = this;
    const { hasOwlStrings } = this.language;
    if (hasOwlStrings && text[start] === "'") return scanQuotedLabel(text, start);
    const token = hasOwlStrings
      ? scanOwlString(text, start, limit)
      : scanString(text, start, limit, false, this.unclosedQuotes);
    if (token.kind === 'invalid') return token;
    const next = this.skipSpace(token.end);
    if (next >= limit || text[next] === '#') return INCOMPLETE;
    if (text[token.end] === '@') token.end = endOfMatch(AT_WORD, text, token.end);
    if (!text.startsWith('^^', next)) return token;
    const datatypeStart = this.skipSpace(next + 2);
    // A string cannot be a datatype, and scanning a chain of them would recurse.
    if (/["']/.test(text.charAt(datatypeStart))) return token;
    const datatype = this.tokenAt(datatypeStart);
    if (datatype === INCOMPLETE) return INCOMPLETE;
    if (datatype.kind !== 'iriref' && datatype.kind !== 'name') return token;
    token.kind = 'literal';
    token.datatype = datatype;
    token.end = datatype.end;
    return token;
  }

  #nameOrWord(start: number, wordEnd: number): Token {
    const { text, language, terms } = this;
    if (wordEnd >= this.limit) return INCOMPLETE;
    if (text[wordEnd] !== ':' || (wordEnd > start && text[wordEnd - 1] === '.')) {
      return this.#word(start, withoutFinalDots(text, start, wordEnd));
    }
    const prefix = text.slice(start, wordEnd);
    const isUndeclared = !terms.isInDirective && !terms.isDeclared(prefix);
    const keyword = isUndeclared ? language.keywords.get(`${prefix.toLowerCase()}:`) : undefined;
    if (keyword) return new Token(keyword, start, wordEnd + 1);

    const token = scanPrefixedName(text, start, this.limit)!;
    if (token === INCOMPLETE || terms.isInDirective) return token;
    // Tools add keywords of their own to Manchester syntax, such as "SuperClassOf:".
    const isUnknownKeyword = language.reservedWords && isUndeclared && token.kind === 'namespace';
    const isUnfinished = language.hasTemplates && endOfMatch(PLACEHOLDER_AFTER_NAME, text, token.end) > token.end;
    return isUnknownKeyword || isUnfinished ? new Token('word', start, token.end) : token;
  }

  #word(start: number, end: number): Token {
    const { keywords, reservedWords } = this.language;
    const word = this.text.slice(start, end);
    const isSimpleName = reservedWords?.has(word) === false && !word.startsWith('@') && this.terms.isDeclared('');
    return new Token(isSimpleName ? 'name' : (keywords.get(word.toLowerCase()) ?? 'word'), start, end);
  }
}
