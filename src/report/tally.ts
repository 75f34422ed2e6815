import type { Finding, Diagnostic, Place } from '../linter/diagnostic';
import type { ViolationCode } from '../rules/codes.generated';
import type { Severity } from '../rules/violation';
import { shorten } from '../util/describe';
import { detached } from '../util/strings';
import type { Example } from './example';

/** How many findings of a group are taken as examples. The same mistake is never taken twice. */
export interface Quota {
  /** So many are taken whatever they are. */
  readonly first: number;
  /** After those, so many more for their offending text being new, so that a common mistake hides no rare one. */
  readonly newTexts: number;
  /** And so many more for being the first in their file. */
  readonly newFiles: number;
  /** In place of the three above, for `MISSPELLINGS`: so many different ones are taken. */
  readonly misspellings: number;
}

const ABOUT_SCHEME: ReadonlySet<ViolationCode> = new Set(['UNREGISTERED_IANA_SCHEME', 'UNEXPANDED_PREFIX']);

/** Each different misspelling or local path is worth seeing. It is the same mistake whatever follows it in the IRI. */
const MISSPELLINGS: ReadonlySet<ViolationCode> = new Set([
  'UNKNOWN_TERM',
  'UNDEFINED_TERM',
  'NAMESPACE_NEAR_MISS',
  'INCONSISTENT_NAMESPACE',
  'RESOLVED_AGAINST_FILE',
  'LOCAL_FILE_PATH',
]);

/** A mistake that has an example, with the number of times that it was made. */
export interface Mistake {
  /** The IRI, or for a fault of the file the message. */
  readonly text: string;
  count: number;
  /** Where its first repeats are, and the first in each of a few more files. */
  readonly places: Place[];
}

/** Examples are kept as drawn, which is short however long the IRI. */
export type DrawExample = (example: Example, isFirstOfGroup: boolean) => string;

// Enough to tell mistakes apart, and little enough to hash for every finding.
const MAX_TEXT_LENGTH = 64;
const MAX_MISTAKE_LENGTH = 1000;

const MAX_SHOWN_LENGTH = 200;
const MAX_PLACES_IN_ANY_FILE = 3;
const MAX_PLACES = 6;

/** The findings of one code at one severity: their count, and a few examples. */
export class Group {
  count = 0;
  fixable = 0;
  leftOut = 0;
  readonly examples: string[] = [];
  readonly #texts = new Set<string>();
  readonly #files = new Set<string>();
  readonly #mistakes = new Map<string, Mistake>();
  readonly #left: { -readonly [Reason in keyof Quota]: number };

  constructor(
    readonly code: ViolationCode,
    readonly severity: Severity,
    quota: Quota,
    private readonly draw: DrawExample,
  ) {
    this.#left = { ...quota };
  }

