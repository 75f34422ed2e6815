import { BAD_BYTE_BASE } from '../linter/bad-bytes';
import { EXCERPT_REACH, type Excerpt } from '../linter/diagnostic';
import { visible } from '../util/describe';
import { applyEdits, isInsidePair, type Edit, type Span } from '../util/edits';
import { fitEnd, fitStart, widthOf } from './layout';

/** An excerpt that is safe to print and fits its room. */
export type MarkedLine = Pick<Excerpt, 'before' | 'marked' | 'after'>;

const MIN_ROOM = 24;

// Outside the mark a tab is nearly always indentation or a separator, and spelling it out would be noise.
const UNMARKED_TAB = '    ';

/** A span of an IRI, in the shape that a span of a file has. */
export function excerptOf(text: string, { start, end }: Span): Excerpt {
  const whole = (index: number): number => (isInsidePair(text, index) ? index - 1 : index);
  const from = whole(Math.max(0, start - EXCERPT_REACH + 1));
  const markEnd = whole(Math.min(end, start + EXCERPT_REACH));
  const to = markEnd < end ? markEnd : whole(end + EXCERPT_REACH);
  return {
    before: text.slice(from, start),
    marked: text.slice(start, markEnd),
    after: text.slice(markEnd, to),
    isCutBefore: from > 0,
    isCutAfter: to < text.length,
  };
}

/** A byte that could not be decoded is shown as that byte, and not as the surrogate that carries it. */
function asBadByte(character: string): string | undefined {
  const byte = character.charCodeAt(0) - BAD_BYTE_BASE;
  return byte >= 0x80 && byte <= 0xff ? `<0x${byte.toString(16).toUpperCase()}>` : undefined;
}

/** What to print for each character. The three parts are read as one text, since "##[" may straddle them. */
function cellsOf({ before, marked, after }: Excerpt): Record<keyof MarkedLine, string[]> {
  const line = before + marked + after;
  const cells: Record<keyof MarkedLine, string[]> = { before: [], marked: [], after: [] };
  let index = 0;
  for (const character of line) {
    const part = index < before.length ? 'before' : index < before.length + marked.length ? 'marked' : 'after';
    const lead = line.endsWith('##', index) ? '##' : '';
    const isSpacing = character === '\t' && part !== 'marked';
    cells[part].push(isSpacing ? UNMARKED_TAB : (asBadByte(character) ?? visible(lead + character).slice(lead.length)));
    index += character.length;
  }
  // A combining mark has no column of its own, so its letter is marked with it.
  while (cells.marked[0] !== undefined && widthOf(cells.marked[0]) === 0 && cells.before.length > 0)
    cells.marked.unshift(...cells.before.splice(-1));
  return cells;
}

/** Makes the excerpt visible and trims it around the mark. */
export function markedLine(excerpt: Excerpt, width: number): MarkedLine {
  const room = Math.max(width, MIN_ROOM);
  const cells = cellsOf(excerpt);
  const wantedBefore = widthOf(cells.before.join('')) + Number(excerpt.isCutBefore);
  const wantedAfter = widthOf(cells.after.join('')) + Number(excerpt.isCutAfter);
  const markRoom = room - Math.min(wantedBefore + wantedAfter, Math.floor(room / 3));
  const marked = fitStart(cells.marked, markRoom).join('');
  const isMarkWhole = marked === cells.marked.join('');
  // Even an empty mark needs a column, for its caret. What leads up to the mark tells more than what follows it.
  const left = room - Math.max(1, widthOf(marked));
  const keptForAfter = isMarkWhole ? Math.min(wantedAfter, Math.floor(left / 3)) : 0;
  const before = fitEnd(cells.before, left - keptForAfter, excerpt.isCutBefore).join('');
  const after = isMarkWhole ? fitStart(cells.after, left - widthOf(before), excerpt.isCutAfter).join('') : '';
  return { before, marked, after };
}

/** The IRI as this one fix would leave it, with the new text marked. */
export function fixedLine(iri: string, fix: Edit, width: number): MarkedLine {
  const span = { start: fix.start, end: fix.start + fix.text.length };
  return markedLine(excerptOf(applyEdits(iri, [fix]), span), width);
}
