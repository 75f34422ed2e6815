import type { Finding, Diagnostic } from '../linter/diagnostic';
import type { ViolationCode } from '../rules/codes.generated';
import type { Severity } from '../rules/violation';
import { shorten } from '../util/describe';
import { detached } from '../util/strings';

/** How many findings of a group are taken as examples. */
export interface Quota {
  /** So many are taken whatever they are. */
  readonly first: number;
  /** After those, so many more for their offending text being new, so that a common mistake hides no rare one. */
  readonly newTexts: number;
  /** And so many more for being the first in their file. */
  readonly newFiles: number;
  /** In place of the three above, for `SHOWN_ONCE`: so many different misspellings are taken, each once. */
  readonly misspellings: number;
}

/** One misspelt term or namespace tends to fill a whole data set, and a second example of it tells nothing new. */
const SHOWN_ONCE: ReadonlySet<ViolationCode> = new Set([
  'UNKNOWN_TERM',
  'NAMESPACE_NEAR_MISS',
  'RESOLVED_AGAINST_FILE',
]);

/** Examples are kept as drawn, which is short however long the IRI. */
export type DrawExample = (diagnostic: Diagnostic, isFirstOfGroup: boolean) => string;

// Enough to tell mistakes apart, and little enough to hash for every finding.
const MAX_TEXT_LENGTH = 64;
const MAX_MISSPELLING_LENGTH = 200;

/** The findings of one code at one severity: their count, and a few examples. */
export class Group {
  count = 0;
  fixable = 0;
  leftOut = 0;
  readonly examples: string[] = [];
  readonly #texts = new Set<string>();
  readonly #files = new Set<string>();
  /** For each misspelling that was taken, how often it has occurred. */
  readonly #occurrences = new Map<string, number>();
  readonly #left: { -readonly [Reason in keyof Quota]: number };

  constructor(
    readonly code: ViolationCode,
    readonly severity: Severity,
    quota: Quota,
    private readonly draw: DrawExample,
  ) {
    this.#left = { ...quota };
  }

  /** The misspellings that were shown once but occur more often, with their counts, the commonest first. */
  get repeats(): [text: string, count: number][] {
    return [...this.#occurrences].filter(([, count]) => count > 1).sort((a, b) => b[1] - a[1]);
  }

  /** Alone, this is for a finding that the report shows without an example of its own. */
  addToCount({ isFixable }: Diagnostic): void {
    this.count++;
    if (isFixable) this.fixable++;
  }

  /** Counts the finding, and gives its drawing if it is taken as an example. */
  add(diagnostic: Diagnostic): string | undefined {
    this.addToCount(diagnostic);
    const reason = this.#reasonToTake(diagnostic.finding);
    if (reason === undefined) {
      this.leftOut++;
      return undefined;
    }
    this.#left[reason]--;
    const example = detached(this.draw(diagnostic, this.count === 1));
    this.examples.push(example);
    this.#texts.add(detached(offendingText(diagnostic.finding)));
    this.#files.add(diagnostic.finding.file);
    return example;
  }

  #reasonToTake(finding: Finding): keyof Quota | undefined {
    if (SHOWN_ONCE.has(this.code)) return this.#countMisspelling(finding) ? 'misspellings' : undefined;
    if (this.#left.first > 0) return 'first';
    if (this.#left.newTexts > 0 && !this.#texts.has(offendingText(finding))) return 'newTexts';
    if (this.#left.newFiles > 0 && !this.#files.has(finding.file)) return 'newFiles';
    return undefined;
  }

  /** Counts the misspelling, and tells whether it is a new one for which there is still room. */
  #countMisspelling({ iri, end }: Finding): boolean {
    const text = shorten(iri?.slice(0, end) ?? '', MAX_MISSPELLING_LENGTH);
    const count = this.#occurrences.get(text) ?? 0;
    if (count === 0 && this.#left.misspellings === 0) return false;
    this.#occurrences.set(count === 0 ? detached(text) : text, count + 1);
    return count === 0;
  }
}

/** Where no text is marked, as when something is missing, the message tells the cases apart. */
export function offendingText({ iri, start, end, message }: Finding): string {
  return iri === null || start === end ? message : iri.slice(start, Math.min(end, start + MAX_TEXT_LENGTH));
}

/** Sorts findings into groups, in memory that the catalogue and the quota bound. */
export class Tally {
  readonly #groups: Record<Severity, Map<ViolationCode, Group>> = {
    error: new Map(),
    warning: new Map(),
    off: new Map(),
  };

  constructor(
    private readonly quota: Quota,
    private readonly draw: DrawExample,
  ) {}

  add(diagnostic: Diagnostic): void {
    this.groupOf(diagnostic.finding).add(diagnostic);
  }

  groupOf({ code, severity }: Finding): Group {
    let group = this.#groups[severity].get(code);
    if (!group) this.#groups[severity].set(code, (group = new Group(code, severity, this.quota, this.draw)));
    return group;
  }

  /** Errors before warnings, and the commonest first. */
  groups(): Group[] {
    return Object.values(this.#groups).flatMap((byCode) => [...byCode.values()].sort((a, b) => b.count - a.count));
  }
}
