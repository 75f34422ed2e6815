import type { ViolationCode } from '../rules/codes.generated';
import { fixesOf } from '../rules/inspect';
import type { RuleSettings } from '../rules/rule-settings';
import { ESCAPABLE } from '../syntax/charsets';
import { isIPLiteral, matchesGrammar, REFUSED } from '../syntax/grammar';
import { BARE_PERCENT, percentEncode } from '../syntax/percent';
import { split, startOf } from '../syntax/split';
import { applyEdits, type Edit } from '../util/edits';

// One fix can uncover another, as a byte-order mark hides the scheme behind it; none goes on for long.
const MAX_ROUNDS = 8;

export function safeEdits(text: string, settings: RuleSettings, isWanted?: (code: ViolationCode) => boolean): Edit[] {
  return fixesOf(text, settings, isWanted).filter(({ safe }) => safe);
}

/** Escapes whatever the grammar refuses, whether or not it was meant so. There are none if that would not be enough. */
export function forcedEdits(text: string): Edit[] {
  const parts = split(text);
  const edits = ESCAPABLE.flatMap((component) => {
    const piece = parts[component] ?? '';
    if (isIPLiteral(component, piece)) return [];
    return [...piece.matchAll(REFUSED.iri[component]), ...piece.matchAll(BARE_PERCENT)].map(({ 0: found, index }) => {
      const start = startOf(parts, component) + index;
      return { start, end: start + found.length, text: percentEncode(found) };
    });
  });
  // A lone surrogate has no UTF-8, so its escape would stand for another character.
  return text.isWellFormed() && matchesGrammar(split(applyEdits(text, edits)), 'iri') ? edits : [];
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
