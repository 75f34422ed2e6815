import { nameCharacter } from '../../util/describe';
import type { Edit, Span } from '../../util/edits';
import { detached } from '../../util/strings';
import { EscapeList } from '../escape-list';
import {
  FatalInputError,
  MAX_RECORD_LENGTH,
  unescaped,
  resolved,
  type MutableOccurrence,
  type Occurrence,
  type Role,
  type Sink,
  type Position,
} from '../reader';
import { SpellingErrors } from '../spelling-errors';
import { characterOf, forbiddenReference, type Entities } from './entities';
import { FORBIDDEN, FORBIDDEN_CHARACTERS, matchAt, REFERENCE, reportError } from './lexical';
import type { Attribute } from './tag';

/** Where a value stands: in an attribute, in an entity's declaration, or between tags. */
export type ValueContext = 'attribute' | 'entity' | 'content';

/**
 * A value with its escapes undone. In `&ex;a`, where the entity was checked as an IRI at its declaration, the entity
 * counts as a prefix: the span and `text` cover only `a`, while `termStart` and `whole` include the entity.
 */
export interface Value extends Span {
  readonly termStart: number;
  readonly text: string;
  readonly whole: string;
  readonly escapes: readonly Edit[] | undefined;
  readonly encode: Occurrence['encode'];
}

const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
const escape = (character: string): string => ESCAPES[character] ?? `&#${character.charCodeAt(0)};`;
const encoder = (special: RegExp) => (text: string) => text.replace(special, escape);

