import { requireString } from './arguments';

const TAIL = '%[89AB][0-9A-F]';

/** One escaped character beyond ASCII, in upper case: UTF8-2, UTF8-3 and UTF8-4 of RFC 3629 §4. */
export const ESCAPED_NON_ASCII =
  `(?:%C[2-9A-F]${TAIL}|%D[0-9A-F]${TAIL}` +
  `|%E0%[AB][0-9A-F]${TAIL}|%ED%[89][0-9A-F]${TAIL}|%E[1-9ABCEF]${TAIL}${TAIL}` +
  `|(?:%F0%[9AB][0-9A-F]|%F[1-3]${TAIL}|%F4%8[0-9A-F])${TAIL}${TAIL})`;

export const ESCAPED_CHARACTER = new RegExp(`%[0-7][0-9A-F]|${ESCAPED_NON_ASCII}`, 'gi');

// pct-encoded = "%" HEXDIG HEXDIG
export const BARE_PERCENT = /%(?![0-9A-Fa-f]{2})/g;

const LONE_SURROGATE = /[\uD800-\uDFFF]/gu;
const ASCII_ESCAPES = Array.from({ length: 128 }, (_, code) => `%${code.toString(16).toUpperCase().padStart(2, '0')}`);

// What `encodeURIComponent` leaves unescaped
const KEPT_BY_ENGINE = /[\w!'()*.~-]/;

/** Decodes the escapes that form legal UTF-8. Other escapes, and `+`, stay as written. */
export function decodeComponent(text: string): string {
  requireString(text);
  return text.includes('%') ? text.replace(ESCAPED_CHARACTER, decodeURIComponent) : text;
}

/** Escapes every character as UTF-8; a lone surrogate, which has no UTF-8, as U+FFFD. */
export function percentEncode(text: string): string {
  if (text.length === 1 && text < '\x80') return ASCII_ESCAPES[text.charCodeAt(0)]!;
  const whole = text.replace(LONE_SURROGATE, '\uFFFD');
  if (!KEPT_BY_ENGINE.test(whole)) return encodeURIComponent(whole);
  return whole.replace(/[^]/gu, (character) => ASCII_ESCAPES[character.charCodeAt(0)] ?? encodeURIComponent(character));
}

/** Step 2 of RFC 3987 §3.1. */
export function encodeNonAscii(text: string): string {
  return text.replace(/[^\0-\x7F]+/g, percentEncode);
}

export function upperCaseEscapes(text: string): string {
  return text.includes('%') ? text.replace(/%[0-9a-f]{2}/gi, (escape) => escape.toUpperCase()) : text;
}

/** Lowers ASCII letters, except in escapes. */
export function lowerCaseLetters(text: string): string {
  if (!/[A-Z]/.test(text)) return text;
  return text.replace(/(%[0-9A-Fa-f]{2})|[A-Z]+/g, (letters, escape?: string) => escape ?? letters.toLowerCase());
}
