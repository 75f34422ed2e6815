import { matchesOf } from '../context';
import type { Rule } from '../rule';
import { reportSpan } from './report';

const ACCENTS = 'acute grave circ tilde uml ring cedil slash lig'.split(' ');
const NAMES = 'amp quot apos lt gt nbsp ndash mdash lsquo rsquo ldquo rdquo hellip'.split(' ');

// "&amp;amp;" was escaped twice and is one mistake. A later step may have turned the semicolon of "&amp;" into "%3B".
const AMPERSAND = '&(?:amp|AMP|#0{0,3}38|#x0{0,3}26)(?:;|%3[Bb])(?:amp(?:;|%3[Bb])){0,9}';
const ENTITY = new RegExp(
  `${AMPERSAND}|&(?:${NAMES.join('|')}|[A-Za-z]{1,2}(?:${ACCENTS.join('|')})|#\\d{2,6}|#[Xx][\\dA-Fa-f]{2,5});`,
  'g',
);
const WHOLE_AMPERSAND = new RegExp(`^${AMPERSAND}$`);
const WHOLE_APOSTROPHE = /^&(?:apos|#0*39|#[Xx]0*27);$/;

/** Finds a character reference that was copied from markup with the IRI. */
export const htmlEntity: Rule = {
  code: 'HTML_ENTITY',
  matches: { contains: ['&#', '&amp%3b', ...[...NAMES, ...ACCENTS].map((name) => `${name};`)] },
  check(context) {
    // These carry markup or code of their own, in which a character reference is at home.
    if (context.schemeName === 'data' || context.schemeName === 'javascript') return;
    const text = context.coreText;
    // The step that left one reference in left them all, so the first stands for the rest.
    const [span] = matchesOf(text, ENTITY);
    if (!span) return;
    const character = characterOf(text.slice(span.start, span.end));
    reportSpan(context, 'HTML_ENTITY', span, (quoted) => ({
      message: `${quoted} is an HTML character reference; write ${character ? `"${character}"` : 'the character itself'}`,
      fix: character === undefined ? undefined : { text: character },
    }));
  },
};

/** Only these two can stand in an IRI as they are. A quote or a bracket is more likely stray markup than data. */
function characterOf(entity: string): string | undefined {
  if (WHOLE_AMPERSAND.test(entity)) return '&';
  return WHOLE_APOSTROPHE.test(entity) ? "'" : undefined;
}
