import { nameCharacter } from '../../util/describe';
import type { Span } from '../../util/edits';
import { endOfMatch } from '../lines';
import { matchAt, NAME, SPACE, SPACES } from './lexical';
import type { NameCache, QualifiedName } from './names';

/** The span is that of the name. */
export interface Named extends Span {
  readonly name: string;
}

/** The name of an element or attribute in a start tag. */
export interface TagName extends Named {
  readonly qualifiedName: QualifiedName;
}

export interface Attribute extends TagName {
  readonly value: Span;
}

export interface StartTag extends TagName {
  readonly attributes: readonly Attribute[];
  readonly isEmpty: boolean;
  /** The position after the tag. */
  readonly after: number;
  /** The first error in a tag that is not well-formed. `attributes` then holds those that could still be read. */
  readonly error: (Span & { readonly message: string }) | undefined;
}

/** In a value that holds a "<", the closing quote is looked for this far past it. */
const MAX_LOOKAHEAD = 4096;

const EQUALS = `${SPACE}*=${SPACE}*`;
const TAG_NAME = new RegExp(NAME, 'y');
const ATTRIBUTE = new RegExp(`(${SPACE}+)(${NAME})${EQUALS}(?:"([^<"]*)"|'([^<']*)')`, 'y');
const TAG_END = new RegExp(`${SPACE}*/?>`, 'y');

const VALUE_OPENING = new RegExp(`(${NAME})${EQUALS}(["'])`, 'y');
const AFTER_VALUE = new RegExp(`${SPACE}*(?:/?>|<|${NAME}${EQUALS}["'])|${SPACE}`, 'y');
const WORD = /[^ \t\r\n<>]+/y;

/**
 * Reads the start tag or empty-element tag at a "<" (XML §3.1 [40] and [44]).
 * Returns `null` if no name follows, and `undefined` if it takes more text to tell where the tag ends.
 */
export function readStartTag(text: string, at: number, isLast: boolean, names: NameCache): StartTag | null | undefined {
  const start = at + 1;
  const end = endOfMatch(TAG_NAME, text, start);
  if (end === start) return null;
  const qualifiedName = names.get(text.slice(start, end));
  const { name } = qualifiedName;
  const attributes: Attribute[] = [];
  for (let reached = end; ;) {
    const after = endOfMatch(TAG_END, text, reached);
    if (after > reached) {
      return { name, qualifiedName, start, end, attributes, isEmpty: text[after - 2] === '/', after, error: undefined };
    }
    const attribute = readAttribute(text, reached, names);
    if (attribute === undefined) break;
    attributes.push(attribute);
    reached = attribute.value.end + 1;
  }
  const nextMarkup = text.indexOf('<', end);
  if (!isLast && (nextMarkup < 0 || nextMarkup + MAX_LOOKAHEAD > text.length)) return undefined;
  const searched = nextMarkup < 0 ? text : text.slice(0, nextMarkup + MAX_LOOKAHEAD);
  return recoverTag(searched, { name, qualifiedName, start, end }, names);
}

/** Reads white space and then a well-formed attribute, if they stand here. */
function readAttribute(text: string, at: number, names: NameCache): Attribute | undefined {
  const match = matchAt(ATTRIBUTE, text, at);
  if (match === null) return undefined;
  const valueEnd = ATTRIBUTE.lastIndex - 1;
  const value = { start: valueEnd - (match[3] ?? match[4]!).length, end: valueEnd };
  return attributeOf(names.get(match[2]!), at + match[1]!.length, value);
}

function attributeOf(qualifiedName: QualifiedName, start: number, value: Span): Attribute {
  const { name } = qualifiedName;
  return { name, qualifiedName, start, end: start + name.length, value };
}

/** Reads what it can of a malformed tag. A "<" in a value that is clearly closed is reported later, with the value. */
function recoverTag(text: string, tag: TagName, names: NameCache): StartTag {
  const attributes: Attribute[] = [];
  let error: StartTag['error'];
  let reached = tag.end;
  for (;;) {
    const start = endOfMatch(SPACES, text, reached);
    if (start === text.length || text[start] === '<' || endOfMatch(TAG_END, text, start) > start) break;
    const opening = matchAt(VALUE_OPENING, text, start);
    if (opening === null) {
      const end = endOfMatch(WORD, text, start);
      const message =
        start > reached && endOfMatch(TAG_NAME, text, start) > start
          ? 'an attribute needs "=" and a value in quotes'
          : `${nameCharacter(text.slice(start, start + 2))} cannot stand here in a tag`;
      error ??= { start, end: start + 1, message };
      reached = end;
      continue;
    }
    const nameEnd = start + opening[1]!.length;
    if (start === reached) error ??= { start, end: nameEnd, message: 'attributes need a space between them' };
    const value = { start: start + opening[0].length, end: text.indexOf(opening[2]!, start + opening[0].length) };
    if (value.end >= 0 && isClosed(text, value)) {
      attributes.push(attributeOf(names.get(opening[1]!), start, value));
      reached = value.end + 1;
    } else {
      const message = 'this value lacks its closing quote, or holds a quote that is not escaped';
      error ??= { start: value.start - 1, end: value.start, message };
      reached = endOfMatch(WORD, text, value.start - 1);
    }
  }
  let after = endOfMatch(TAG_END, text, reached);
  if (after === reached) error ??= { start: tag.start, end: tag.end, message: 'this tag lacks its closing ">"' };
  else if (error) after = lastTagEnd(text, after);
  return { ...tag, attributes, isEmpty: text.startsWith('/>', after - 2), after, error };
}

/** Whether the quote after the span closes the value. In `a="1 b="2"`, the second quote opens another value instead. */
function isClosed(text: string, { end }: Span): boolean {
  const after = endOfMatch(AFTER_VALUE, text, end + 1);
  return after > end + 1 && (text[end - 1] !== '=' || text[after - 1] === '>');
}

/** A ">" in a broken value does not end the tag; the last before the next "<" does. */
function lastTagEnd(text: string, from: number): number {
  const nextMarkup = text.indexOf('<', from);
  return text.lastIndexOf('>', nextMarkup < 0 ? text.length : nextMarkup) + 1;
}
