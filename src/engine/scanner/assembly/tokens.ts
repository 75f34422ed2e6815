// Each function here takes one token, and returns false if it is unusual or must be parsed. The caller judges what is
// inside a term, so these only have to find its end.
import { DATATYPE, LANGUAGE_TAG, LINE, LITERAL, PARSE, SKIP, SUBJECT } from '../protocol';
import {
  APOSTROPHE,
  AT_SIGN,
  BACKSLASH,
  byteAt,
  CARET,
  CARRIAGE_RETURN,
  COLON,
  DOT,
  endOfIri,
  endOfPlainText,
  endOfWord,
  GREATER_THAN,
  HASH,
  HYPHEN,
  isInRange,
  LESS_THAN,
  LINE_FEED,
  QUOTE,
  SMALL_A,
  SMALL_BIT,
  SPACE,
  TAB,
  UNDERSCORE,
  ZERO,
} from './bytes';
import { follow } from './caller';
import { remembersVerdicts, verdictOn } from './term-table';

// Words of four or eight letters, as the little-endian numbers that their bytes are.
const TRUE: u32 = 0x65757274;
const FALS: u32 = 0x736c6166;
const GRAP: u32 = 0x50415247;
const IRI_LINT: u64 = 0x746e696c2d697269;

const CAPITAL_H = 0x48;
const CAPITAL_U = 0x55;
const SMALL_B = 0x62;
const SMALL_E = 0x65;
const SMALL_F = 0x66;
const SMALL_N = 0x6e;
const SMALL_R = 0x72;
const SMALL_T = 0x74;
const SMALL_U = 0x75;

/** The address of the next byte. */
export let at = 0;
export let lineStart = 0;
export let lineCount = 0;
export let iriCount = 0;

export function moveTo(start: i32): void {
  at = lineStart = start;
  lineCount = iriCount = 0;
}

export function take(byte: i32): bool {
  if (byteAt(at) !== byte) return false;
  at++;
  return true;
}

/** A caller that sees every use of a term is shown the shape of the statement too. */
export function shown(token: i32): bool {
  if (!remembersVerdicts) follow(token);
  return true;
}

/** A carriage return alone is left to the reader. */
export function lineBreak(): bool {
  const feed = byteAt(at) === CARRIAGE_RETURN ? at + 1 : at;
  if (byteAt(feed) !== LINE_FEED) return false;
  at = lineStart = feed + 1;
  lineCount++;
  return true;
}

/** Passes over spaces and tabs, and gives the byte after them. */
export function skipBlanks(): i32 {
  let next = at;
  while (byteAt(next) === SPACE || byteAt(next) === TAB) next++;
  return byteAt((at = next));
}

/** Passes over white space and comments, and gives the byte after them. */
export function skipSpace(): i32 {
  let next = skipBlanks();
  while (next === HASH ? comment() : next <= CARRIAGE_RETURN && lineBreak()) next = skipBlanks();
  return next;
}

/** The reader must see a suppression comment, so that is not taken. */
export function comment(): bool {
  let end = at;
  for (; byteAt(end) !== LINE_FEED && byteAt(end) !== CARRIAGE_RETURN; end++) {
    if (load<u64>(end) === IRI_LINT) return false;
  }
  at = end;
  return true;
}

function judged(end: i32, kind: i32): i32 {
  const verdict = end > at ? verdictOn(at, end, kind) : PARSE;
  at = end;
  iriCount++;
  return verdict;
}

export function lineOfList(): bool {
  const end = endOfIri(at);
  const isWhole = byteAt(end) === LINE_FEED || byteAt(end) === CARRIAGE_RETURN;
  return isWhole && byteAt(at) !== HASH && judged(end, LINE) === SKIP;
}

/** The end of the IRI, prefixed name or other word that begins here. It is `at` if there is none. */
export function endOfTerm(): i32 {
  return byteAt(at) === LESS_THAN ? endOfIriref() : endOfName();
}

function endOfIriref(): i32 {
  const closing = endOfIri(at + 1);
  if (byteAt(closing) !== GREATER_THAN) return at;
  // In <a>b>, the reader takes the second ">" for the end.
  return byteAt(closing + 1) > SPACE && byteAt(endOfIri(closing + 1)) === GREATER_THAN ? at : closing + 1;
}

function endOfName(): i32 {
  let end = endOfWord(at);
  while (byteAt(end) === BACKSLASH && byteAt(end + 1) > SPACE) end = endOfWord(end + 2);
  // A name may hold dots, but a final one ends the statement.
  while (end > at && byteAt(end - 1) === DOT && byteAt(end - 2) !== BACKSLASH) end--;
  return end;
}

export function iri(position: i32): bool {
  return judged(endOfTerm(), position) !== PARSE;
}

