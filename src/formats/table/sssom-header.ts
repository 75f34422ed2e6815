// The lines with which a SSSOM table begins: YAML in comments, and then the names of the columns.
import { MAX_SLOTS } from '../fields/record-pattern';
import { afterLineBreak, endOfLine } from '../lines';

/** In UTF-16 units. After more comments than this, a table is not taken for SSSOM. */
const MAX_SSSOM_HEADER_LENGTH = 2 ** 20;
/** The format allows none, but a spreadsheet may have a title or blank lines above the names. */
const MAX_TITLE_LINES = 5;
const REQUIRED_COLUMNS = ['subject_id', 'predicate_id', 'object_id'];

/** Where the rows begin if the text is a SSSOM table, `null` if it is not, and `undefined` if it stops too soon to tell. */
export function startOfSssomRows(text: string, isLast: boolean): number | null | undefined {
  let titleCount = 0;
  for (let start = 0; start < MAX_SSSOM_HEADER_LENGTH && titleCount <= MAX_TITLE_LINES;) {
    const end = endOfLine(text, start);
    if (end === text.length && !isLast) return undefined;
    if (!isComment(text, start)) {
      const names = text
        .slice(start, end)
        .split(/[\t,;]/, MAX_SLOTS)
        .map(sssomName);
      if (REQUIRED_COLUMNS.every((name) => names.includes(name))) return start;
      titleCount++;
    }
    if (end === text.length) break;
    start = afterLineBreak(text, end);
  }
  return null;
}

/** A column's name as SSSOM spells it, whatever case, quotes or padding it was saved with. */
export function sssomName(written: string): string {
  return written.trim().replace(/^"|"$/g, '').toLowerCase();
}

/** A spreadsheet takes a comment for a cell, and puts it in quotes if it holds a comma or a quote. */
function isComment(text: string, at: number): boolean {
  return text[at] === '#' || text.startsWith('"#', at);
}

/** The YAML in the comment lines. What does not belong to it becomes spaces, so every position stays as it is. */
export function yamlOfComments(comments: string): string {
  return comments.replace(/[^\r\n]+/g, (line) => {
    if (!isComment(line, 0)) return ' '.repeat(line.length);
    const cell = unquoted(withoutEmptyCells(line));
    // A line that silences findings must remain a comment in the YAML.
    return (/^\s?#\s*iri-lint-/.test(cell) ? cell : cell.replace('#', ' ')).padEnd(line.length);
  });
}

/** A spreadsheet pads each line to the width of the table, which has three columns at least. */
function withoutEmptyCells(line: string): string {
  const last = line.at(-1)!;
  let end = line.length;
  while ('\t,;'.includes(last) && line[end - 1] === last) end--;
  return line.length - end >= 2 ? line.slice(0, end) : line;
}

/** The opening quote becomes a line break, since a space would change the line's indentation. */
function unquoted(cell: string): string {
  if (!cell.startsWith('"')) return cell;
  return `\n${cell
    .slice(1)
    .replace(/"$/, '')
    .replace(/""([^"]*)""/g, ' "$1" ')}`;
}
