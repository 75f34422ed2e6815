import { mostSeriousFirst } from '../linter/settings';
import type { TextFinding } from '../text';
import { plural } from '../util/describe';
import { applyEdits } from '../util/edits';
import { byId, element } from './dom';
import type { FileCheck } from './file-check';
import { listingOf } from './listing';
import { explain, showStatus, showVerdict } from './violations';

const MAX_SHOWN_FINDINGS = 200;

/** Shows the marked text and the list of findings. `onFix` gets the text after the fix that the user chose. */
export function showResults(text: string, check: FileCheck, onFix: (fixed: string) => void): void {
  const { findings, format, iriCount } = check;
  byId('results').hidden = format === undefined;
  if (iriCount === 0 && findings.length === 0) showStatus(byId('file-verdict'), 'Nothing was checked', 'unchecked');
  else showVerdict(byId('file-verdict'), findings, 'No findings');
  byId('checked').textContent = iriCount === 0 ? 'No IRI was found.' : `Checked ${plural(iriCount, 'IRI')}.`;

  const shown = mostSeriousFirst(findings, {}).slice(0, MAX_SHOWN_FINDINGS);
  const leftOut = findings.length - shown.length;
  byId('listing').replaceChildren(...listingOf(text, shown));
  byId('findings').replaceChildren(...shown.map((each) => itemOf(each, () => onFix(applyEdits(text, each.edits)))));
  byId('findings-remark').textContent =
    leftOut > 0 ? `And ${plural(leftOut, 'more finding')}.` : shown.length === 0 ? 'None.' : '';

  const edits = findings.flatMap((finding) => finding.edits);
  byId<HTMLButtonElement>('fix-safe').disabled = !edits.some(({ safe }) => safe);
  byId<HTMLButtonElement>('fix-unsafe').disabled = edits.every(({ safe }) => safe);
}

function itemOf(finding: TextFinding, apply: () => void): HTMLElement {
  const { line, column, edits } = finding;
  const fix = edits.length > 0 ? { safe: edits.every(({ safe }) => safe), apply } : undefined;
  // The whole item takes a click. The button lets a keyboard do the same.
  const place = element('button', { type: 'button' }, `at line ${line}, column ${column}`);
  const item = explain(finding, place, fix);
  item.addEventListener('click', ({ target }) => {
    const isAction = (target as Element).closest('.actions > *') !== null;
    if (!isAction && getSelection()?.isCollapsed) goTo(finding);
  });
  return item;
}

/** Shows the finding's line in the marked text, and selects its place in the text field for the next edit. */
function goTo({ line, column, endLine, endColumn }: TextFinding): void {
  const field = byId<HTMLTextAreaElement>('text');
  const lines = field.value.split('\n');
  // Columns do not count a BOM.
  const indexOf = (lineNumber: number, columnNumber: number): number =>
    lines.slice(0, lineNumber - 1).reduce((sum, each) => sum + each.length + 1, columnNumber - 1) +
    (lineNumber === 1 && field.value.startsWith('\uFEFF') ? 1 : 0);
  field.setSelectionRange(indexOf(line, column), indexOf(endLine, endColumn));
  field.scrollTop = (field.scrollHeight * (line - 1)) / lines.length - field.clientHeight / 2;
  byId('listing').querySelector<HTMLElement>(`[data-line="${line}"]`)?.focus();
}
