// The document type declaration and its internal subset: https://www.w3.org/TR/xml/#sec-prolog-dtd
import { beginsAsIri } from '../../guess/iri-start';
import { mayBeProse } from '../../guess/prose';
import type { Span } from '../../util/edits';
import { endOfMatch } from '../lines';
import type { Entities } from './entities';
import { MAX_ENTITY_LOOKAHEAD, type EntityFixGuard } from './entity-fix-guard';
import { SPACE, matchAt, NAME } from './lexical';
import { occurrenceOf, type Values } from './values';

const LITERAL = `(?:"[^"]*"|'[^']*')`;
const EXTERNAL_ID = `(?:SYSTEM|PUBLIC${SPACE}+${LITERAL})${SPACE}+${LITERAL}`;

// [28] doctypedecl, up to the internal subset
const DOCTYPE = new RegExp(`^<!DOCTYPE${SPACE}+${NAME}(${SPACE}+${EXTERNAL_ID})?${SPACE}*[[>]$`);
// [70] EntityDecl
const ENTITY_NAME = new RegExp(`^<!ENTITY${SPACE}+(%${SPACE}+)?(${NAME})${SPACE}*`);
const ENTITY_VALUE = new RegExp(
  `(?<=${SPACE})(?:(${LITERAL})|${EXTERNAL_ID}(?:${SPACE}+NDATA${SPACE}+${NAME})?)${SPACE}*>$`,
  'y',
);
const OTHER_DECLARATION = new RegExp(`^<!(?:ELEMENT|ATTLIST|NOTATION)${SPACE}[^]*>$`);

const UNQUOTED = /[^"'<>[]*/y;
const MAY_FOLLOW_LITERAL = /[ \t\r\n>[]/;

const ESCAPED_TWICE = /&#(?:0*38|x0*26);/;

/**
 * Returns the position after the ">" or "[" that ends the declaration at `start`.
 * It returns `null` if it has no clear end, and `undefined` if it takes more text to tell.
 */
export function endOfDeclaration(text: string, start: number, isLast: boolean): number | null | undefined {
  for (let at = endOfMatch(UNQUOTED, text, start + 1); at < text.length; at = endOfMatch(UNQUOTED, text, at)) {
    const character = text[at]!;
    if (character === '<') return null;
    if (character === '>' || character === '[') return at + 1;
    at = text.indexOf(character, at + 1) + 1;
    if (at === 0 || at === text.length) break;
    if (!MAY_FOLLOW_LITERAL.test(text[at]!)) return null;
  }
  return isLast ? null : undefined;
}

/** Reads declarations. Nothing outside the file is ever read. */
export class Dtd {
  readonly #sink: EntityFixGuard;
  readonly #entities: Entities;
  readonly #values: Values;
  readonly #notes = new Set<string>();
  #hasLookedAhead = false;

  constructor(
    sink: EntityFixGuard,
    entities: Entities,
    values: Values,
    private readonly checksEntities: boolean,
  ) {
    this.#sink = sink;
    this.#entities = entities;
    this.#values = values;
  }

  /** Whether the declaration at `start` must wait for more text, so that `EntityFixGuard` can do its work. */
  needsLookahead(text: string, start: number, isLast: boolean): boolean {
    if (this.#hasLookedAhead || !text.startsWith('<!ENTITY', start)) return false;
    if (!isLast && text.length - start <= MAX_ENTITY_LOOKAHEAD) return true;
    this.#hasLookedAhead = true;
    this.#sink.beginLookahead(start);
    return false;
  }

  /** Returns whether the declaration is well-formed. A broken one still declares its entity, to spare more errors. */
  declare(text: string, { start, end }: Span): boolean {
    const declaration = text.slice(start, end);
    const doctype = DOCTYPE.exec(declaration);
    if (doctype?.[1]) this.#leaveUnread('the external DTD is not read');
    if (doctype) return true;
    const entity = ENTITY_NAME.exec(declaration);
    if (entity === null) {
      if (/^<!ATTLIST[^"']*["']/.test(declaration)) this.#noteOnce("the DTD's default attributes are not applied");
      return OTHER_DECLARATION.test(declaration);
    }
    const name = entity[2]!;
    const value = matchAt(ENTITY_VALUE, declaration, entity[0].length);
    if (entity[1] === undefined && !this.#entities.has(name)) {
      const valueStart = start + entity[0].length + 1;
      if (value?.[1]) this.#define(name, text, { start: valueStart, end: valueStart + value[1].length - 2 });
      else this.#entities.declareUnreadable(name, value ? 'external' : 'reported', start);
    }
    return value !== null;
  }

  skipParameterEntity(): void {
    this.#leaveUnread("the DTD's parameter entities are not read");
  }

  /** An entity that begins IRIs is checked here, so that its violations are reported once and fixed in one place. */
  #define(name: string, text: string, span: Span): void {
    const literal = text.slice(span.start, span.end);
    this.#entities.declare(name, literal, span.start);
    const expanded = this.#entities.peek(name, span.start) ?? '';
    // A sentence may begin with an address too, and be meant for literals.
    const isForLiterals = mayBeProse(literal) && !/[#/]\s*$/.test(expanded);
    const beginsIris = this.checksEntities && !ESCAPED_TWICE.test(literal) && beginsAsIri(expanded) && !isForLiterals;
    if (!beginsIris) return this.#values.check(text, span, 'entity');
    const value = this.#values.read(text, span, 'entity');
    if (value === null) return;
    this.#entities.markCheckedAsIri(name);
    // Without a final delimiter it is no namespace yet: ontologies write "&owl;#Thing".
    const role = /[#/]$/.test(value.whole) ? 'namespace' : 'base';
    this.#sink.entityIri(name, occurrenceOf(value, value.whole, role));
  }

  #leaveUnread(message: string): void {
    this.#entities.isIncomplete = true;
    this.#noteOnce(message);
  }

  #noteOnce(message: string): void {
    if (!this.#notes.has(message)) this.#sink.note(message);
    this.#notes.add(message);
  }
}
