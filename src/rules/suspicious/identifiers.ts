import { aString, listOf, satisfying, shape, type Check } from '../../util/option-checks';
import { aPattern, toRegExp } from '../schemes/definition';

/** A rule for the identifiers in one namespace. In JSON, the pattern is a string. */
export interface IdentifierRule {
  /** What the IRIs begin with, as in `https://example.org/id/`. The namespace by itself always passes. */
  readonly namespace: string;
  /** Must be found in what follows the namespace, as written; anchor it to cover the whole. */
  readonly match: RegExp | string;
  /** States the rule, as in "an id is six digits". */
  readonly message: string;
}

/** An `IdentifierRule` that is ready to run. Only a built-in one has a test that no pattern can express. */
export interface CompiledIdentifierRule extends IdentifierRule {
  readonly match: RegExp;
  /** Tests the check digits of the text that `match` captures. */
  readonly hasRightCheckDigits?: (id: string) => boolean;
}

const aNamespace = satisfying('the beginning of an IRI', (value) => typeof value === 'string' && value !== '');

export const checkIdentifierRules: Check = listOf(
  shape({ namespace: aNamespace, match: aPattern, message: aString }, ['namespace', 'match', 'message']),
);

/** A private copy, so that later changes to the user's object change no factory. */
export function compileIdentifierRule({ namespace, match, message }: IdentifierRule): CompiledIdentifierRule {
  return { namespace, match: toRegExp(match)!, message };
}
