import { COMPONENTS, type Component, type Parts } from '../../syntax/split';
import { aBoolean, aString, listOf, oneOf, refuse, satisfying, shape, type Check } from '../../util/option-checks';
import type { SpecReference } from '../violation';

/** One rule of a scheme's own syntax. In JSON, a pattern is a string. */
export interface SchemePattern {
  /** The component, as written, that the rule is about. It is skipped if the component is absent. */
  readonly component: Component;
  /** Narrows the rule to this pattern's first group. The rule is skipped if the pattern does not match. */
  readonly part?: RegExp | string;
  /** Applies the rule to each item between these separators. */
  readonly separator?: string;
  /** Must be found in the text; anchor it to cover the whole. */
  readonly match?: RegExp | string;
  /** Must not be found in the text. */
  readonly forbid?: RegExp | string;
  /** The text must end in the right check digit for an ISBN or an ISSN. */
  readonly checkDigit?: 'isbn' | 'issn';
  /** Names the rule that was broken. */
  readonly message: string;
  /** Where the rule is set, if not in the scheme's own specification. */
  readonly spec?: SpecReference;
}

/** Text that a scheme wants in lower case. */
export interface SchemeLowercase {
  /** The component that holds the text. */
  readonly component: Component;
  /** Narrows the rule to this pattern's first group. */
  readonly part?: RegExp | string;
  /** What a message calls the text. */
  readonly name?: string;
  /** Makes capitals a `SCHEME_REQUIRES_LOWERCASE` instead of a `SCHEME_PREFERS_LOWERCASE`. */
  readonly required?: boolean;
  /** Case makes no difference here, so `normalize` and the ladder's top rung lower it. */
  readonly caseInsensitive?: boolean;
}

/** A scheme's rules, as data. */
export interface SchemeRules {
  /** The specification that violations of these rules cite. */
  readonly spec?: SpecReference;
  /** The port that should be left out, and that `normalize` removes. */
  readonly defaultPort?: number;
  /** The host is a DNS name, so the `dns` rules apply. */
  readonly dns?: boolean;
  /** An empty host or path counts as missing. */
  readonly required?: readonly Component[];
  /** Components that must be absent; even an empty one is a violation. */
  readonly prohibited?: readonly Component[];
  /** The scheme defines no query, so one is a `QUERY_IN_LEGACY_SCHEME`. */
  readonly legacyQuery?: boolean;
  /** Tried in order; only the first that a component breaks is reported. */
  readonly patterns?: readonly SchemePattern[];
  /** Text that should or must be in lower case. */
  readonly lowercase?: readonly SchemeLowercase[];
}

interface BuiltInPattern extends SchemePattern {
  /** For a rule that needs escapes decoded, or more than a regular expression. */
  readonly isValid?: (text: string, parts: Parts) => boolean;
  /** Breaking the rule is a `DISCOURAGED_BY_SCHEME` instead of a `SCHEME_PATTERN_MATCH_FAILED`. */
  readonly isAdvice?: boolean;
}

interface BuiltInLowercase extends SchemeLowercase {
  /** Where the rule is set, if not in the section that the scheme cites. */
  readonly spec?: SpecReference;
}

/** What a built-in scheme may declare. Users' schemes are limited to `SchemeRules`, which JSON can hold. */
export interface BuiltInRules extends SchemeRules {
  readonly patterns?: readonly BuiltInPattern[];
  readonly lowercase?: readonly BuiltInLowercase[];
  /** The scheme's own equivalences, applied last at the ladder's top rung. */
  readonly normalize?: (parts: Parts) => Parts;
}

type Compiled<T> = { [Key in keyof T]: RegExp extends T[Key] ? RegExp | undefined : T[Key] };

/** A scheme's rules with every list present and every pattern a `RegExp`. */
export interface Scheme extends BuiltInRules {
  readonly required: readonly Component[];
  readonly prohibited: readonly Component[];
  readonly patterns: readonly Compiled<BuiltInPattern>[];
  readonly lowercase: readonly Compiled<BuiltInLowercase>[];
}

const aComponent = oneOf('component', COMPONENTS);
const aSpec = shape({ name: aString, section: aString, url: aString }, ['name', 'section', 'url']);

export const aPattern: Check = (value, key) => {
  if (Object.prototype.toString.call(value) === '[object RegExp]') return;
  aString(value, key);
  try {
    toRegExp(value as string);
  } catch (error) {
    refuse(key, (error as Error).message);
  }
};

export const checkSchemeRules = shape({
  spec: aSpec,
  defaultPort: satisfying(
    'a port number',
    (value) => Number.isInteger(value) && Number(value) >= 0 && Number(value) <= 65535,
  ),
  dns: aBoolean,
  required: listOf(aComponent),
  prohibited: listOf(aComponent),
  legacyQuery: aBoolean,
  patterns: listOf(
    shape(
      {
        component: aComponent,
        part: aPattern,
        separator: aString,
        match: aPattern,
        forbid: aPattern,
        checkDigit: oneOf('check digit', ['isbn', 'issn']),
        message: aString,
        spec: aSpec,
      },
      ['component', 'message'],
    ),
  ),
  lowercase: listOf(
    shape({ component: aComponent, part: aPattern, name: aString, required: aBoolean, caseInsensitive: aBoolean }, [
      'component',
    ]),
  ),
});

/** Drops the flags `g` and `y`, with which a pattern remembers its last match, and `d`, which slows it. */
export function toRegExp(pattern: RegExp | string | undefined): RegExp | undefined {
  if (pattern === undefined) return undefined;
  return new RegExp(pattern, typeof pattern === 'string' ? '' : pattern.flags.replace(/[dgy]/g, ''));
}

/** Copies the rules, so that later changes to the user's object do not affect a factory. */
export function compileScheme(rules: BuiltInRules): Scheme {
  return {
    ...rules,
    spec: rules.spec && { ...rules.spec },
    required: [...(rules.required ?? [])],
    prohibited: [...(rules.prohibited ?? [])],
    patterns: (rules.patterns ?? []).map((rule) => ({
      ...rule,
      spec: rule.spec && { ...rule.spec },
      part: toRegExp(rule.part),
      match: toRegExp(rule.match),
      forbid: toRegExp(rule.forbid),
    })),
    lowercase: (rules.lowercase ?? []).map((rule) => ({ ...rule, part: toRegExp(rule.part) })),
  };
}

/** Whether each label is ASCII letters and digits, with hyphens only inside it (RFC 1123 §2.1). */
export function isDomainName(text: string): boolean {
  return text.split('.').every((label) => /^(?!-)[a-z0-9-]+(?<!-)$/i.test(label));
}
