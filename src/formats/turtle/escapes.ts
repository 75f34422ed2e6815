import { quote } from '../../util/describe';
import { shifted, type Edit } from '../../util/edits';
import { findEscapes } from '../escape-list';
import type { TokenError } from './token';

// UCHAR ::= '\u' HEX HEX HEX HEX | '\U' HEX HEX HEX HEX HEX HEX HEX HEX, up to U+10FFFF
const UCHAR = String.raw`\\u[0-9A-Fa-f]{4}|\\U00(?:0[0-9A-Fa-f]|10)[0-9A-Fa-f]{4}`;
// ECHAR ::= '\' [tbnrf"'\]
const ECHAR = String.raw`\\[tbnrf"'\\]`;
// PN_LOCAL_ESC ::= '\' ( '_' | '~' | '.' | '-' | '!' | '$' | '&' | "'" | '(' | ')' | '*' | '+' | ',' | ';' | '=' | '/' | '?' | '#' | '@' | '%' )
export const LOCAL_ESCAPABLE = "[_~.\\-!$&'()*+,;=/?#@%]";

const STRING_ESCAPE = new RegExp(`${UCHAR}|${ECHAR}`, 'y');
const SURROGATE_ESCAPE = /\\(?:u|U0000)[Dd][89A-Fa-f]/y;
const HAS_SURROGATE_ESCAPE = new RegExp(SURROGATE_ESCAPE.source);
/** The repetition is bounded because the engine keeps a stack entry for each round. */
export const VALID_ESCAPES = new RegExp(`(?:(?!${SURROGATE_ESCAPE.source})(?:${STRING_ESCAPE.source})){1,1000}`, 'y');
const CONTROLS: Readonly<Record<string, string>> = { t: '\t', b: '\b', n: '\n', r: '\r', f: '\f' };

/** What a UCHAR, an ECHAR or an escape in a local name stands for. */
export function unescape(escape: string): string {
  if (escape.length > 2) return String.fromCodePoint(parseInt(escape.slice(2), 16));
  return CONTROLS[escape.charAt(1)] ?? escape.charAt(1);
}

/** Returns the error, if any, in the escape that begins at a backslash in a string. */
export function checkEscape(text: string, at: number): TokenError | undefined {
  STRING_ESCAPE.lastIndex = SURROGATE_ESCAPE.lastIndex = at;
  if (STRING_ESCAPE.test(text)) {
    if (!SURROGATE_ESCAPE.test(text)) return undefined;
    const message = 'an escape names a surrogate, which is no character; write one \\U escape of eight digits';
    return { message, start: at, end: STRING_ESCAPE.lastIndex };
  }
  const written = /^\\(?:u\w{0,4}|U\w{0,8}|[!-~]?)/.exec(text.slice(at, at + 10))?.[0] ?? '\\';
  return { message: `${quote(written)} is no escape; write a backslash as \\\\`, start: at, end: at + written.length };
}

function asUchar(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`;
}

function encodeInIriref(text: string): string {
  return text.replace(/[\0- <>"{}|^`\\]/g, asUchar);
}

function encodeInString(text: string): string {
  return text.replace(/["'\\]/g, '\\$&').replace(/[\r\n]/g, asUchar);
}

const NEEDS_LOCAL_ESCAPE = new RegExp(`(?!_|%[0-9A-Fa-f]{2})${LOCAL_ESCAPABLE}`, 'g');

function encodeInName(text: string): string {
  return text.replace(NEEDS_LOCAL_ESCAPE, '\\$&');
}

/** How one kind of token escapes its text. */
export interface Escaping {
  /** Matches every escape, and has the global flag. It is absent if the token has no escapes. */
  readonly pattern?: RegExp;
  readonly encode: (text: string) => string;
}

export type Escapings = Readonly<Record<'iriref' | 'name' | 'string', Escaping>>;

export const TURTLE_ESCAPINGS = {
  iriref: { pattern: new RegExp(UCHAR, 'g'), encode: encodeInIriref },
  name: { pattern: new RegExp(`\\\\${LOCAL_ESCAPABLE}`, 'g'), encode: encodeInName },
  string: { pattern: new RegExp(STRING_ESCAPE, 'g'), encode: encodeInString },
} satisfies Escapings;

/** The escapes in a token's inner text, which begins at `offset`. */
export function escapesIn(inner: string, offset: number, kind: keyof Escapings): Edit[] {
  const escapes = findEscapes(inner, { start: 0, end: inner.length }, TURTLE_ESCAPINGS[kind].pattern, unescape);
  return escapes.map((escape) => shifted(escape, offset));
}

/** The inner text of a token without its escapes. It is `undefined` if one names a surrogate, which is an error. */
export function withoutEscapes(inner: string, kind: keyof Escapings): string | undefined {
  if (!inner.includes('\\')) return inner;
  return HAS_SURROGATE_ESCAPE.test(inner) ? undefined : inner.replace(TURTLE_ESCAPINGS[kind].pattern, unescape);
}
