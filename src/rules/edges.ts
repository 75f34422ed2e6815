import { mayHaveScheme } from '../guess/iri-start';
import { SCHEME } from '../syntax/charsets';
import { componentAt, split } from '../syntax/split';
import { nameRun } from '../util/describe';
import { runsOf, type Span } from '../util/edits';
import type { ViolationCode } from './codes.generated';
import type { RuleContext } from './context';
import type { RuleSettings } from './rule-settings';

// A BOM, a no-break space or a zero-width character may begin a relative reference, but not a scheme.
const INVISIBLE = '\\xA0\\xAD\\u2000-\\u200F\\u2028-\\u202F\\u205F-\\u2069\\u3000\\uFEFF';
const INVISIBLE_LEAD = new RegExp(`^ {0,16}[${INVISIBLE}][ ${INVISIBLE}]{0,16}(?=[<"]?[A-Za-z][${SCHEME}]*:)`);
const CLOSERS: Readonly<Record<string, string>> = { '<': '>', '"': '"' };

const EDGE_CODES: readonly (readonly [ViolationCode, RegExp])[] = [
  ['WHITESPACE', / /g],
  ['DOUBLE_WHITESPACE', / /g],
  ['CONTROL_CHARACTER', /[\t\n\r]/g],
  ['NOT_XML_SCHEMA_WHITESPACE', /[\t\n\r]/g],
  ['UNWISE_CHARACTER', /[<>"]/g],
  ['ILLEGAL_CHARACTER', /[^\0-\x7F]/g],
  ['NON_URI_CHARACTER', /[^\0-\x7F]/g],
];

/**
 * The text without the white space, angle brackets or quotes that RFC 3986 Appendix C finds around URIs.
 * The other checks judge this core, so that a stray space does not also spoil the scheme or the port.
 */
export function coreOf(text: string, settings: RuleSettings): Span {
  const whole = { start: INVISIBLE_LEAD.exec(text)?.[0].length ?? 0, end: text.length };
  if (settings.grammar === 'legacy') return settings.levels.includes('xml-schema') ? trimmed(text, whole) : whole;
  const { start, end } = trimmed(text, whole);
  const isWrapped =
    start < end && CLOSERS[text.charAt(start)] === text.charAt(end - 1) && mayHaveScheme(text.slice(start + 1));
  return isWrapped ? trimmed(text, { start: start + 1, end: end - 1 }) : { start, end };
}

function trimmed(text: string, { start, end }: Span): Span {
  while (start < end && ' \t\n\r'.includes(text.charAt(start))) start++;
  while (start < end && ' \t\n\r'.includes(text.charAt(end - 1))) end--;
  return { start, end };
}

export function checkEdges(context: RuleContext): void {
  const { text, core } = context;
  if (core.start > 0) checkEdge(context, { start: 0, end: core.start }, 'before');
  if (core.end < text.length) checkEdge(context, { start: core.end, end: text.length }, 'after');
}

function checkEdge(context: RuleContext, { start, end }: Span, side: string): void {
  const piece = { component: componentAt(split(context.text), start), text: context.text.slice(start, end), start };
  for (const [code, pattern] of EDGE_CODES) {
    context.reportEach(code, piece, runsOf(piece.text, pattern), (run) => ({
      message: `${nameRun(run)} ${side} the IRI; remove ${run.length > 1 ? 'them' : 'it'}`,
      fix: { text: '', safe: true },
    }));
  }
}
