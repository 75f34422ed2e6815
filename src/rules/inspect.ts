import { embeddedPasswordSpans, passwordSpan } from '../syntax/password';
import { overlaps, type Span } from '../util/edits';
import { CODES, type ViolationCode } from './codes.generated';
import { configuredRules } from './configured-rules';
import { RuleContext, type PendingViolation, type ReportMode } from './context';
import { coreOf } from './edges';
import { isHidden } from './precedence';
import type { RuleSettings } from './rule-settings';
import type { Fix, Violation } from './violation';

const MAX_PER_CODE = 10;

export const NO_VIOLATIONS: readonly Violation[] = Object.freeze([]);

// Violations share these, so they are frozen once.
for (const { spec } of Object.values(CODES)) Object.freeze(spec);

const everyCode = (): boolean => true;

function runRules(text: string, settings: RuleSettings, mode: ReportMode): RuleContext {
  const context = new RuleContext(text, coreOf(text, settings), settings, mode);
  for (const { check, isEnabled, triggers } of configuredRules(settings)) {
    if ((isEnabled || mode.wants === everyCode) && (triggers?.test(context.coreText) ?? true)) check(context);
  }
  return context;
}

/**
 * The full check: violations in text order, with or without those that are off or hidden.
 * `provesClean` only saves time in checking what a fix would make.
 */
export function inspect(
  text: string,
  settings: RuleSettings,
  includesAll = false,
  provesClean?: (text: string) => boolean,
): readonly Violation[] {
  const found: PendingViolation[] = [];
  const collect = (pending: PendingViolation): void => void found.push(pending);
  const wants = includesAll ? everyCode : settings.isEnabled;
  const context = runRules(text, settings, { wants, maxPerCode: MAX_PER_CODE, collect });
  if (found.length === 0) return NO_VIOLATIONS;
  const passwords = passwordsOf(context);
  const shown = includesAll ? found : found.filter((pending) => !isHidden(pending, found, settings));
  // Most are in order already, and a sort costs as much as a check.
  if (shown.some(({ start }, index) => index > 0 && start < shown[index - 1]!.start)) {
    shown.sort((a, b) => a.start - b.start);
  }
  // A fix can break a rule: `did:a:%7E` is valid, and `did:a:~` is not.
  const isHarmful = ({ fix, onlyEscapes }: PendingViolation): boolean => {
    if (!fix || onlyEscapes) return false;
    const fixed = text.slice(0, fix.start) + fix.text + text.slice(fix.end);
    const isNew = (code: ViolationCode): boolean => !found.some((each) => each.code === code && !each.isAlias);
    return !provesClean?.(fixed) && errorCodesOf(fixed, settings, isNew).length > 0;
  };
  return Object.freeze(
    shown.map((pending) => finish(isHarmful(pending) ? { ...pending, fix: undefined } : pending, settings, passwords)),
  );
}

/** Passes on everything that the rules which are on find, however much, and keeps none of it. */
export function forEachViolation(
  text: string,
  settings: RuleSettings,
  collect: (pending: PendingViolation) => void,
): void {
  runRules(text, settings, { wants: settings.isEnabled, maxPerCode: Infinity, collect });
}

export function fixesOf(
  text: string,
  settings: RuleSettings,
  isWanted: (code: ViolationCode) => boolean = everyCode,
): Fix[] {
  const fixes: Fix[] = [];
  forEachViolation(text, settings, ({ code, fix }) => fix && isWanted(code) && fixes.push(fix));
  return fixes;
}

/** Whether the changed text has an error of a code that the original text has not. */
export function addsError(original: string, changed: string, settings: RuleSettings): boolean {
  const after = errorCodesOf(changed, settings);
  if (after.length === 0) return false;
  const before = errorCodesOf(original, settings);
  return after.some((code) => !before.includes(code));
}

/** The codes of the text's errors, or of those among them that are wanted. No ambiguity is weighed for this. */
export function errorCodesOf(
  text: string,
  settings: RuleSettings,
  isWanted: (code: ViolationCode) => boolean = everyCode,
): ViolationCode[] {
  const codes: ViolationCode[] = [];
  runRules(text, settings, {
    wants: (code) => settings.severityOf(code) === 'error' && isWanted(code) && !codes.includes(code),
    maxPerCode: MAX_PER_CODE,
    needsOnlyCodes: true,
    collect: ({ code, isAlias }) => isAlias || codes.push(code),
  });
  return codes;
}

function passwordsOf({ text, core, parts }: RuleContext): Span[] {
  const own = passwordSpan(parts);
  const embedded = embeddedPasswordSpans(text);
  return own ? [{ start: core.start + own.start, end: core.start + own.end }, ...embedded] : embedded;
}

function finish(pending: PendingViolation, settings: RuleSettings, passwords: readonly Span[]): Violation {
  const { code, component, start, end, fix, spec } = pending;
  const { number, category } = CODES[code];
  const touchesPassword = (span: Span): boolean => passwords.some((password) => overlaps(span, password));
  // Naming the character, or its escape, would give away part of the password. A scheme's rules name neither.
  const isSecret = code !== 'HAS_PASSWORD' && category !== 'scheme' && touchesPassword(pending);
  const violation: Violation & { fix?: Fix } = {
    code,
    number,
    category,
    severity: settings.severityOf(code),
    component,
    start,
    end,
    message: isSecret ? 'the password breaks this rule here; its text is not shown' : pending.message,
    spec: spec ? Object.freeze(spec) : CODES[code].spec,
  };
  if (fix && !touchesPassword(fix)) violation.fix = Object.freeze(fix);
  return Object.freeze(violation);
}
