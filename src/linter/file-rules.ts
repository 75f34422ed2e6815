import type { Occurrence } from '../formats/reader';
import { looksLikeIri, mayHaveScheme } from '../guess/iri-start';
import { isSentence } from '../guess/prose';
import { isRelativeLink } from '../guess/values';
import { CODES, type ViolationCode } from '../rules/codes.generated';
import { NO_VIOLATIONS } from '../rules/inspect';
import { isHidden } from '../rules/precedence';
import type { Violation } from '../rules/violation';
import { componentAt, split } from '../syntax/split';
import { nameRun } from '../util/describe';
import { lazy } from '../util/lazy';
import { detached } from '../util/strings';
import { isTextWithoutScheme, mayBeFileName } from './certainty';
import { DeclaredPrefixes } from './declared-prefixes';
import { ownUrlOf, type Document } from './document';
import type { EnabledRule, LinterSettings } from './linter-settings';
import { asLoaderSees } from './profile';
import type { LinterRuleContext, Report } from './rules/rule';
import { withoutToolConventions } from './tool-iris';

const MAX_CLEAN_IRIS = 10_000;
/** A web address that ends one character into a name, so that more of that name cannot make it irregular. */
const ENDS_IN_FIRST_LETTER = /^https?:\/\/[^/]+\/(?:.*[/#:])?\w$/;

/** A violation of the library's rules or of the linter's own. */
export interface LinterViolation extends Violation, Pick<Report, 'related' | 'earlier' | 'isAboutText'> {}

interface ActiveRule extends EnabledRule {
  readonly check: (occurrence: Occurrence) => Report | undefined;
}

/** All the rules, the library's and the linter's own, at work on one document. */
export class FileRules {
  readonly settings: LinterSettings;
  readonly prefixes = new DeclaredPrefixes();
  /** For a reader's terms, this does what the term table does for the scanner's. */
  readonly #cleanIris = new Map<Occurrence['position'], Set<string>>();
  readonly #rules: readonly ActiveRule[];
  readonly #rememberingRules: readonly ActiveRule[];
  readonly #rulesOfRdfTerms: () => readonly ActiveRule[];

  constructor(
    document: Pick<Document, 'name' | 'settings' | 'url' | 'run'>,
    places: Pick<LinterRuleContext, 'placeOf' | 'rangeOf'>,
  ) {
    const { given, format, project, validator, rules } = (this.settings = document.settings);
    const context: LinterRuleContext = {
      settings: given,
      ruleSettings: validator.settings,
      format,
      file: document.name,
      project,
      ownUrl: ownUrlOf(document),
      run: document.run,
      prefixes: this.prefixes.namespaces,
      ...places,
    };
    const activate = (each: EnabledRule): ActiveRule => ({ ...each, check: each.rule.create(context) });
    const running = rules.map(activate);
    this.#rules = running.filter(({ rule }) => !rule.remembers);
    this.#rememberingRules = running.filter(({ rule }) => rule.remembers);
    this.#rulesOfRdfTerms = lazy(() => [...this.#rules, ...this.settings.moreRulesForRdfTerms().map(activate)]);
  }

  /** Takes note of the prefix that an occurrence declares, if it declares one. */
  declare({ prefix, iri }: Occurrence): void {
    if (prefix !== undefined) this.prefixes.declare(prefix, iri);
  }

  /** Whether it is already plain that no rule can report an occurrence. False means only that the rules must be asked. */
  needsNoRule(occurrence: Occurrence): boolean {
    if (!isPlainlyWritten(occurrence) || occurrence.isRdfTerm) return false;
    const { iri, text, position } = occurrence;
    const { validator, triggers, given } = this.settings;
    if (given.maxLength !== undefined && iri.length > given.maxLength) return false;
    let clean = this.#cleanIris.get(position);
    if (!clean) this.#cleanIris.set(position, (clean = new Set()));
    // Names and vocabulary terms tend to be repeated. Other IRIs are checked sooner than they are looked up.
    const isName = iri !== text;
    if (isName && clean.has(iri)) return true;
    const isTriggered = triggers.test(iri);
    if (isTriggered && clean.has(iri)) return true;
    if (!validator.fastPath.hasCommonForm(iri)) return false;
    if (isTriggered && this.#rememberingRules.some((each) => each.triggers?.test(iri))) return false;
    if (isTriggered && this.violationsOf(occurrence).length > 0) return false;
    if (clean.size >= MAX_CLEAN_IRIS) clean.clear();
    if (isName || isTriggered) clean.add(detached(iri));
    return true;
  }

  /** What is wrong with an occurrence in itself. It may be asked again, and of IRIs that are not in the document. */
  violationsOf(occurrence: Occurrence): readonly LinterViolation[] {
    const { settings } = this;
    if (occurrence.isTemplate) return NO_VIOLATIONS;
    const ofLibrary = this.#libraryViolations(occurrence);
    const own = this.#run(occurrence.isRdfTerm ? this.#rulesOfRdfTerms() : this.#rules, occurrence);
    return own.length > 0 ? merged(own, ofLibrary, settings) : ofLibrary;
  }

  ignoresAnyEnding(occurrence: Occurrence): boolean {
    const { validator, triggers, given } = this.settings;
    if (given.maxLength !== undefined) return false;
    const { iri } = occurrence;
    const isEveryday = isPlainlyWritten(occurrence) && validator.fastPath.hasCommonForm(iri);
    return isEveryday && ENDS_IN_FIRST_LETTER.test(iri) && !triggers.mayMatchLonger(iri);
  }

  /** What an occurrence shows when it is set beside the earlier ones. It must be asked once for each, in order. */
  comparedWithEarlier(occurrence: Occurrence): readonly LinterViolation[] {
    return occurrence.isTemplate ? NO_VIOLATIONS : this.#run(this.#rememberingRules, occurrence);
  }

  #libraryViolations(occurrence: Occurrence): readonly Violation[] {
    const { iri, text, role, certainty } = occurrence;
    let violations = this.settings.validatorFor(role).violations(iri);
    if (violations.length === 0) return violations;
    if (this.settings.given.profile === 'loader') violations = asLoaderSees(violations, occurrence, this.settings);
    violations = withoutToolConventions(violations, iri, this.settings);
    if (iri !== text) violations = violations.filter((each) => !isCausedByExpansion(each, occurrence));
    if (iri !== text && isWords(text)) violations = violations.map((each) => asAboutText(each, iri));
    if (role === 'literal' && isMistypedText(iri)) return violations.slice(0, 1).map(asMistypedText);
    if (role === 'literal' || !isTextWithoutScheme(occurrence, this.settings)) return violations;
    // In a field that was only guessed, it is enough to say that such a value is no IRI.
    const missing = violations.filter(({ code }) => code === 'REQUIRED_COMPONENT_MISSING');
    if (certainty === 'likely' && missing.length > 0) violations = missing;
    if (mayBeFileName(occurrence)) violations = violations.map((each) => ({ ...each, severity: 'warning' }));
    return violations.map((each) => ({ ...each, message: adviceWithoutFix(each, iri), fix: undefined }));
  }

  #run(rules: readonly ActiveRule[], occurrence: Occurrence): readonly LinterViolation[] {
    let violations: readonly LinterViolation[] = NO_VIOLATIONS;
    for (const { rule, triggers, check } of rules) {
      const report = (occurrence.role === 'namespace' || triggers?.test(occurrence.iri) !== false) && check(occurrence);
      if (!report) continue;
      const subject = report.earlier?.iri ?? (report.isAboutText ? occurrence.text : occurrence.iri);
      violations = [...violations, violationOf(rule.code, report, subject, this.settings)];
    }
    return violations;
  }
}

/** Whether an occurrence is a term that is written in full, or as a name in a namespace that ends in "/" or "#". */
function isPlainlyWritten({ iri, text, role, start, termStart = start }: Occurrence): boolean {
  const joint = iri.length - text.length;
  return (
    role === 'term' &&
    (termStart < start ? iri[joint - 1] === '/' || iri[joint - 1] === '#' : joint === 0 && iri === text)
  );
}

/** Whether a violation is one that the base or the namespace brings about, and that is reported there or is no mistake. */
function isCausedByExpansion({ code, component, end }: Violation, { iri, text }: Occurrence): boolean {
  // The file's own URL is the base of most documents.
  if (code === 'LOCAL_FILE_PATH' || code === 'QUERY_IN_LEGACY_SCHEME') return true;
  // A namespace without its delimiter glues a name onto the host, as in `https://example.orgThing`.
  const joint = iri.length - text.length;
  return (
    code === 'LOWERCASE_PREFERRED' &&
    component === 'host' &&
    joint < end &&
    /^\w+:\/\/[^/?#]+$/.test(iri.slice(0, joint))
  );
}

/** Whether a reference is a few words, as "URL of the item" is. A base makes it look like an address with a remark. */
function isWords(text: string): boolean {
  return isSentence(text) && !/[/:#?]/.test(text) && !isRelativeLink(text);
}

/** Whether an `xsd:anyURI` literal is a text, such as a licence. Every store loads it, and no escape would make it an IRI. */
function isMistypedText(literal: string): boolean {
  return !mayHaveScheme(literal) && !looksLikeIri(literal) && /^\s*(?:[^\s/]+\s+){3}/.test(literal);
}

function asMistypedText(violation: Violation): Violation {
  const message = 'this literal seems to be text, not an IRI; remove its datatype xsd:anyURI';
  return { ...violation, severity: 'warning', message, fix: undefined };
}

function asAboutText(violation: Violation, iri: string): Violation {
  const { code, component, start, end, fix } = violation;
  if (code !== 'WHITESPACE' || fix?.text === '') return violation;
  const message = `${nameRun(iri.slice(start, end))} in the ${component}; this seems to be text, not an IRI`;
  return fix?.safe ? violation : { ...violation, message };
}

/** Prose gets no advice to escape it. A relative link may well be meant, so its error names the flags that accept it. */
function adviceWithoutFix({ code, component, start, end, message, fix }: Violation, text: string): string {
  if (code === 'WHITESPACE' && fix?.safe && fix.text !== '') {
    return `${nameRun(text.slice(start, end))} in the ${component}; this seems to be text, not an IRI`;
  }
  if (code !== 'REQUIRED_COMPONENT_MISSING' || !isRelativeLink(text)) return message;
  return `${message}; for relative references, use --allow-relative or --base`;
}

/** One mistake gets one finding. Where both report a code, the linter's rule knows more than the library's. */
function merged(
  own: readonly LinterViolation[],
  ofLibrary: readonly Violation[],
  settings: LinterSettings,
): LinterViolation[] {
  const all = [...own, ...ofLibrary.filter(({ code }) => !own.some((each) => each.code === code))];
  return all.filter((violation) => !isHidden(violation, all, settings));
}

/** A violation of one of the linter's own codes. `subject` is the text that the report's indices count in. */
export function violationOf(
  code: ViolationCode,
  report: Report,
  subject: string,
  settings: LinterSettings,
): LinterViolation {
  const { message, start = 0, end = subject.length, fix, related, earlier, isAboutText } = report;
  const { number, category, spec } = CODES[code];
  const component = componentAt(split(subject), Math.max(0, end - 1));
  const severity = settings.severityOf(code);
  const unsafeFix = fix && { ...fix, safe: false };
  return {
    code,
    number,
    category,
    severity,
    component,
    start,
    end,
    message,
    spec,
    fix: unsafeFix,
    related,
    earlier,
    isAboutText,
  };
}
