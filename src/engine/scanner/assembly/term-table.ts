// The distinct terms that the scanner has met, as they are written, each with a verdict for each kind of use.
// A term that is lost from the table is only judged again, so a slot holds the latest term that hashes to it.
import { ENTRIES, GRAPH, INPUT, LINE, PARSE, SKIP, SLOTS, STEM } from '../protocol';
import { byteAt, COLON, GREATER_THAN, HASH, SLASH, startOfName, VECTOR_LENGTH } from './bytes';
import { judge } from './caller';

const MAX_TERM_LENGTH = 4096;

// A slot is a term's hash, and then the address of its entry.
const SLOT_LENGTH = 8;
const SLOT_COUNT = (ENTRIES - SLOTS) / SLOT_LENGTH;
const ENTRY_IN_SLOT = 4;

// An entry is one byte of verdict for each kind, then the term's length, its serial number and its bytes.
const LENGTH_IN_ENTRY = 12;
const SERIAL_IN_ENTRY = 16;
const BYTES_IN_ENTRY = 20;
const NO_ENTRY = 0;
const NO_VERDICT = 0;

/** 2⁶⁴ divided by the golden ratio, as in Fibonacci hashing. */
const MULTIPLIER: u64 = 0x9e3779b97f4a7c15;

let endOfEntries = ENTRIES;
let lastSerial = 0;
export let remembersVerdicts: bool = true;

/** Empties the table. Unless `remembers` is set, every use of a term is judged from now on. */
export function resetTable(remembers: bool): void {
  if (endOfEntries > ENTRIES) memory.fill(SLOTS, 0, ENTRIES - SLOTS);
  endOfEntries = ENTRIES;
  remembersVerdicts = remembers;
}

export function verdictOn(start: i32, end: i32, kind: i32): i32 {
  if (end - start > MAX_TERM_LENGTH) return PARSE;
  const hash = hashOf(start, end - start);
  let entry = find(start, end - start, hash);
  if (entry === NO_ENTRY) {
    // Bare links never repeat, but their stems do.
    if (remembersVerdicts && (kind <= GRAPH || kind === LINE) && hasSkippedStem(start, end)) return SKIP;
    entry = add(start, end - start, hash);
  }
  if (load<u8>(entry + kind) === NO_VERDICT || !remembersVerdicts) {
    const serial = load<i32>(entry + SERIAL_IN_ENTRY);
    store<u8>(entry + kind, judge(start - INPUT, end - INPUT, kind, isAscii(start, end), serial));
  }
  return load<u8>(entry + kind);
}

function hasSkippedStem(start: i32, end: i32): bool {
  if (byteAt(end - 1) === GREATER_THAN) end--;
  const name = startOfName(end, start);
  const delimiter = byteAt(name - 1);
  const hasStem = name > start && name < end && (delimiter === SLASH || delimiter === HASH || delimiter === COLON);
  return hasStem && verdictOn(start, name + 1, STEM) === SKIP;
}

function slotOf(hash: i32): i32 {
  return SLOTS + (hash & (SLOT_COUNT - 1)) * SLOT_LENGTH;
}

function find(start: i32, length: i32, hash: i32): i32 {
  const entry = load<i32>(slotOf(hash) + ENTRY_IN_SLOT);
  return load<i32>(slotOf(hash)) === hash && entry !== NO_ENTRY && holds(entry, start, length) ? entry : NO_ENTRY;
}

function add(start: i32, length: i32, hash: i32): i32 {
  if (endOfEntries + BYTES_IN_ENTRY + length + VECTOR_LENGTH > INPUT) resetTable(remembersVerdicts);
  const entry = endOfEntries;
  endOfEntries += BYTES_IN_ENTRY + length;
  v128.store(entry, i8x16.splat(<i8>NO_VERDICT));
  store<i32>(entry + LENGTH_IN_ENTRY, length);
  store<i32>(entry + SERIAL_IN_ENTRY, ++lastSerial);
  for (let offset = 0; offset < length; offset += VECTOR_LENGTH) {
    v128.store(entry + BYTES_IN_ENTRY + offset, v128.load(start + offset));
  }
  store<i32>(slotOf(hash), hash);
  store<i32>(slotOf(hash) + ENTRY_IN_SLOT, entry);
  return entry;
}

function hashOf(start: i32, length: i32): i32 {
  let hash = <u64>length;
  // The products do not depend on one another, so the processor works on several at once.
  for (; length >= 8; start += 8, length -= 8) hash = rotl<u64>(hash, 23) + load<u64>(start) * MULTIPLIER;
  const rest = load<u64>(start) & (((<u64>1) << (<u64>length * 8)) - 1);
  hash = (hash ^ rest) * MULTIPLIER;
  // A product's high bits depend on all of its factors' bits, and its low bits do not.
  return <i32>rotl<u64>(hash, 16);
}

function holds(entry: i32, start: i32, length: i32): bool {
  if (load<i32>(entry + LENGTH_IN_ENTRY) !== length) return false;
  for (let offset = 0; offset < length; offset += VECTOR_LENGTH) {
    const different = i8x16.bitmask(i8x16.ne(v128.load(entry + BYTES_IN_ENTRY + offset), v128.load(start + offset)));
    if (different !== 0) return offset + ctz(different) >= length;
  }
  return true;
}

function isAscii(start: i32, end: i32): bool {
  for (let at = start; at < end; at += VECTOR_LENGTH) {
    const beyondAscii = i8x16.bitmask(v128.load(at));
    if (beyondAscii !== 0) return at + ctz(beyondAscii) >= end;
  }
  return true;
}
