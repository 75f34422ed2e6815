// The searches that take most of the time. Each looks at 16 bytes at once.

export const TAB = 0x09;
export const LINE_FEED = 0x0a;
export const CARRIAGE_RETURN = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const HASH = 0x23;
const PERCENT = 0x25;
export const APOSTROPHE = 0x27;
export const OPENING_PARENTHESIS = 0x28;
export const CLOSING_PARENTHESIS = 0x29;
export const COMMA = 0x2c;
export const HYPHEN = 0x2d;
export const DOT = 0x2e;
export const SLASH = 0x2f;
export const ZERO = 0x30;
export const COLON = 0x3a;
export const SEMICOLON = 0x3b;
export const LESS_THAN = 0x3c;
export const GREATER_THAN = 0x3e;
export const AT_SIGN = 0x40;
export const OPENING_BRACKET = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSING_BRACKET = 0x5d;
export const CARET = 0x5e;
export const UNDERSCORE = 0x5f;
export const SMALL_A = 0x61;
export const OPENING_BRACE = 0x7b;
export const CLOSING_BRACE = 0x7d;

/** Setting this bit turns a capital ASCII letter into a small one. */
export const SMALL_BIT = 0x20;
export const VECTOR_LENGTH = 16;

export function byteAt(at: i32): i32 {
  return load<u8>(at);
}

/** Whether a byte is one of the `count` values from `first` on. */
export function isInRange(byte: i32, first: i32, count: i32): bool {
  return <u32>(byte - first) < <u32>count;
}

function whereEqual(bytes: v128, byte: i32): v128 {
  return i8x16.eq(bytes, i8x16.splat(<i8>byte));
}

function whereInRange(bytes: v128, first: i32, count: i32): v128 {
  return i8x16.lt_u(i8x16.sub(bytes, i8x16.splat(<i8>first)), i8x16.splat(<i8>count));
}

/** "_" counts as a letter. */
function whereAlphanumeric(bytes: v128): v128 {
  const letters = whereInRange(v128.or(bytes, i8x16.splat(<i8>SMALL_BIT)), SMALL_A, 26);
  return v128.or(v128.or(letters, whereEqual(bytes, UNDERSCORE)), whereInRange(bytes, ZERO, 10));
}

/** Goes back from `end` over letters, digits and "_-.,()", but not far past `limit`. */
export function startOfName(end: i32, limit: i32): i32 {
  for (; end > limit; end -= VECTOR_LENGTH) {
    const bytes = v128.load(end - VECTOR_LENGTH);
    const marks = v128.or(whereInRange(bytes, OPENING_PARENTHESIS, 2), whereInRange(bytes, COMMA, 3));
    const found = i8x16.bitmask(v128.not(v128.or(whereAlphanumeric(bytes), marks)));
    if (found !== 0) return end - clz(found << VECTOR_LENGTH);
  }
  return end;
}

/** Finds the next space, control character, angle bracket or double quote. */
export function endOfIri(at: i32): i32 {
  let found = 0;
  for (at -= VECTOR_LENGTH; found === 0;) {
    const bytes = v128.load((at += VECTOR_LENGTH));
    const brackets = v128.or(whereEqual(bytes, LESS_THAN), whereEqual(bytes, GREATER_THAN));
    found = i8x16.bitmask(v128.or(brackets, v128.or(whereInRange(bytes, 0, SPACE + 1), whereEqual(bytes, QUOTE))));
  }
  return at + ctz(found);
}

/** Finds the next quote of the given kind, backslash, or byte up to a carriage return. */
export function endOfPlainText(at: i32, quote: i32): i32 {
  let found = 0;
  for (at -= VECTOR_LENGTH; found === 0;) {
    const bytes = v128.load((at += VECTOR_LENGTH));
    const marks = v128.or(whereEqual(bytes, quote), whereEqual(bytes, BACKSLASH));
    found = i8x16.bitmask(v128.or(marks, whereInRange(bytes, 0, CARRIAGE_RETURN + 1)));
  }
  return at + ctz(found);
}

/** Passes over letters, digits, "_-.:%" and all that is beyond ASCII. */
export function endOfWord(at: i32): i32 {
  let found = 0;
  for (at -= VECTOR_LENGTH; found === 0;) {
    const bytes = v128.load((at += VECTOR_LENGTH));
    const marks = v128.or(whereEqual(bytes, PERCENT), whereEqual(bytes, COLON));
    const ascii = v128.or(v128.or(whereAlphanumeric(bytes), marks), whereInRange(bytes, HYPHEN, 2));
    // The mask takes the highest bit of each byte, which every byte beyond ASCII has.
    found = i8x16.bitmask(v128.not(v128.or(ascii, bytes)));
  }
  return at + ctz(found);
}
