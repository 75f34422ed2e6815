import type { Span } from '../../util/edits';
import { endOfLine, wholeLinesLength } from '../lines';
import type { Sink } from '../reader';
import { INCOMPLETE, MAX_LOOKAHEAD, type Token } from './token';

const TAB = 9;
const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SPACE = 32;
const HASH = 35;

/** What the lexers of Turtle and of the languages like it have in common. A lexer works on one chunk of a file. */
export abstract class BaseLexer {
  /** A token that ends at or before this position is the same whatever text comes next. */
  protected readonly limit: number;
  /** The quotes of long strings that were searched to the end of the file in vain, which need not be done twice. */
  protected readonly unclosedQuotes = new Set<string>();
  readonly #suppressionComments: Span[] = [];

  constructor(
    protected readonly text: string,
    isLast: boolean,
    /** Whether a line break is a token, as in N-Triples, rather than white space. */
    protected readonly isLineBased: boolean,
  ) {
    this.limit = isLast ? text.length + 1 : Math.max(wholeLinesLength(text), text.length - MAX_LOOKAHEAD);
  }

  /** Returns the position after any white space and comments. It stops at a comment that the chunk cuts off. */
  skipSpace(at: number): number {
    const { text } = this;
    for (; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code === SPACE || code === TAB) continue;
      if (code === HASH) {
        const end = endOfLine(text, at);
        if (end >= this.limit) break;
        this.#noteComment(at, end);
        at = end - 1;
      } else if (this.isLineBased || (code !== LINE_FEED && code !== CARRIAGE_RETURN)) {
        break;
      }
    }
    return at;
  }

  tokenAt(at: number): Token {
    const token = at < this.limit ? this.scan(at) : INCOMPLETE;
    return token.end > this.limit ? INCOMPLETE : token;
  }

  /** Comments past the consumed text are left out, since they are scanned again with the next chunk. */
  reportComments(sink: Sink, consumed: number): void {
    for (const comment of this.#suppressionComments) if (comment.end <= consumed) sink.comment(comment);
  }

  protected abstract scan(at: number): Token;

  #noteComment(start: number, end: number): void {
    // The space after a string is skipped twice: once to look for its datatype, and once to reach the next token.
    const isNew = start >= (this.#suppressionComments.at(-1)?.end ?? 0);
    if (isNew && this.text.slice(start, end).includes('iri-lint-')) this.#suppressionComments.push({ start, end });
  }
}