// `special` matches the text that does not stand for itself.
// See XML §2.11 for line ends, §3.3.3 for white space in attributes, and §2.3 [9] for "%" in entities.
const CONTEXTS = {
  attribute: { special: new RegExp(`${REFERENCE}|\\r\\n?|[&<\\t\\n]`, 'g'), encode: encoder(/[&<"'\t\n\r]/g) },
  entity: { special: new RegExp(`${REFERENCE}|\\r\\n?|[&%\\t\\n]`, 'g'), encode: encoder(/[&<"'%\t\n\r]/g) },
  content: { special: new RegExp(`${REFERENCE}|\\r\\n?|[&<]|(?<=\\]\\])>`, 'g'), encode: encoder(/[&<>\r]/g) },
};

const NEEDS_CHECK = new RegExp(`${REFERENCE}|[&<${FORBIDDEN_CHARACTERS}]`, 'g');
const NEEDS_CHECK_IN_ENTITY = new RegExp(`${REFERENCE}|[&%${FORBIDDEN_CHARACTERS}]`, 'g');

/** The message for a character that must be escaped where it stands, or that XML does not allow at all. */
export function describeUnescaped(character: string): string {
  if (!'&<>%'.includes(character)) return `${nameCharacter(character)} is not a character that XML allows`;
  return `a bare "${character}" must be written "${escape(character)}"`;
}

/** A value without escapes. */
export function plainValue(text: string, start: number, context: ValueContext): Value {
  const { encode } = CONTEXTS[context];
  return { start, end: start + text.length, termStart: start, text, whole: text, escapes: undefined, encode };
}

/** Undoes XML's escapes in values, and reports those that are broken. */
export class Values {
  readonly #sink: Sink;
  readonly #entities: Entities;

  constructor(sink: Sink, entities: Entities) {
    this.#sink = sink;
    this.#entities = entities;
  }

  /** Checks a value that is not an IRI. It reports entities that cannot be resolved, and the first bad character. */
  check(source: string, { start, end }: Span, context: 'attribute' | 'entity'): void {
    const raw = source.slice(start, end);
    const needsCheck = context === 'entity' ? NEEDS_CHECK_IN_ENTITY : NEEDS_CHECK;
    let hasError = false;
    for (let match = matchAt(needsCheck, raw, 0); match; match = needsCheck.exec(raw)) {
      const span = { start: start + match.index, end: start + needsCheck.lastIndex };
      if (match[1] === undefined) return reportError(this.#sink, span, describeUnescaped(match[0]));
      if (context !== 'attribute') continue;
      const message = forbiddenReference(match[1]);
      if (message === undefined) this.#entities.resolveInLiteral(match[1], span, true);
      else if (!hasError) reportError(this.#sink, span, message);
      hasError ||= message !== undefined;
    }
  }

  /**
   * Reads an IRI, and returns `null` if an entity leaves part of it unknown. A character that XML forbids is not
   * reported here, since the IRI rules name it better. Any CDATA section or comment in the span must be complete.
   */
  read(source: string, span: Span, context: ValueContext): Value | null {
    const { start, end } = span;
    const text = source.slice(start, end);
    const { special } = CONTEXTS[context];
    special.lastIndex = 0;
    return special.test(text) ? this.#unescape(source, span, context) : plainValue(text, start, context);
  }

  /** Like `read`, but for an attribute that no IRI rule will see, so forbidden characters are reported here. */
  readPlain(source: string, span: Span): Value | null {
    const value = this.read(source, span, 'attribute');
    if (value?.escapes) this.#entities.markLiteralUses(source.slice(span.start, span.end));
    const forbidden = value && FORBIDDEN.exec(value.whole);
    if (!forbidden) return value;
    reportError(this.#sink, span, describeUnescaped(forbidden[0]));
    return null;
  }

  #unescape(source: string, { start, end }: Span, context: ValueContext): Value | null {
    const raw = source.slice(start, end);
    const { special, encode } = CONTEXTS[context];
    const list = new EscapeList(source);
    const unescapedCharacters = new SpellingErrors(this.#sink, source);
    let hasForbiddenReference = false;
    let head = { end: start, text: '' };
    let isKnown = true;
    let isWritable = true;
    let expansion = 0;
    for (let match = matchAt(special, raw, 0); match; match = special.exec(raw)) {
      const [found, body] = match;
      const span = { start: start + match.index, end: start + special.lastIndex };
      if (body !== undefined) {
        const text = characterOf(body) ?? (body[0] === '#' ? undefined : this.#expand(body, span, context));
        if (text === undefined && body[0] === '#' && !hasForbiddenReference) {
          reportError(this.#sink, span, forbiddenReference(body)!);
          hasForbiddenReference = true;
        }
        if (text === undefined) isKnown = false;
        else if (match.index === 0 && this.#entities.isCheckedAsIri(body)) head = { end: span.end, text };
        else list.add(span.start, span.end, text);
        expansion += text?.length ?? 0;
        if (expansion > MAX_RECORD_LENGTH)
          throw new FatalInputError('a value expands to more than 64 MB of text', start);
      } else if (found === '<' && context === 'content') {
        special.lastIndex = hideMarkup(source, span.start, list) - start;
        isWritable = false;
      } else if (/\s/.test(found)) {
        list.add(span.start, span.end, context === 'content' ? '\n' : ' ');
      } else {
        unescapedCharacters.add(span, describeUnescaped(found), escape(found));
      }
    }
    unescapedCharacters.finish();
    if (!isKnown) return null;
    const { escapes } = list;
    const text = unescaped(source, { start: head.end, end }, escapes);
    const whole = head.text + text;
    return { start: head.end, end, termStart: start, text, whole, escapes, encode: isWritable ? encode : undefined };
  }

  #expand(body: string, span: Span, context: ValueContext): string | undefined {
    const text = this.#entities.resolve(body, span, context !== 'content');
    this.#entities.spend(text?.length ?? 0, span.start);
    return context === 'content' ? text : text?.replace(/\r\n?|[\t\n]/g, ' ');
  }
}

/** Markup that may interrupt an element's text, with what closes it. */
export const INTERRUPTIONS = [
  { opener: '<![CDATA[', closer: ']]>', isText: true },
  { opener: '<!--', closer: '-->', isText: false },
  { opener: '<?', closer: '?>', isText: false },
] as const;

/** Adds escapes that remove the markup at `start`, keeping the text of a CDATA section, and returns its end. */
function hideMarkup(source: string, start: number, list: EscapeList): number {
  const { opener, closer, isText } = INTERRUPTIONS.find(({ opener }) => source.startsWith(opener, start))!;
  const closing = source.indexOf(closer, start + opener.length);
  const end = closing + closer.length;
  list.add(start, isText ? start + opener.length : end, '');
  if (isText) list.add(closing, end, '');
  return end;
}

/** Returns the part of a value between two indices of its `text`, such as the local name of `rdfs:label`. */
export function sliceValue(value: Value, from: number, to: number): Value {
  const start = from === 0 ? value.start : positionOf(value, from);
  const end = to === value.text.length ? value.end : positionOf(value, to);
  const text = value.text.slice(from, to);
  if (start === undefined || end === undefined) {
    // The part begins or ends inside an entity, so it can only be placed at the whole value, and not rewritten.
    return { ...value, text, whole: text, escapes: [{ start: value.start, end: value.end, text }], encode: undefined };
  }
  const escapes = value.escapes?.filter((escape) => escape.start >= start && escape.end <= end);
  if (from > 0) return { ...value, start, end, termStart: start, text, whole: text, escapes };
  return { ...value, end, text, whole: value.whole.slice(0, value.whole.length - value.text.length) + text, escapes };
}

/** An element's text without the white space at either end, which is layout: editors indent it. */
export function trimmed(value: Value): Value {
  const { text, whole } = value;
  const isSpace = (index: number): boolean => /[ \t\r\n]/.test(text.charAt(index));
  let start = 0;
  let end = text.length;
  while (whole === text && isSpace(start)) start++;
  while (end > start && isSpace(end - 1)) end--;
  return sliceValue(value, start, end);
}

/** The position in the source of an index in a value's `text`, unless that lies inside what an escape stands for. */
function positionOf({ start, escapes = [] }: Value, index: number): number | undefined {
  let position = start + index;
  for (const escape of escapes) {
    if (escape.start >= position) break;
    if (position < escape.start + escape.text.length) return undefined;
    position += escape.end - escape.start - escape.text.length;
  }
  return position;
}

/** Every field is set, so that all occurrences have one shape, which keeps the code that reads them fast. */
export function occurrenceOf(
  value: Value,
  iri: string,
  role: Role,
  position?: Position,
  prefix?: string,
): MutableOccurrence {
  const { start, end, termStart, text, escapes, encode } = value;
  return {
    iri,
    text,
    start,
    end,
    escapes,
    role,
    encode,
    writer: undefined,
    base: undefined,
    termStart,
    position,
    predicate: undefined,
    subject: undefined,
    prefix,
  };
}

/** The occurrence of a value that may be a relative reference. */
export function referenceOf(
  value: Value,
  base: string | undefined,
  role: Role,
  position?: Position,
  prefix?: string,
): MutableOccurrence {
  const occurrence = occurrenceOf(value, resolved(value.whole, base), role, position, prefix);
  occurrence.base = base;
  return occurrence;
}

/** Reports a tag's `xml:base`, and returns the base in force inside the tag: https://www.w3.org/TR/xmlbase/ */
export function readBase(
  sink: Pick<Sink, 'iri'>,
  values: Values,
  source: string,
  attributes: readonly Attribute[],
  outerBase: string | undefined,
): string | undefined {
  const attribute = attributes.find(({ name }) => name === 'xml:base');
  const value = attribute && values.read(source, attribute.value, 'attribute');
  if (!value) return outerBase;
  const base = referenceOf(value, outerBase, 'base');
  sink.iri(base);
  return detached(base.iri);
}
