import { escapedTemplateSpan, templateSpans } from '../../guess/templates';
import type { Span } from '../../util/edits';
import type { RuleContext } from '../context';
import type { Rule } from '../rule';
import { reportSpan } from './report';

/** The two dialects, `$(id)` and `@@id@@`, that the grammar allows. */
const GRAMMATICAL_OPENERS = ['$(', '@@'];

/** What JavaScript, Python, Java and SQL write for a missing value, as a whole segment, host or identifier in a query. */
const MISSING_WORD = '(?:undefined|None|null|NULL|NaN)';
const MISSING_VALUE = new RegExp(
  [
    `(?<=/)(?:${MISSING_WORD}(?=[/?#]|$)|nan$)`,
    `(?<==)undefined(?=[&#]|$)`,
    `(?<=(?:[?&_]id|Id|ID)=)${MISSING_WORD}(?=[&#]|$)`,
    '(?:%5B|\\[)object(?:%20|[+_ ])?Object(?:%5D|\\])',
  ].join('|'),
);

/** Places where those words are names in their own right: encyclopedias, manuals, code, vocabularies, code lists and languages. */
const NAMES_THINGS = new RegExp(
  [
    '[/.](?:dbpedia|wikipedia|wiktionary|github|gitlab|npmjs|yarnpkg|mozilla|w3|w3id|purl|schema|lexvo|qudt)\\.(?:org|com)/',
    '/(?:wiki|docs?|dev|packages?|node_modules|ns|def|terms|schema|vocab\\w{0,7}|ontolog\\w{1,3}|lang\\w{0,6}|iso639[\\w-]{0,3})/',
    '(?:type|status|category|kind|level)s?/$',
  ].join('|'),
  'i',
);

/** Finds a template that the grammar refuses. It shows only where no error names the same text. */
export const template: Rule = {
  code: 'PLACEHOLDER',
  matches: 'irregular',
  check(context) {
    const text = context.coreText;
    const spans = templateSpans(text);
    if (!spans.some((span) => isGrammatical(text, span))) reportTemplate(context, spans[0]);
  },
};

/** Finds a placeholder in an IRI that the grammar allows. An IRI is reported once, at its first. */
export const placeholder: Rule = {
  code: 'PLACEHOLDER',
  matches: {
    contains: [
      ...GRAMMATICAL_OPENERS,
      '%7b',
      'object%5d',
      'object]',
      '/undefined',
      '=undefined',
      '/none',
      '/null',
      '/nan',
    ].concat(['none', 'null', 'nan'].map((word) => `id=${word}`)),
  },
  check(context) {
    const text = context.coreText;
    if (context.schemeName === 'data' || context.schemeName === 'javascript') return;
    const span = templateSpans(text).find((each) => isGrammatical(text, each)) ?? escapedTemplateSpan(text);
    if (span) reportTemplate(context, span);
    else reportMissingValue(context, text);
  },
};

function isGrammatical(text: string, { start }: Span): boolean {
  return GRAMMATICAL_OPENERS.some((opener) => text.startsWith(opener, start));
}

function reportTemplate(context: RuleContext, span: Span | undefined): void {
  if (!span) return;
  reportSpan(context, 'PLACEHOLDER', span, (quoted) => ({
    message: `${quoted} is a placeholder of a template that was not filled in`,
  }));
}

function reportMissingValue(context: RuleContext, text: string): void {
  const match = MISSING_VALUE.exec(text);
  if (!match || NAMES_THINGS.test(text.slice(0, match.index))) return;
  // A fragment is a name that somebody chose, or a route such as `#/definitions/null`.
  if (text.lastIndexOf('#', match.index) >= 0 && !/undefined|object/.test(match[0])) return;
  const span = { start: match.index, end: match.index + match[0].length };
  reportSpan(context, 'PLACEHOLDER', span, (quoted) => ({
    message: `${quoted} is what a program writes in place of a value that it lacks`,
  }));
}
