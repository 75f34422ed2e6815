import { INPUT_FORMATS, type InputFormat } from '../formats';
import { CODES, type ViolationCode } from '../rules/codes.generated';
import { ALL_CODES, FACTORY_OPTIONS, mergeOptions, type FactoryOptions } from '../rules/options';
import { RuleSettings } from '../rules/rule-settings';
import { hasOwnScheme } from '../rules/scheme-typos';
import { Validator } from '../rules/validator';
import type { Severity, Violation } from '../rules/violation';
import { hasScheme } from '../syntax/split';
import {
  aBoolean,
  aCount,
  aString,
  listOf,
  mapOf,
  oneOf,
  refuse,
  satisfying,
  shape,
  type Check,
} from '../util/option-checks';

/** The terms that one of the user's vocabularies defines. */
export interface OwnVocabulary {
  /** What each of its terms begins with, as in `https://example.org/ns#`. */
  readonly namespace: string;
  /** The local names, as in `birthPlace`. */
  readonly terms: readonly string[];
}

/** How one file is read and checked: a factory's options, and these. */
export interface Settings extends FactoryOptions {
  /** With `'loader'`, an error is what a strict RDF parser refuses, and all else is at most a warning. `rules` still wins. */
  readonly profile?: 'loader';
  /** The most characters that an IRI may have. A longer one is the error `IRI_TOO_LONG`. */
  readonly maxLength?: number;
  /** Default: by the extension, else by the content. */
  readonly inputFormat?: InputFormat;
  /** What relative references are resolved against, where a document has no base of its own. */
  readonly base?: string;
  /** Accepts relative references in formats other than RDF. */
  readonly allowRelative?: boolean;
  /** The columns of a table that hold IRIs, by name or by number from 1. Default: those that mostly do. */
  readonly columns?: readonly string[];
  /** The keys of JSON or YAML, or the XML elements and attributes, that hold IRIs. Default: those that mostly do. */
  readonly keys?: readonly string[];
  /** The text that separates the IRIs in one cell or value. With `none`, a value is always one IRI. */
  readonly separator?: string;
  /** The encoding of files that have no byte-order mark. */
  readonly encoding?: string;
  /** For each remote JSON-LD context's URL, the path of a copy. */
  readonly contexts?: Readonly<Record<string, string>>;
  /** IRIs not to check or fix. A pattern matches the whole IRI, and `*` stands for any text. */
  readonly ignore?: readonly string[];
  /** If given, every IRI must begin with one of these. */
  readonly allowedNamespaces?: readonly string[];
  /** Your own vocabularies, for `UNKNOWN_TERM`: an RDF file, folder or glob that defines the terms, or the terms themselves. */
  readonly vocabularies?: readonly (string | OwnVocabulary)[];
}

export const aName = satisfying('a string that is not empty', (value) => typeof value === 'string' && value !== '');

const aBase: Check = (value, key) => {
  aString(value, key);
  const base = value as string;
  const error = new Validator({ requireScheme: true })
    .violations(base)
    .find(({ severity, category }) => severity === 'error' && (category === 'syntax' || !hasScheme(base)));
  if (error) refuse(key, `expected an absolute IRI: ${error.message}`);
};

const aVocabulary = shape({ namespace: aName, terms: listOf(aName) }, ['namespace', 'terms']);

/** For each setting, the check of its value. */
export const SETTINGS: Readonly<Record<keyof Settings, Check>> = {
  ...FACTORY_OPTIONS,
  profile: oneOf('profile', ['loader']),
  maxLength: aCount(1),
  inputFormat: oneOf('format', INPUT_FORMATS),
  base: aBase,
  allowRelative: aBoolean,
  columns: listOf(aString),
  keys: listOf(aString),
  separator: aName,
  encoding: aString,
  contexts: mapOf(aString, aName),
  ignore: listOf(aName),
  allowedNamespaces: listOf(aName),
  vocabularies: listOf((value, key) => (typeof value === 'string' ? aName : aVocabulary)(value, key)),
};

type Graded = Pick<Violation, 'code' | 'severity'> & { readonly iri: string | null };

/**
 * Whether a finding is only a matter of style, as a program's own scheme and any warning in a file that is set
 * aside are too. One whose code the user has named in `rules` is more than that.
 */
export function isStyle({ code, severity, iri }: Graded, { rules }: Settings, isSetAside = false): boolean {
  if (severity !== 'warning' || rules?.[code] !== undefined) return false;
  const isAboutRegistration = code.startsWith('UNREGISTERED_') || code === 'DISCOURAGED_BY_SCHEME';
  return isSetAside || CODES[code].style === true || (isAboutRegistration && hasOwnScheme(iri ?? ''));
}

/** Puts errors first and matters of style last, for a view that has room for only some of the findings. */
export function mostSeriousFirst<T extends Graded>(findings: readonly T[], settings: Settings): T[] {
  const rankOf = (finding: T): number => (finding.severity === 'error' ? 0 : isStyle(finding, settings) ? 2 : 1);
  return findings.toSorted((a, b) => rankOf(a) - rankOf(b));
}

/** Later settings win, but `contexts`, `ignore`, `identifiers` and `vocabularies` add up. */
export function mergeSettings(earlier: Settings, later: Settings): Settings {
  return {
    ...mergeOptions(earlier, later),
    contexts: { ...earlier.contexts, ...later.contexts },
    ignore: [...(earlier.ignore ?? []), ...(later.ignore ?? [])],
    identifiers: [...(earlier.identifiers ?? []), ...(later.identifiers ?? [])],
    vocabularies: [...(earlier.vocabularies ?? []), ...(later.vocabularies ?? [])],
  };
}

/**
 * The options of the factory that checks IRIs for the linter. Unlike a plain factory, by default it requires a scheme,
 * warns of suspicious IRIs, and does not ask for the slash after a host, which real data leaves out everywhere.
 */
export function factoryOptionsOf(settings: Settings): FactoryOptions {
  const given = Object.fromEntries(Object.entries(settings).filter(([key]) => Object.hasOwn(FACTORY_OPTIONS, key)));
  const isSlashGraded = settings.categories?.[CODES.EMPTY_PATH_SHOULD_BE_SLASH.category] !== undefined;
  const defaults: FactoryOptions = {
    categories: { suspicious: 'warning' },
    rules: isSlashGraded ? {} : { EMPTY_PATH_SHOULD_BE_SLASH: 'off' },
  };
  const options = {
    ...mergeOptions(defaults, given),
    requireScheme: !(settings.allowRelative ?? settings.requireScheme === false),
  };
  return settings.profile === 'loader' ? loaderOptions(options, settings.rules) : options;
}

/** These are errors only when the user asks for them, by `maxLength` or the level `uri`, for a store that has such a limit. */
const STORE_LIMITS: readonly ViolationCode[] = ['IRI_TOO_LONG', 'NON_URI_CHARACTER'];

/** Puts the severities of the profile `loader` between the user's `rules` and all the other options. */
function loaderOptions(options: FactoryOptions, ownRules: Settings['rules']): FactoryOptions {
  const otherwise = new RuleSettings({ ...options, conformance: [options.conformance ?? [], 'rdf' as const].flat() });
  const rules: Partial<Record<ViolationCode, Severity>> = { ...options.rules };
  for (const code of ALL_CODES) {
    if (ownRules?.[code] !== undefined || STORE_LIMITS.includes(code)) continue;
    if (CODES[code].category === 'syntax' || code === 'REQUIRED_COMPONENT_MISSING') rules[code] = 'error';
    else if (otherwise.severityOf(code) === 'error') rules[code] = 'warning';
  }
  return { ...options, rules };
}
