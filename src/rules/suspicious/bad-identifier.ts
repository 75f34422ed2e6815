import { visible } from '../../util/describe';
import type { RuleContext } from '../context';
import type { Rule } from '../rule';
import { BUILT_IN_IDENTIFIERS, COMMON_VALID_IDENTIFIERS } from './built-in-identifiers';
import type { CompiledIdentifierRule } from './identifiers';
import { reportSpan } from './report';

const namespacesOf = (rules: readonly CompiledIdentifierRule[]): string[] => rules.map(({ namespace }) => namespace);

/** Holds an IRI to the user's `identifiers`. */
export const ownIdentifiers: Rule = {
  code: 'BAD_IDENTIFIER',
  matches: (settings) => ({ startsWith: namespacesOf(settings.identifiers) }),
  check: (context) => checkIdentifier(context, context.settings.identifiers),
};

/** Holds an IRI to the rules of DOI, ORCID, ROR, Wikidata and OBO, unless the user has rules for the same namespace. */
export const builtInIdentifiers: Rule = {
  code: 'BAD_IDENTIFIER',
  matches: {
    startsWith: namespacesOf(BUILT_IN_IDENTIFIERS),
    except: COMMON_VALID_IDENTIFIERS,
  },
  check(context) {
    const text = context.coreText;
    const isReplaced = context.settings.identifiers.some(({ namespace }) => text.startsWith(namespace));
    if (!isReplaced) checkIdentifier(context, BUILT_IN_IDENTIFIERS);
  },
};

/** Reports the first rule that the IRI breaks. */
function checkIdentifier(context: RuleContext, rules: readonly CompiledIdentifierRule[]): void {
  const text = context.coreText;
  for (const rule of rules) {
    const start = rule.namespace.length;
    const problem =
      text.length > start && text.startsWith(rule.namespace) ? problemOf(text.slice(start), rule) : undefined;
    if (problem === undefined) continue;
    reportSpan(context, 'BAD_IDENTIFIER', { start, end: text.length }, (quoted) => ({
      message: `${quoted} is not a valid identifier: ${visible(problem)}`,
    }));
    return;
  }
}

function problemOf(identifier: string, rule: CompiledIdentifierRule): string | undefined {
  const match = rule.match.exec(identifier);
  if (!match) return rule.message;
  const [, id] = match;
  const isMistyped = id !== undefined && rule.hasRightCheckDigits?.(id) === false;
  return isMistyped ? 'its checksum is wrong, so a character was mistyped' : undefined;
}
