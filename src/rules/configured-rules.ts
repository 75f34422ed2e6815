import { RULES } from './index';
import type { Rule } from './rule';
import type { RuleSettings } from './rule-settings';
import { EVERY_IRI, Triggers } from './triggers';

/** A rule under one factory's settings. */
export interface ConfiguredRule {
  readonly check: Rule['check'];
  readonly isEnabled: boolean;
  /** Absent for a rule that reports only irregular IRIs. */
  readonly triggers: Triggers | undefined;
}

const cache = new WeakMap<RuleSettings, readonly ConfiguredRule[]>();

export function configuredRules(settings: RuleSettings): readonly ConfiguredRule[] {
  let rules = cache.get(settings);
  if (!rules) cache.set(settings, (rules = RULES.map((rule) => configure(rule, settings))));
  return rules;
}

function configure({ code, matches = EVERY_IRI, check }: Rule, settings: RuleSettings): ConfiguredRule {
  const declared = typeof matches === 'function' ? matches(settings) : matches;
  return {
    check,
    isEnabled: code === undefined || settings.isEnabled(code),
    triggers: declared === 'irregular' ? undefined : new Triggers([declared]),
  };
}

/** What makes an everyday IRI worth a full check under these settings. */
export function triggersOf(settings: RuleSettings): Triggers {
  return Triggers.union(configuredRules(settings).flatMap(({ isEnabled, triggers }) => (isEnabled && triggers) || []));
}
