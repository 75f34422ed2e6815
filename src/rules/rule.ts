import type { ViolationCode } from './codes.generated';
import type { RuleContext } from './context';
import type { RuleSettings } from './rule-settings';
import type { Matches } from './triggers';

/** A check that needs only the text of one IRI. */
export interface Rule {
  /** The code that it reports, if there is only one. The rule then costs nothing while that code is off. */
  readonly code?: ViolationCode;
  /**
   * Which IRIs it can report. It is run only on those that match, and the fast path passes over only those that do not.
   * Without this the rule is run on every IRI, and the fast path is off.
   */
  readonly matches?: Matches | ((settings: RuleSettings) => Matches);
  readonly check: (context: RuleContext) => void;
}