  /** The mistakes that were shown once but occur more often, the commonest first. */
  get repeats(): Mistake[] {
    return [...this.#mistakes.values()].filter(({ count }) => count > 1).sort((a, b) => b.count - a.count);
  }

  /** Counts the findings, and gives their drawing if they are taken as an example. */
  add(example: Example): string | undefined {
    const { first, followers } = example;
    const { finding } = first;
    const isFirstOfGroup = this.count === 0;
    this.count += 1 + followers.length;
    this.fixable += followers.reduce((sum, each) => sum + Number(each.isFixable), Number(first.isFixable));
    const reason = this.#countRepeat(first) ? undefined : this.#reasonToTake(finding);
    if (reason === undefined) {
      this.leftOut += 1 + followers.length;
      return undefined;
    }
    this.#left[reason]--;
    const drawing = detached(this.draw(example, isFirstOfGroup));
    this.examples.push(drawing);
    this.#texts.add(detached(offendingText(finding)));
    this.#files.add(finding.file);
    const text = detached(shorten(subjectOf(first), MAX_SHOWN_LENGTH));
    this.#mistakes.set(detached(mistakeKey(first)), { text, count: 1, places: [] });
    return drawing;
  }

  #reasonToTake(finding: Finding): keyof Quota | undefined {
    if (MISSPELLINGS.has(this.code)) return this.#left.misspellings > 0 ? 'misspellings' : undefined;
    if (this.#left.first > 0) return 'first';
    if (this.#left.newTexts > 0 && !this.#texts.has(offendingText(finding))) return 'newTexts';
    if (this.#left.newFiles > 0 && !this.#files.has(finding.file)) return 'newFiles';
    return undefined;
  }

  /** Tells whether the mistake has an example already, and counts it if so. */
  #countRepeat(diagnostic: Diagnostic): boolean {
    const { iri, message, file, line, column } = diagnostic.finding;
    // The key of a fault of the file costs an excerpt, so its message is tried first.
    if (this.examples.length === 0 || (iri === null && !isAboutFile(this.code) && !this.#texts.has(message)))
      return false;
    const mistake = this.#mistakes.get(mistakeKey(diagnostic));
    if (!mistake) return false;
    mistake.count++;
    const { places } = mistake;
    if (places.length < MAX_PLACES_IN_ANY_FILE || (places.length < MAX_PLACES && places.at(-1)?.file !== file))
      places.push({ file, line, column });
    return true;
  }
}

/** A file that was saved in another encoding is one mistake, however many of its bytes show it. */
function isAboutFile(code: ViolationCode): boolean {
  return code === 'FILE_ENCODING';
}

function subjectOf({ finding, ownPathLength }: Diagnostic): string {
  const { code, severity, component, iri, end, message } = finding;
  if (iri === null) return isAboutFile(code) ? `bad bytes in ${finding.file}` : message;
  // One missing declaration leaves every name with that prefix unexpanded.
  if (ABOUT_SCHEME.has(code)) return iri.slice(0, iri.indexOf(':') + 1) || iri;
  // A doubtful host is the same mistake on each of its pages.
  if (component === 'host' && severity === 'warning') return /^[^/]*\/\/[^/?#]*/.exec(iri)?.[0] ?? iri;
  return iri.slice(end > ownPathLength ? ownPathLength : 0, MISSPELLINGS.has(code) ? end : undefined);
}

/** A message such as `expected "."` fits many mistakes, so the text that it marks is part of the key. */
function mistakeKey(diagnostic: Diagnostic): string {
  const subject = subjectOf(diagnostic).slice(0, MAX_MISTAKE_LENGTH);
  const { iri, code } = diagnostic.finding;
  return iri === null && !isAboutFile(code) ? `${subject} ${diagnostic.excerpt().marked}` : subject;
}

/** Where no text is marked, as when something is missing, the message tells the cases apart. */
export function offendingText({ iri, start, end, message }: Finding): string {
  return iri === null || start === end ? message : iri.slice(start, Math.min(end, start + MAX_TEXT_LENGTH));
}

const NO_EXAMPLES: Quota = { first: 0, newTexts: 0, newFiles: 0, misspellings: 0 };

/** Sorts findings into groups, in memory that the catalogue and the quota bound. */
export class Tally {
  readonly #groups: Record<Severity | 'style', Map<ViolationCode, Group>> = {
    error: new Map(),
    warning: new Map(),
    off: new Map(),
    style: new Map(),
  };

  /** With `showsStyle`, matters of style are warnings like any other. */
  constructor(
    private readonly quota: Quota,
    private readonly draw: DrawExample,
    private readonly showsStyle = false,
  ) {}

  isOnlyCounted({ first }: Example): boolean {
    return first.isStyle === true && !this.showsStyle;
  }

  groupOf(example: Example): Group {
    const { code, severity } = example.first.finding;
    const isOnlyCounted = this.isOnlyCounted(example);
    const byCode = this.#groups[isOnlyCounted ? 'style' : severity];
    let group = byCode.get(code);
    if (!group)
      byCode.set(code, (group = new Group(code, severity, isOnlyCounted ? NO_EXAMPLES : this.quota, this.draw)));
    return group;
  }

  /** The groups that have examples: errors before warnings, and the commonest first. */
  groups(): Group[] {
    const { error, warning, off } = this.#groups;
    return [error, warning, off].flatMap(commonestFirst);
  }

  /** The groups that are only counted. */
  styleGroups(): Group[] {
    return commonestFirst(this.#groups.style);
  }
}

function commonestFirst(byCode: ReadonlyMap<ViolationCode, Group>): Group[] {
  return [...byCode.values()].sort((a, b) => b.count - a.count);
}
