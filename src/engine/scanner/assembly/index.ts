// The scanner, in AssemblyScript: https://www.assemblyscript.org. `npm run generate` compiles it to WebAssembly.
// It knows the common part of each grammar. It stops at anything else, and the reader goes on from there.
import { GRAPH, INPUT, LIST, NQUADS, NTRIPLES, OBJECT, PREDICATE, SUBJECT, TRIG } from '../protocol';
import {
  byteAt,
  CLOSING_BRACE,
  CLOSING_BRACKET,
  CLOSING_PARENTHESIS,
  COMMA,
  DOT,
  HASH,
  OPENING_BRACE,
  OPENING_BRACKET,
  OPENING_PARENTHESIS,
  QUOTE,
  SEMICOLON,
  SPACE,
} from './bytes';
import {
  at,
  bareLiteral,
  comment,
  endOfTerm,
  iri,
  iriCount,
  isQuote,
  keywordA,
  keywordGraph,
  lineBreak,
  lineCount,
  lineOfList,
  lineStart,
  literal,
  moveTo,
  node,
  shown,
  skipBlanks,
  skipSpace,
  take,
} from './tokens';

export { resetTable } from './term-table';

/** Deeper nesting is left to the reader, which needs no recursion for it. */
const MAX_DEPTH = 20;
/** The reader counts at least this much of a line's end as part of the statement before it. */
const MAX_LINE_END_LENGTH = 100;

/** What the last scan has skipped. */
export let skippedLines = 0;
export let skippedIris = 0;
export let skippedRecords = 0;
let recordCount = 0;

/** Skips whole lines from `start`, and gives their end. Offsets count from the start of the input. */
export function scan(start: i32, syntax: i32, isInGraph: bool): i32 {
  moveTo(INPUT + start);
  recordCount = 0;
  let end: i32;
  do {
    end = at;
    skippedLines = lineCount;
    skippedIris = iriCount;
    skippedRecords = recordCount;
  } while (throughLineEnd(syntax, isInGraph));
  return end - INPUT;
}

/** Where the last scan gave up. */
export function stoppedAt(): i32 {
  return at - INPUT;
}

/** While a term is judged: how many lines the scan has passed. */
export function linesBeforeTerm(): i32 {
  return lineCount;
}

/** While a term is judged: where its line begins. */
export function startOfTermLine(): i32 {
  return lineStart - INPUT;
}

function throughLineEnd(syntax: i32, isInGraph: bool): bool {
  if (syntax === LIST) return lineBreak() || (counted(lineOfList()) && lineBreak());
  if (syntax === NTRIPLES || syntax === NQUADS) return lineOfTriple(syntax === NQUADS);
  let end: i32;
  do {
    if (!(syntax === TRIG && !isInGraph ? block() : triples() && finalDot())) return false;
    end = at;
  } while (!lineEnd());
  return at - end <= MAX_LINE_END_LENGTH;
}

function counted(isRecord: bool): bool {
  recordCount++;
  return isRecord;
}

function lineEnd(): bool {
  return (skipBlanks() !== HASH || comment()) && lineBreak();
}

function finalDot(): bool {
  return take(DOT) && byteAt(at) <= SPACE;
}

// statement ::= subject predicate object graphLabel? '.'
function lineOfTriple(mayHaveGraph: bool): bool {
  if (skipBlanks() === HASH) return counted(lineEnd());
  if (lineBreak()) return true;
  if (!node(SUBJECT)) return false;
  skipBlanks();
  if (!iri(PREDICATE) || !(skipBlanks() === QUOTE ? literal(false) : node(OBJECT))) return false;
  if (skipBlanks() !== DOT && !(mayHaveGraph && node(GRAPH))) return false;
  skipBlanks();
  return counted(finalDot()) && lineEnd();
}

function punctuation(byte: i32): bool {
  return skipSpace() === byte && take(byte);
}

// block ::= triples '.' | ('GRAPH'? labelOrSubject)? wrappedGraph
function block(): bool {
  if (skipSpace() === OPENING_BRACE) return wrappedGraph();
  if (keywordGraph()) {
    skipSpace();
    return node(GRAPH) && wrappedGraph();
  }
  // The first term's position shows only in what follows it, which a comment would hide.
  let next = endOfTerm();
  while (byteAt(next) <= SPACE && byteAt(next) !== 0) next++;
  if (byteAt(next) === OPENING_BRACE) return node(GRAPH) && wrappedGraph();
  return byteAt(next) !== HASH && triples() && finalDot();
}

// wrappedGraph ::= '{' (triples ('.' triples)* '.'?)? '}'
function wrappedGraph(): bool {
  if (!punctuation(OPENING_BRACE)) return false;
  while (!punctuation(CLOSING_BRACE)) {
    if (!triples() || !(byteAt(at) === CLOSING_BRACE || finalDot())) return false;
  }
  return true;
}

// triples ::= subject predicateObjectList | blankNodePropertyList predicateObjectList?
function triples(): bool {
  recordCount++;
  if (!punctuation(OPENING_BRACKET)) {
    if (!node(SUBJECT)) return false;
  } else if (shown(DOT) && !punctuation(CLOSING_BRACKET)) {
    if (!predicateObjectList(1) || !take(CLOSING_BRACKET)) return false;
    if (skipSpace() === DOT) return true;
  }
  return predicateObjectList(0);
}

// predicateObjectList ::= verb objectList (';' (verb objectList)?)*
function predicateObjectList(depth: i32): bool {
  skipSpace();
  let next: i32;
  do {
    if (!keywordA() && !iri(PREDICATE)) return false;
    do {
      if (!objectTerm(depth)) return false;
    } while (punctuation(COMMA));
    if (!take(SEMICOLON)) return true;
    next = skipSpace();
  } while (next !== DOT && next !== CLOSING_BRACKET && next !== CLOSING_BRACE);
  return true;
}

// object ::= iri | BlankNode | collection | blankNodePropertyList | literal
function objectTerm(depth: i32): bool {
  const next = skipSpace();
  if (isQuote(next)) return literal(true);
  if (next !== OPENING_BRACKET && next !== OPENING_PARENTHESIS) return bareLiteral() || node(OBJECT);
  if (depth >= MAX_DEPTH || !bracket(next)) return false;
  if (next === OPENING_BRACKET) {
    return (skipSpace() === CLOSING_BRACKET || predicateObjectList(depth + 1)) && bracket(CLOSING_BRACKET);
  }
  while (!bracket(CLOSING_PARENTHESIS)) if (!objectTerm(depth + 1)) return false;
  return true;
}

function bracket(byte: i32): bool {
  return punctuation(byte) && shown(byte);
}
