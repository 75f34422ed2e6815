import { matchesGrammar } from '../syntax/grammar';
import { split } from '../syntax/split';
import { FastPath } from './fast-path';
import { errorCodesOf, inspect, NO_VIOLATIONS } from './inspect';
import { mergeOptions, type FactoryOptions } from './options';
import { RuleSettings } from './rule-settings';
import type { Violation } from './violation';

/** What a factory and its IRIs share: the options, and the quickest way to a text's violations under them. */
export class Validator {
  readonly settings: RuleSettings;
  readonly options: FactoryOptions;
  readonly fastPath: FastPath;
  /** This is made once, so that no function is allocated for each IRI. */
  readonly #provesClean = (text: string): boolean => this.fastPath.provesClean(text);
  #atUriLevel: Validator | undefined;

  constructor(options: FactoryOptions) {
    this.settings = new RuleSettings(options);
    const { levels: conformance, sameSchemeRelative, ownSchemes: schemes, identifiers } = this.settings;
    this.options = mergeOptions(mergeOptions({}, options), { conformance, sameSchemeRelative, schemes, identifiers });
    this.fastPath = new FastPath(this.settings);
  }

  violations(text: string): readonly Violation[] {
    return this.fastPath.provesClean(text) ? NO_VIOLATIONS : inspect(text, this.settings, false, this.#provesClean);
  }

  /** Whether `violations` would give any, or any error. For a text with an error, this builds no message and no fix. */
  hasViolation(text: string, includesWarnings: boolean): boolean {
    const { settings } = this;
    if (this.fastPath.provesClean(text)) return false;
    if (settings.enforcesGrammar && !matchesGrammar(split(text), settings.grammar)) return true;
    return (includesWarnings ? inspect(text, settings) : errorCodesOf(text, settings)).length > 0;
  }

  get atUriLevel(): Validator {
    const { preset } = this.options;
    return (this.#atUriLevel ??= new Validator({
      ...this.options,
      conformance: 'uri',
      preset: preset === 'iri' || preset === 'semanticWeb' ? 'uri' : preset,
    }));
  }
}