/** An IRI, or a blank node whose label has only ASCII letters, digits, "_" and "-". */
export function node(position: i32): bool {
  if (byteAt(at) !== UNDERSCORE) return iri(position);
  const end = endOfName();
  if (byteAt(at + 1) !== COLON || end === at + 2 || byteAt(at + 2) === HYPHEN) return false;
  for (at += 2; at < end; at++) {
    const byte = byteAt(at);
    if (!(isDigit(byte) || isInRange(byte | SMALL_BIT, SMALL_A, 26) || byte === UNDERSCORE || byte === HYPHEN))
      return false;
  }
  return position !== SUBJECT || shown(DOT);
}

export function keywordA(): bool {
  return byteAt(at + 1) <= SPACE && take(SMALL_A) && shown(SMALL_A);
}

export function keywordGraph(): bool {
  if (load<u32>(at) !== GRAP || byteAt(at + 4) !== CAPITAL_H || byteAt(at + 5) > SPACE) return false;
  at += 5;
  return true;
}

/** A boolean, or a number without "+". It takes nothing if the next token is none of these. */
export function bareLiteral(): bool {
  let end = at;
  if (load<u32>(at) === TRUE) end += 4;
  else if (load<u32>(at) === FALS && byteAt(at + 4) === SMALL_E) end += 5;
  else end = endOfNumber();
  if (end === at || end !== endOfName()) return false;
  at = end;
  return true;
}

function endOfNumber(): i32 {
  const digits = byteAt(at) === HYPHEN ? at + 1 : at;
  let end = endOfDigits(digits);
  if (end === digits) return at;
  if (byteAt(end) === DOT && isDigit(byteAt(end + 1))) end = endOfDigits(end + 1);
  const exponent = byteAt(end + 1) === HYPHEN ? end + 2 : end + 1;
  return (byteAt(end) | SMALL_BIT) === SMALL_E && isDigit(byteAt(exponent)) ? endOfDigits(exponent) : end;
}

function endOfDigits(start: i32): i32 {
  while (isDigit(byteAt(start))) start++;
  return start;
}

function isDigit(byte: i32): bool {
  return isInRange(byte, ZERO, 10);
}

/** A string with its language tag or datatype. */
export function literal(allowsLongStrings: bool): bool {
  const start = at;
  const quote = byteAt(at);
  const isLong = allowsLongStrings && isTripled(quote);
  const quoteCount = isLong ? 3 : 1;
  at += quoteCount;
  if (!stringContent(quote, isLong)) return false;
  const end = at;
  at += quoteCount;

  if (byteAt(at) === AT_SIGN) {
    const tag = at++;
    return verdictOn(tag, (at = endOfName()), LANGUAGE_TAG) === SKIP;
  }
  if (!take(CARET)) return true;
  const verdict = take(CARET) ? judged(endOfTerm(), DATATYPE) : PARSE;
  if (verdict === SKIP || verdict === PARSE) return verdict === SKIP;
  iriCount++;
  return verdictOn(start + quoteCount, end, LITERAL) === SKIP;
}

export function isQuote(byte: i32): bool {
  return byte === QUOTE || byte === APOSTROPHE;
}

function isTripled(quote: i32): bool {
  return byteAt(at + 1) === quote && byteAt(at + 2) === quote;
}

/** Goes on to the closing quote. */
function stringContent(quote: i32, isLong: bool): bool {
  while (true) {
    at = endOfPlainText(at, quote);
    const byte = byteAt(at);
    if (byte === quote && (!isLong || isTripled(quote))) return true;
    if (byte === quote || byte === TAB) at++;
    else if (!(byte === BACKSLASH ? escape() : isLong && lineBreak())) return false;
  }
}

// ECHAR | UCHAR, for a character that is no surrogate and not past U+10FFFF
function escape(): bool {
  const letter = byteAt(at + 1);
  at += 2;
  if (letter !== SMALL_U && letter !== CAPITAL_U) return isEscapedByEchar(letter);
  let codePoint: u32 = 0;
  for (const end = at + (letter === SMALL_U ? 4 : 8); at < end; at++) {
    const byte = byteAt(at);
    if (!isDigit(byte) && !isInRange(byte | SMALL_BIT, SMALL_A, 6)) return false;
    codePoint = codePoint * 16 + (isDigit(byte) ? byte - ZERO : (byte | SMALL_BIT) - SMALL_A + 10);
  }
  return codePoint < 0xd800 || (codePoint > 0xdfff && codePoint <= 0x10ffff);
}

function isEscapedByEchar(byte: i32): bool {
  const isControl = byte === SMALL_N || byte === SMALL_T || byte === SMALL_R || byte === SMALL_B || byte === SMALL_F;
  return isControl || isQuote(byte) || byte === BACKSLASH;
}
