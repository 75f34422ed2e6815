import { fixesOf } from '../rules/inspect';
import type { RuleSettings } from '../rules/rule-settings';
import { applyEdits, type Edit } from '../util/edits';

// One fix can uncover another, as a byte-order mark hides the scheme behind it; none goes on for long.
const MAX_ROUNDS = 8;

export function safeEdits(text: string, settings: RuleSettings): Edit[] {
  return fixesOf(text, settings).filter(({ safe }) => safe);
}

/** Applies `step` until the text stops changing. */
export function settle(text: string, step: (text: string) => string): string {
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const next = step(text);
    if (next === text) break;
    text = next;
  }
  return text;
}

export function repair(text: string, settings: RuleSettings): string {
  return settle(text, (current) => applyEdits(current, safeEdits(current, settings)));
}
