import { FORMATS, type InputFormat } from '../formats';
import type { Role } from '../formats/reader';
import type { ViolationCode } from '../rules/codes.generated';
import { RuleSettings } from '../rules/rule-settings';
import { EVERY_IRI, Triggers } from '../rules/triggers';
import { Validator } from '../rules/validator';
import type { Severity } from '../rules/violation';
import { lazy } from '../util/lazy';
import { NO_VERDICTS, type Verdicts } from './project/verdicts';
import { LINTER_RULES } from './rules';
import type { LinterRule } from './rules/rule';
import { factoryOptionsOf, type Settings } from './settings';

export const PROJECT_CODES = ['UNDEFINED_TERM', 'INCONSISTENT_NAMESPACE', 'INCONSISTENT_ONTOLOGY_IRI'] as const;

/** One of the linter's own rules that is enabled. */
export interface EnabledRule {
  readonly rule: LinterRule;
  /** Absent for a rule that reports only irregular occurrences. */
  readonly triggers: Triggers | undefined;
}

/** The user's settings, resolved for one format. Files that have the same settings and format share one of these. */
export class LinterSettings {
  readonly isRdf: boolean;
  /** Runs the library's rules. */
  readonly validator: Validator;
  readonly rules: readonly EnabledRule[];
  /** Those of all the rules, the library's and the linter's own. */
  readonly triggers: Triggers;
  /** Whether some rule compares the IRIs of a whole run, which must then be read in order on one thread. */
  readonly remembersRun: boolean;
  readonly isIgnored: (iri: string) => boolean;
  /** The linter's own codes for RDF hold in an RDF file even when its IRIs are held to another level, such as `uri`. */
  readonly #ownSeverities: RuleSettings;
  readonly #rdfSeverities = lazy(() => new RuleSettings({ ...factoryOptionsOf(this.given), conformance: 'rdf' }));
  #literalValidator: Validator | undefined;

  constructor(
    readonly given: Settings,
    readonly format: InputFormat,
    readonly project = NO_VERDICTS,
  ) {
    this.isRdf = FORMATS[format].family === 'rdf';
    const options = factoryOptionsOf(given);
    this.validator = new Validator({
      ...options,
      conformance: options.conformance ?? (this.isRdf ? 'rdf' : 'iri'),
      requireScheme: this.isRdf || options.requireScheme,
    });
    this.#ownSeverities = this.isRdf && options.conformance ? this.#rdfSeverities() : this.validator.settings;
    this.isIgnored = ignoreMatcher(given.ignore ?? []);
    this.rules = this.#thatApply(LINTER_RULES.filter(({ code }) => this.isEnabled(code)));
    this.remembersRun = this.rules.some(({ rule }) => rule.remembers === 'run');
    this.triggers = Triggers.union([
      this.validator.fastPath.triggers,
      ...this.rules.flatMap((each) => each.triggers ?? []),
    ]);
  }

  /** The rules that are off in this format, but for an occurrence that is an RDF term. */
  moreRulesForRdfTerms(): EnabledRule[] {
    return this.#thatApply(
      LINTER_RULES.filter(
        ({ code, judgesRdfTermsAnywhere }) =>
          judgesRdfTermsAnywhere && !this.isEnabled(code) && this.severityOf(code) !== 'off',
      ),
    );
  }

  #thatApply(rules: readonly LinterRule[]): EnabledRule[] {
    const { given, format, project } = this;
    return rules
      .filter((rule) => rule.appliesTo?.(given, format, project) ?? true)
      .map((rule) => ({ rule, triggers: triggersOf(rule, given, project) }));
  }

  /** The severity of one of the linter's own codes. One that is off in this format has the severity that it has in RDF. */
  severityOf(code: ViolationCode): Severity {
    return (this.isEnabled(code) ? this.#ownSeverities : this.#rdfSeverities()).severityOf(code);
  }

  isEnabled(code: ViolationCode): boolean {
    return this.#ownSeverities.severityOf(code) !== 'off';
  }

  /** Whether any rule is enabled that needs the index of the project. */
  get needsProject(): boolean {
    return PROJECT_CODES.some((code) => this.isEnabled(code));
  }

  /** An `xsd:anyURI` literal is held to XML Schema's looser rules, and may be relative. */
  validatorFor(role: Role): Validator {
    if (role !== 'literal') return this.validator;
    return (this.#literalValidator ??= new Validator({
      ...this.validator.options,
      rules: factoryOptionsOf({ ...this.given, profile: undefined }).rules,
      conformance: 'xml-schema',
      requireScheme: false,
    }));
  }
}

/** Makes the test for the setting `ignore`, in whose patterns `*` stands for any text. */
function ignoreMatcher(patterns: readonly string[]): (iri: string) => boolean {
  if (patterns.length === 0) return () => false;
  const splitPatterns = patterns.map((pattern) => pattern.split('*'));
  return (iri) => splitPatterns.some((pieces) => matchesPieces(iri, pieces));
}

/** Whether the text is the pieces in order with anything between them. Unlike a regular expression, this never backtracks. */
function matchesPieces(text: string, [first = '', ...rest]: readonly string[]): boolean {
  const last = rest.pop();
  if (last === undefined) return text === first;
  if (!text.startsWith(first)) return false;
  let reached = first.length;
  for (const piece of rest) {
    const index = text.indexOf(piece, reached);
    if (index < 0) return false;
    reached = index + piece.length;
  }
  return text.length - last.length >= reached && text.endsWith(last);
}

function triggersOf(
  { matches = () => EVERY_IRI }: LinterRule,
  settings: Settings,
  project: Verdicts,
): Triggers | undefined {
  return matches === 'irregular' ? undefined : new Triggers([matches(settings, project)]);
}
