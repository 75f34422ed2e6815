import { IRI_START, looksLikeIri } from '../../guess/iri-start';
import type { Span } from '../../util/edits';

/** One of several IRIs in a value, as a span of the value's text. */
export interface Item extends Span {
  /** Whether it still holds its list's separator, as in `https://a.example | n/a`, and so may be several things. */
  readonly isAmbiguous: boolean;
}

/** As the user's separator, this says that a value is never a list. */
export const NO_SEPARATOR = 'none';

const SEPARATOR = /[\s,;|]/;
const SEPARATOR_BEFORE_IRI = new RegExp(`${SEPARATOR.source}(?=${IRI_START})`, 'gi');
const BEGINS_WITH_NAME = /^[A-Za-z][\w.-]*:[\w.-]+\|/;

/** HTTP's Link header, as in `<https://example.org/?page=2>; rel="next"` (RFC 8288 §3). */
const LINK_HEADER = /^<[^<>]*> *; *[a-z]+\*? *=/i;
const LINK_TARGET = /(?<=(?:^|, ?)<)[^<>]*(?=> *;)/g;

/** The items of a value that lists several IRIs, or `undefined` if it is no list. `separator` is the user's own. */
export function itemsOf(text: string, separator: string | undefined): Item[] | undefined {
  if (separator === NO_SEPARATOR) return undefined;
  if (separator === undefined || !text.includes(separator)) return evidentItemsOf(text);
  const items: Item[] = [];
  let offset = 0;
  for (const piece of text.split(separator)) {
    for (const item of evidentItemsOf(piece) ?? [{ ...trimmed(piece, 0, piece.length, /\s/), isAmbiguous: false }]) {
      if (item.end > item.start) items.push({ ...item, start: item.start + offset, end: item.end + offset });
    }
    offset += piece.length + separator.length;
  }
  return items;
}

/** Splits a value wherever spaces, line breaks, a comma, a semicolon or a bar stand before another IRI. */
function evidentItemsOf(text: string): Item[] | undefined {
  if (text.startsWith('<') && LINK_HEADER.test(text)) return linkTargetsOf(text);
  SEPARATOR_BEFORE_IRI.lastIndex = 0;
  if (!(looksLikeIri(text) || BEGINS_WITH_NAME.test(text)) || !SEPARATOR_BEFORE_IRI.test(text)) return undefined;
  const spans = spansBetweenSeparators(text);
  const [first, second] = spans;
  if (!first || !second) return undefined;
  const mark = /[,;|\n]/.exec(text.slice(first.end, second.start))?.[0];
  const texts = spans.map(({ start, end }) => text.slice(start, end));
  // Where only spaces separate the IRIs, another word among them makes the value a sentence.
  if (mark === undefined && texts.some((each) => /\s/.test(each))) return undefined;
  return spans.map((span, index) => ({ ...span, isAmbiguous: mark !== undefined && texts[index]!.includes(mark) }));
}

function linkTargetsOf(header: string): Item[] {
  return Array.from(header.matchAll(LINK_TARGET), ({ 0: target, index }) => ({
    start: index,
    end: index + target.length,
    isAmbiguous: false,
  }));
}

function spansBetweenSeparators(text: string): Span[] {
  const spans: Span[] = [];
  let start = 0;
  let searched = 0;
  let isInQuery = false;
  SEPARATOR_BEFORE_IRI.lastIndex = 0;
  for (const { index } of text.matchAll(SEPARATOR_BEFORE_IRI)) {
    const since = text.slice(searched, index);
    searched = index;
    isInQuery = !since.includes('#') && (isInQuery || since.includes('?'));
    // A query may hold other IRIs, as in "?to=a,https://example.org/", and is valid with them.
    if (isInQuery && /^[^\s|][,;]$/.test(text.slice(index - 1, index + 1))) continue;
    spans.push(trimmed(text, start, index, SEPARATOR));
    start = index + 1;
    isInQuery = false;
  }
  spans.push(trimmed(text, start, text.length, SEPARATOR));
  return spans.filter((span) => span.end > span.start);
}

function trimmed(text: string, from: number, to: number, padding: RegExp): Span {
  let [start, end] = [from, to];
  while (start < end && padding.test(text.charAt(start))) start++;
  while (end > start && padding.test(text.charAt(end - 1))) end--;
  return { start, end };
}
