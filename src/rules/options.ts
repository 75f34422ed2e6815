import { isScheme } from '../syntax/grammar';
import { aBoolean, defined, listOf, mapOf, oneOf, refuse, shape, type Check } from '../util/option-checks';
import { CODES, type ViolationCode } from './codes.generated';
import { PRESET_NAMES, type Preset } from './presets';
import { checkSchemeRules, type SchemeRules } from './schemes/definition';
import { checkIdentifierRules, type IdentifierRule } from './suspicious/identifiers';
import { CATEGORIES, LEVELS, SEVERITIES, type Category, type Conformance, type Severity } from './violation';

/** How a factory checks IRIs. Every option may be left out. */
export interface FactoryOptions {
  /** One level, or a list of which all must hold. Default: `'iri'`. */
  readonly conformance?: Conformance | readonly Conformance[];
  /** Makes a relative reference a `REQUIRED_COMPONENT_MISSING`. */
  readonly requireScheme?: boolean;
  /** Starts from the severities of one of Jena's factories instead of the catalogue's. */
  readonly preset?: Preset;
  /** Severity by category, for the codes that apply at the level. */
  readonly categories?: Readonly<Partial<Record<Category, Severity>>>;
  /** Severity by code; wins over everything else. */
  readonly rules?: Readonly<Partial<Record<ViolationCode, Severity>>>;
  /** Adds a scheme, which then counts as registered, or replaces one's rules; `false` drops them. */
  readonly schemes?: Readonly<Record<string, SchemeRules | false>>;
  /** Schemes that are resolved the non-strict way of RFC 3986 §5.2.2. */
  readonly sameSchemeRelative?: readonly string[];
  /** Rules for the identifiers in your own namespaces, which `BAD_IDENTIFIER` checks. */
  readonly identifiers?: readonly IdentifierRule[];
}

export const ALL_CODES = Object.keys(CODES) as ViolationCode[];

export const aCode = oneOf('code', ALL_CODES);
const aSeverity = oneOf('severity', SEVERITIES);
const aLevel = oneOf('conformance level', LEVELS);

const aSchemeName: Check = (value, key) => {
  if (typeof value !== 'string' || !isScheme(value)) refuse(key, `${JSON.stringify(value)} is not a scheme's name`);
};

export const FACTORY_OPTIONS: Readonly<Record<keyof FactoryOptions, Check>> = {
  conformance(value, key) {
    if (!Array.isArray(value)) aLevel(value, key);
    else if (value.length === 0) refuse(key, 'expected at least one level');
    else listOf(aLevel)(value, key);
  },
  requireScheme: aBoolean,
  preset: oneOf('preset', PRESET_NAMES),
  categories: mapOf(oneOf('category', CATEGORIES), aSeverity),
  rules: mapOf(aCode, aSeverity),
  schemes: mapOf(aSchemeName, (value, key) => {
    if (value !== false) checkSchemeRules(value, key);
  }),
  sameSchemeRelative: listOf(aSchemeName),
  identifiers: checkIdentifierRules,
};

export const checkFactoryOptions = shape(FACTORY_OPTIONS);

/** Later options win; `categories`, `rules` and `schemes` are merged key by key. */
export function mergeOptions<T extends FactoryOptions>(earlier: T, later: T): T {
  return {
    ...earlier,
    ...defined(later),
    categories: { ...earlier.categories, ...defined(later.categories) },
    rules: { ...earlier.rules, ...defined(later.rules) },
    schemes: { ...earlier.schemes, ...defined(later.schemes) },
  };
}
