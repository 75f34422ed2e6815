import type { Span } from '../../util/edits';

/**
 * The kind of a punctuation mark or keyword is its own text. The other kinds are:
 *
 *     iriref     <http://example.org/>       string   "a", in single or double quotes
 *     name       ex:a                        literal  """a""", "a"@en or "1"^^xsd:int
 *     namespace  ex:                         bare     1.5 or true
 *     blank      _:a                         invalid  text that no rule of the grammar accepts
 *     eol        a line break in N-Triples   eof      the end of the file
 */
export type Kind = string;

/** A syntax error within one token, such as a bad escape. The statement around it can still be parsed. */
export interface TokenError extends Span {
  readonly message: string;
}

export class Token implements Span {
  error: TokenError | undefined;
  datatype: Token | undefined;

  /** The inner span leaves out brackets, quotes and a name's prefix. */
  constructor(
    public kind: Kind,
    readonly start: number,
    public end: number,
    readonly innerStart = start,
    readonly innerEnd = end,
  ) {}

  /** Records an error, unless the token already has one. */
  withError(message: string, start = this.start, end = this.end): this {
    this.error ??= { message, start, end };
    return this;
  }
}

/** Returned in place of a token whose end cannot be known until the next chunk arrives. */
export const INCOMPLETE = new Token('invalid', 0, 0);

/** A scanner never looks past the line on which its token ends, nor more than this far past the token. */
export const MAX_LOOKAHEAD = 1024;
