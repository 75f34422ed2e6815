import type { Edit } from '../../util/edits';
import { findEscapes } from '../escape-list';
import type { Value } from '../fields/value';
import { endOfMatch, indexOfAny } from '../lines';
import { syntaxError, type ParseError } from '../reader';

/** A word is any run of text outside quotes: a number, a literal or a mistake. */
type Kind = '{' | '}' | '[' | ']' | ',' | ':' | 'string' | 'word' | 'end';

const ESCAPE = /\\(?:["\\/bfnrt]|u[\dA-Fa-f]{4})/g;
/** The repetition is bounded because the engine keeps a stack entry for each round. */
export const STRING_TEXT = new RegExp(String.raw`[^"\\\x00-\x1F]*(?:${ESCAPE.source}[^"\\\x00-\x1F]*){0,1000}`, 'y');
/** The source of a pattern for the values that are no string, object or array. */
export const LITERAL = String.raw`true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?`;
const WORD_STOP = /[ \t\r\n,[\]{}"]|:(?!\/)/g;

const BAD_ESCAPE = 'this backslash begins no JSON escape; a backslash is written \\\\';
const RAW_CONTROL = 'a control character in a string must be escaped';

/** A token of RFC 8259 §2. A string's span leaves out its quotes. */
export class Token implements Value {
  constructor(
    readonly kind: Kind,
    /** The text that the positions count in. */
    readonly source: string,
    readonly start: number,
    readonly end: number,
    /** Where the next token may begin. */
    readonly next: number,
    /** A string's escapes are undone, unless it has an error. */
    readonly text: string,
    /** The first thing wrong with a string. */
    readonly parseError?: ParseError,
    /** Whether a colon follows a string on its line. */
    readonly isBeforeColon = false,
  ) {}

  /** The escapes are found anew on each request, since most strings are never asked for theirs. */
  get escapes(): readonly Edit[] | undefined {
    return this.text.length === this.end - this.start ? undefined : findEscapes(this.source, this, ESCAPE, decodeJson);
  }
}

/** The next token, or `undefined` if the text stops too soon to tell. */
export function nextToken(text: string, from: number, isLast: boolean): Token | undefined {
  let start = from;
  while (isWhitespace(text.charCodeAt(start))) start++;
  const first = text[start];
  switch (first) {
    case undefined:
      return isLast ? plainToken('end', text, start, '') : undefined;
    case '"':
      return stringToken(text, start + 1, isLast);
    case '{':
    case '}':
    case '[':
    case ']':
    case ',':
    case ':':
      return plainToken(first, text, start, first);
    default: {
      const end = indexOfAny(text, WORD_STOP, start + 1);
      return end + 1 < text.length || isLast ? plainToken('word', text, start, text.slice(start, end)) : undefined;
    }
  }
}

/** The token for a string that is known to be valid, from the text between its quotes. */
export function stringOf(source: string, start: number, written: string): Token {
  const end = start + written.length;
  return new Token('string', source, start, end, end + 1, decodeJson(written));
}

export const encodeJson = (text: string): string => JSON.stringify(text).slice(1, -1);

function decodeJson(text: string): string {
  return text.includes('\\') ? (JSON.parse(`"${text}"`) as string) : text;
}

function isWhitespace(code: number): boolean {
  return code === 0x20 || code === 0x0a || code === 0x0d || code === 0x09;
}

function plainToken(kind: Kind, source: string, start: number, text: string): Token {
  const end = start + text.length;
  return new Token(kind, source, start, end, end, text);
}

/**
 * A string ends with its line at the latest, and not at a quote that more text follows. That way a missing or stray
 * quote is one error, and does not turn the rest of the file inside out.
 */
function stringToken(source: string, start: number, isLast: boolean): Token | undefined {
  let parseError: ParseError | undefined;
  for (let from = start; ;) {
    const end = endOfMatch(STRING_TEXT, source, from);
    const stop = source[end];
    if (stop === '\\' && end > from) {
      from = end;
      continue;
    }
    from = end + 1;
    if (stop !== undefined && stop !== '"' && stop !== '\r' && stop !== '\n') {
      parseError ??= syntaxError(end, from, stop === '\\' ? BAD_ESCAPE : RAW_CONTROL);
      continue;
    }
    let next = end;
    let follower = stop;
    if (stop === '"') {
      next = from;
      while (source[from] === ' ' || source[from] === '\t') from++;
      follower = source[from];
    } else {
      parseError ??= syntaxError(start - 1, start, 'this string is not closed on its line');
    }
    if (follower === undefined && !isLast) return undefined;
    if (mayFollowString(follower, from > next)) {
      const written = source.slice(start, end);
      const text = parseError ? written : decodeJson(written);
      return new Token('string', source, start, end, next, text, parseError, follower === ':');
    }
    parseError ??= syntaxError(end, next, 'this quote needs a backslash before it, or a comma or colon after it');
  }
}

/** After a space, a quote is taken for the next string after a lost comma, and a slash for a comment. */
function mayFollowString(character: string | undefined, isAfterSpace: boolean): boolean {
  return character === undefined || ',:}]{[\r\n'.includes(character) || (isAfterSpace && '"/'.includes(character));
}
