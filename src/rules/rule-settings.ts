import type { Grammar } from '../syntax/charsets';
import { lazy } from '../util/lazy';
import { CODES, type ViolationCode } from './codes.generated';
import { ALL_CODES, checkFactoryOptions, type FactoryOptions } from './options';
import { presetSeverity } from './presets';
import { BUILT_IN_SCHEMES } from './schemes/built-in';
import { compileScheme, type Scheme } from './schemes/definition';
import { REGISTERED_SCHEMES } from './schemes/registry';
import { compileIdentifierRule, type CompiledIdentifierRule } from './suspicious/identifiers';
import type { Conformance, Severity } from './violation';

const STANDARD_SCHEMES: ReadonlyMap<string, () => Scheme> = new Map(
  Object.entries(BUILT_IN_SCHEMES).map(([name, rules]) => [name, lazy(() => compileScheme(rules))]),
);

/** A factory's options, checked and worked out into what the rules ask for. */
export class RuleSettings {
  readonly levels: readonly Conformance[];
  readonly grammar: Grammar;
  readonly requiresScheme: boolean;
  /** Whether text that the grammar refuses is sure to have an error, as it is unless the options soften a code. */
  readonly enforcesGrammar: boolean;
  readonly sameSchemeRelative: readonly string[];
  readonly ownSchemes: Readonly<Record<string, Scheme | false>>;
  readonly identifiers: readonly CompiledIdentifierRule[];
  readonly #schemes = new Map<string, () => Scheme | undefined>(STANDARD_SCHEMES);
  readonly #severities: ReadonlyMap<ViolationCode, Severity>;

  constructor(options: FactoryOptions) {
    checkFactoryOptions(options, '');
    this.levels = [options.conformance ?? 'iri'].flat();
    if (this.levels.includes('uri')) this.grammar = 'uri';
    else this.grammar = this.levels.includes('iri') || this.levels.includes('rdf') ? 'iri' : 'legacy';
    this.requiresScheme = options.requireScheme === true || this.levels.includes('rdf');
    this.sameSchemeRelative = (options.sameSchemeRelative ?? []).map((name) => name.toLowerCase());
    this.identifiers = (options.identifiers ?? []).map(compileIdentifierRule);
    this.#severities = new Map(ALL_CODES.map((code) => [code, this.#grade(code, options)]));
    this.enforcesGrammar = ALL_CODES.every(
      (code) =>
        CODES[code].category !== 'syntax' || this.severityOf(code) === 'error' || this.#grade(code, {}) !== 'error',
    );
    this.ownSchemes = Object.fromEntries(
      Object.entries(options.schemes ?? {})
        .filter(([, rules]) => rules !== undefined)
        .map(([name, rules]) => [name.toLowerCase(), rules ? compileScheme(rules) : false]),
    );
    for (const [name, scheme] of Object.entries(this.ownSchemes)) this.#schemes.set(name, () => scheme || undefined);
  }

  #grade(code: ViolationCode, { rules, categories, preset }: FactoryOptions): Severity {
    const { number, category, severity } = CODES[code];
    const byPreset = preset && presetSeverity(preset, number);
    const applies = this.appliesAtLevel(code) || (byPreset !== undefined && byPreset !== 'off');
    // Setting a whole category must not hide an unreadable file, nor enable the rule that keeps every IRI in memory.
    const byCategory =
      code.startsWith('FILE_') || code === 'INCONSISTENT_SPELLING' ? undefined : categories?.[category];
    return rules?.[code] ?? (applies ? (byCategory ?? byPreset ?? severity) : 'off');
  }

  appliesAtLevel(code: ViolationCode): boolean {
    // A URI has no use for the rules on text beyond ASCII, even beside a level that has.
    if (code === 'SUPERFLUOUS_NON_ASCII_PERCENT_ENCODING' || code === 'PUNYCODE_IN_IRI') {
      if (this.grammar === 'uri') return false;
    }
    return CODES[code].levels?.some((level) => this.levels.includes(level)) ?? true;
  }

  severityOf(code: ViolationCode): Severity {
    return this.#severities.get(code) ?? 'off';
  }

  readonly isEnabled = (code: ViolationCode): boolean => this.severityOf(code) !== 'off';

  /** Whether new text should be written in ASCII. */
  get writesAscii(): boolean {
    return this.grammar === 'uri' || this.isEnabled('NON_URI_CHARACTER');
  }

  /** A scheme's rules, by its name in lower case. */
  scheme(name: string): Scheme | undefined {
    return this.#schemes.get(name)?.();
  }

  hasOwnRulesFor(name: string): boolean {
    return Object.hasOwn(this.ownSchemes, name) && this.ownSchemes[name] !== false;
  }

  isRegistered(name: string): boolean {
    return REGISTERED_SCHEMES.has(name) || this.hasOwnRulesFor(name);
  }
}
