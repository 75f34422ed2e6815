import catalogue from '../../violation-codes.json';
import type { Violation } from '../index';
import { plural } from '../util/describe';
import { button, element } from './dom';

const ADVICE = new Map(catalogue.map(({ code, advice }) => [code, advice]));

type Explained = Pick<Violation, 'code' | 'severity' | 'message' | 'spec'>;

/** A fix that the user can apply with a button. */
export interface OfferedFix {
  readonly safe: boolean;
  readonly apply: () => void;
}

/** Writes the number of errors and warnings into a status element. */
export function showVerdict(status: HTMLElement, found: readonly Explained[], wordsIfClean: string): void {
  const errors = found.filter(({ severity }) => severity === 'error').length;
  const warnings = found.length - errors;
  const counts = [errors > 0 && plural(errors, 'error'), warnings > 0 && plural(warnings, 'warning')].filter(Boolean);
  showStatus(status, counts.join(', ') || wordsIfClean, errors > 0 ? 'error' : warnings > 0 ? 'warning' : 'clean');
}

export function showStatus(
  status: HTMLElement,
  words: string,
  tone: 'error' | 'warning' | 'clean' | 'unchecked',
): void {
  status.className = `verdict ${tone}`;
  // A screen reader speaks a status whenever it is written.
  if (status.textContent !== words) status.textContent = words;
}

/** An item of the list of violations. `place` follows the severity, as in "error in the path". */
export function explain(
  { code, severity, message, spec }: Explained,
  place: Node | string,
  fix?: OfferedFix,
): HTMLElement {
  const source = spec.section === '' ? spec.name : `${spec.name} §${spec.section}`;
  const actions: HTMLElement[] = [element('a', { href: spec.url, target: '_blank', rel: 'noreferrer' }, source)];
  if (fix) {
    const label = fix.safe ? 'Apply fix' : 'Apply unsafe fix';
    const title = fix.safe ? 'Fixes text that the grammar refuses' : 'May change which resource is named';
    actions.push(button(label, fix.apply, { title, 'aria-label': `${label} for ${code}` }));
  }
  return element(
    'li',
    { class: severity },
    element('h3', {}, element('code', {}, code), ' ', element('span', {}, `${severity} `, place)),
    element('p', {}, message),
    element('p', { class: 'quiet' }, ADVICE.get(code) ?? ''),
    element('p', { class: 'actions' }, ...actions),
  );
}
