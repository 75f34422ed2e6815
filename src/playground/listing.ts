import { maskEmbeddedPasswords } from '../syntax/password';
import type { Finding } from '../text';
import { visible } from '../util/describe';
import { element } from './dom';
import { MarkedText, type Mark } from './marked-text';

/** A longer text is shown only at its start and around its findings. */
const MAX_WHOLE_LINES = 200;
const CONTEXT_LINES = 2;
/** Minified JSON is one endless line, so a longer stretch without a mark loses its middle. */
const MAX_PLAIN_LENGTH = 300;

/** The text as numbered lines, with each finding underlined and numbered. */
export function listingOf(text: string, findings: readonly Finding[]): HTMLElement[] {
  // Columns do not count a BOM.
  const lines = text.replace(/^\uFEFF/, '').split(/\r\n?|\n/);
  const rows: HTMLElement[] = [];
  let previous = 0;
  for (const number of shownLines(lines.length, findings)) {
    if (number > previous + 1) rows.push(gap());
    const line = maskEmbeddedPasswords(lines[number - 1] ?? '');
    const marked = new MarkedText(line, marksOn(number, line, findings), showPlain).draw({
      start: 0,
      end: line.length,
    });
    rows.push(
      element('div', { class: 'line', 'data-line': `${number}`, tabindex: '-1' }, element('code', {}, ...marked)),
    );
    previous = number;
  }
  return previous < lines.length ? [...rows, gap()] : rows;
}

function shownLines(count: number, findings: readonly Finding[]): number[] {
  const around = (line: number): number[] =>
    Array.from({ length: 2 * CONTEXT_LINES + 1 }, (_, index) => line - CONTEXT_LINES + index);
  if (count <= MAX_WHOLE_LINES) return Array.from({ length: count }, (_, index) => index + 1);
  const wanted = new Set([1, ...findings.map(({ line }) => line)].flatMap(around));
  return [...wanted].filter((line) => line >= 1 && line <= count).sort((a, b) => a - b);
}

/** A finding that runs over several lines is marked on its first. */
function marksOn(lineNumber: number, text: string, findings: readonly Finding[]): Mark[] {
  return findings.flatMap(({ line, column, endLine, endColumn, severity }, index) => {
    if (line !== lineNumber) return [];
    return { start: column - 1, end: endLine === line ? endColumn - 1 : text.length, severity, number: index + 1 };
  });
}

/** Outside a mark, a tab is indentation or a separator, and is left as it is. */
function showPlain(text: string): string {
  const half = MAX_PLAIN_LENGTH / 2;
  const kept = text.length > MAX_PLAIN_LENGTH ? `${text.slice(0, half)} … ${text.slice(-half)}`.toWellFormed() : text;
  return kept.split('\t').map(visible).join('\t');
}

function gap(): HTMLElement {
  return element('div', { class: 'gap' }, '⋯');
}
