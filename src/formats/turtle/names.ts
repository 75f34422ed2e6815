import { endOfMatch } from '../lines';
import { NAME_CHARACTERS as PN_CHARS, NAME_LETTERS as PN_CHARS_BASE } from '../name-characters';
import { LOCAL_ESCAPABLE } from './escapes';
import { Token, INCOMPLETE } from './token';

export const PN_PREFIX = new RegExp(`[${PN_CHARS_BASE}][${PN_CHARS}.]*`, 'y');
const BLANK_NODE_LABEL = new RegExp(`_:[${PN_CHARS_BASE}_0-9][${PN_CHARS}.]*`, 'y');
const LOCAL_START = new RegExp(`[${PN_CHARS_BASE}_:0-9][${PN_CHARS}.:]*`, 'y');
const LOCAL_AFTER_PLX = new RegExp(`(?:%[0-9A-Fa-f]{2}|\\\\${LOCAL_ESCAPABLE})[${PN_CHARS}.:]*`, 'y');
const INVALID_RUN = /[^][^\s<"]*/y;

const IS_ASCII_NAME_CHARACTER = Uint8Array.from({ length: 128 }, (_, code) =>
  Number(/[\w-]/.test(String.fromCharCode(code))),
);

const KEYWORDS = new Set(['PREFIX', 'BASE', 'VERSION', 'GRAPH']);

/** A name may hold dots, but a final one ends the statement. */
export function withoutFinalDots(text: string, start: number, end: number): number {
  while (end > start + 1 && text[end - 1] === '.' && text[end - 2] !== '\\') end--;
  return end;
}

export function scanInvalid(text: string, start: number, limit: number): Token {
  const end = endOfMatch(INVALID_RUN, text, start);
  return end > limit ? INCOMPLETE : new Token('invalid', start, withoutFinalDots(text, start, end));
}

export function scanBlankNode(text: string, start: number, limit: number): Token {
  const end = endOfMatch(BLANK_NODE_LABEL, text, start);
  if (end === start) return scanInvalid(text, start, limit);
  return end > limit ? INCOMPLETE : new Token('blank', start, withoutFinalDots(text, start, end));
}

function endOfAsciiName(text: string, at: number): number {
  while (at < text.length && IS_ASCII_NAME_CHARACTER[text.charCodeAt(at)] === 1) at++;
  return at;
}

/** The fast path for a name such as `ex:a` before a space, comma or semicolon. A loop is faster here than a pattern. */
function scanPlainName(text: string, start: number): Token | undefined {
  const colon = endOfAsciiName(text, start);
  if (text[colon] !== ':' || text[colon + 1] === '-') return undefined;
  const end = endOfAsciiName(text, colon + 1);
  const next = text.charCodeAt(end);
  if (end === colon + 1 || !(next <= 32 || next === 44 || next === 59)) return undefined;
  return new Token('name', start, end, colon + 1);
}

/** Scans `ex:a` or `ex:`, if one begins here. The first character must not be a digit, "_" or "-". */
export function scanPrefixedName(text: string, start: number, limit: number): Token | undefined {
  const plain = scanPlainName(text, start);
  if (plain) return plain;
  const colon = endOfMatch(PN_PREFIX, text, start);
  if (colon > limit) return INCOMPLETE;
  if (text[colon] !== ':' || (colon > start && text[colon - 1] === '.')) return undefined;
  const localStart = colon + 1;
  let end = endOfMatch(LOCAL_START, text, localStart);
  while (text[end] === '%' || text[end] === '\\') {
    const further = endOfMatch(LOCAL_AFTER_PLX, text, end);
    if (further === end) break;
    end = further;
  }
  if (end > limit) return INCOMPLETE;
  return new Token(end > localStart ? 'name' : 'namespace', start, withoutFinalDots(text, start, end), localStart);
}

export function scanNameOrKeyword(text: string, start: number, limit: number): Token {
  return scanPrefixedName(text, start, limit) ?? scanKeyword(text, start) ?? scanInvalid(text, start, limit);
}

function scanKeyword(text: string, start: number): Token | undefined {
  const end = withoutFinalDots(text, start, endOfMatch(PN_PREFIX, text, start));
  const word = text.slice(start, end);
  if (word === 'a') return new Token('a', start, end);
  if (word === 'true' || word === 'false') return new Token('bare', start, end);
  const keyword = /^[a-z]{4,7}$/i.test(word) ? word.toUpperCase() : '';
  return KEYWORDS.has(keyword) ? new Token(keyword, start, end) : undefined;
}
