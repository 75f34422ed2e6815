// Each function here scans one clean statement with the line break after it, and returns false for anything else.
// They know only the most common part of their formats. All the rest is left to the readers.
import type { InputFormat } from '../../formats';
import { TOKEN_END, type TermScanner } from './term-scanner';

export interface StatementSyntax {
  readonly scan: (scanner: TermScanner) => boolean;
  /** A global pattern for where a statement probably ends. After one that is not clean, scanning goes on from there. */
  readonly probableEnd: RegExp;
}

/** Deeper nesting is left to the reader, which needs no recursion for it. */
const MAX_DEPTH = 20;

const TAB = 9;
const SPACE = 32;
const HASH = 35;
const OPENING_PARENTHESIS = 40;
const CLOSING_PARENTHESIS = 41;
const COMMA = 44;
const DOT = 46;
const SEMICOLON = 59;
const OPENING_BRACKET = 91;
const CLOSING_BRACKET = 93;
const LETTER_A = 97;

/** A suppression comment does not match, because the reader must see it. */
const COMMENT = /#(?![^\r\n]*iri-lint-)[^\r\n]*/y;
const KEYWORD_A = /a(?=[ \t\r\n])/y;
const NUMBER_OR_BOOLEAN = new RegExp(String.raw`(?:-?\d+(?:\.\d+)?(?:[Ee][+-]?\d+)?|true|false)${TOKEN_END}`, 'y');

function gap(scanner: TermScanner): boolean {
  const start = scanner.at;
  while (scanner.next === SPACE || scanner.next === TAB) scanner.at++;
  return scanner.at > start;
}

function finalDot(scanner: TermScanner): boolean {
  return scanner.takeCharacter(DOT) && (scanner.lineBreak() || (gap(scanner) && scanner.lineBreak()));
}

function listLine(scanner: TermScanner): boolean {
  return scanner.bareIri() && scanner.lineBreak();
}

function threeTerms(scanner: TermScanner): boolean {
  if (!(scanner.node() && gap(scanner) && scanner.iri() && gap(scanner) && scanner.nodeOrLiteral())) return false;
  gap(scanner);
  return true;
}

function triple(scanner: TermScanner): boolean {
  return threeTerms(scanner) && finalDot(scanner);
}

function quad(scanner: TermScanner): boolean {
  if (!threeTerms(scanner)) return false;
  if (scanner.next === DOT) return finalDot(scanner);
  return scanner.node() && gap(scanner) && finalDot(scanner);
}

/** Skips Turtle's white space and comments, and returns the code of the character after them. */
function skipSpace(scanner: TermScanner): number {
  for (;;) {
    const { next } = scanner;
    if (next === SPACE || next === TAB) scanner.at++;
    else if (!(next === HASH ? scanner.take(COMMENT) : scanner.lineBreak())) return next;
  }
}

function punctuation(scanner: TermScanner, code: number): boolean {
  return skipSpace(scanner) === code && scanner.takeCharacter(code);
}

// triples ::= subject predicateObjectList | blankNodePropertyList predicateObjectList?
function turtleStatement(scanner: TermScanner): boolean {
  if (!punctuation(scanner, OPENING_BRACKET)) {
    if (!scanner.node()) return false;
  } else if (!punctuation(scanner, CLOSING_BRACKET)) {
    if (!(predicateObjectList(scanner, 1) && scanner.takeCharacter(CLOSING_BRACKET))) return false;
    if (skipSpace(scanner) === DOT) return finalDot(scanner);
  }
  return predicateObjectList(scanner, 0) && finalDot(scanner);
}

// predicateObjectList ::= verb objectList (';' (verb objectList)?)*
function predicateObjectList(scanner: TermScanner, depth: number): boolean {
  for (;;) {
    if (!((skipSpace(scanner) === LETTER_A && scanner.take(KEYWORD_A)) || scanner.iri())) return false;
    do {
      if (!object(scanner, depth)) return false;
    } while (punctuation(scanner, COMMA));
    if (!scanner.takeCharacter(SEMICOLON)) return true;
    const next = skipSpace(scanner);
    if (next === DOT || next === CLOSING_BRACKET) return true;
  }
}

// object ::= iri | BlankNode | collection | blankNodePropertyList | literal
function object(scanner: TermScanner, depth: number): boolean {
  const next = skipSpace(scanner);
  if (next === OPENING_BRACKET || next === OPENING_PARENTHESIS) return nestedObject(scanner, depth + 1);
  const start = scanner.at;
  return scanner.nodeOrLiteral() || (scanner.at === start && scanner.take(NUMBER_OR_BOOLEAN));
}

function nestedObject(scanner: TermScanner, depth: number): boolean {
  if (depth > MAX_DEPTH) return false;
  if (scanner.takeCharacter(OPENING_BRACKET)) {
    const isEmpty = skipSpace(scanner) === CLOSING_BRACKET;
    return (isEmpty || predicateObjectList(scanner, depth)) && scanner.takeCharacter(CLOSING_BRACKET);
  }
  scanner.takeCharacter(OPENING_PARENTHESIS);
  while (!punctuation(scanner, CLOSING_PARENTHESIS)) if (!object(scanner, depth)) return false;
  return true;
}

export const STATEMENT_SYNTAXES: Partial<Record<InputFormat, StatementSyntax>> = {
  list: { scan: listLine, probableEnd: /\n/g },
  ntriples: { scan: triple, probableEnd: /\n/g },
  nquads: { scan: quad, probableEnd: /\n/g },
  turtle: { scan: turtleStatement, probableEnd: /\.[ \t]*\r?\n/g },
};
