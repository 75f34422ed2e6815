import { percentEncode } from '../../syntax/percent';
import { plural } from '../../util/describe';
import type { Edit } from '../../util/edits';
import { literally } from '../../util/patterns';
import { findEscapes } from '../escape-list';
import type { Value } from '../fields/value';
import { endOfLine, endOfRecord, indexOfAny } from '../lines';
import { MAX_RECORD_LENGTH, FatalInputError, syntaxError, type ParseError } from '../reader';

/** A quote still open after so many units is taken for unclosed, well before the record would be refused. */
export const MAX_QUOTED_CELL_LENGTH = MAX_RECORD_LENGTH / 4;
export const MAX_CELLS = 1_000_000;
const MAX_LINES_COMPARED = 20;

/** The empty string stands for a table of one column. */
export type Delimiter = string;

export interface Cell extends Value {
  readonly isQuoted: boolean;
}

export interface Row {
  readonly cells: Cell[];
  readonly parseErrors: ParseError[];
  /** After the line break. */
  end: number;
}

const DOUBLED_QUOTE = /""/g;

class QuotedCell implements Cell {
  readonly isQuoted = true;
  readonly end: number;
  readonly text: string;

  constructor(
    private readonly source: string,
    readonly start: number,
    written: string,
  ) {
    this.end = start + written.length;
    this.text = written.includes('"') ? written.replaceAll('""', '"') : written;
  }

  get escapes(): readonly Edit[] | undefined {
    if (this.text.length === this.end - this.start) return undefined;
    return findEscapes(this.source, this, DOUBLED_QUOTE, () => '"');
  }
}

/** Splits rows as RFC 4180 §2 does. After a misplaced quote it reports one error and goes on at the next cell. */
export class RowScanner {
  private readonly cellEnd: RegExp;
  private readonly cellEndOrQuote: RegExp;
  /** text/tab-separated-values has no quoting, so there a quote may be plain text. */
  private readonly allowsStrayQuotes: boolean;

  constructor(
    readonly delimiter: Delimiter,
    private readonly hasQuoting = true,
  ) {
    const ends = `\\r\\n${literally(delimiter)}`;
    this.cellEnd = new RegExp(`[${ends}]`, 'g');
    this.cellEndOrQuote = hasQuoting ? new RegExp(`["${ends}]`, 'g') : this.cellEnd;
    this.allowsStrayQuotes = delimiter === '\t';
  }

  /** The row that begins at `from`, or `undefined` if the text stops too soon to tell. */
  scan(text: string, from: number, isLast: boolean): Row | undefined {
    const row: Row = { cells: [], parseErrors: [], end: from };
    for (let start = from; row.cells.length < MAX_CELLS;) {
      const end = this.scanCell(text, start, isLast, row);
      if (end === undefined) return undefined;
      if (text[end] !== this.delimiter) {
        const rowEnd = endOfRecord(text, end, isLast);
        if (rowEnd === undefined) return undefined;
        row.end = rowEnd;
        return row;
      }
      start = end + 1;
    }
    throw new FatalInputError(`a row has more than ${plural(MAX_CELLS, 'cell')}`);
  }

  /** Whether a quoted cell's text has line breaks, and an address right after a delimiter. */
  seemsToHoldRows(text: string): boolean {
    return this.delimiter !== '' && text.includes(`${this.delimiter}http`) && /[\r\n]/.test(text);
  }

  /** An unquoted cell cannot be quoted in part, so what would end it is percent-encoded. */
  readonly encodeUnquoted = (text: string): string => text.replace(this.cellEndOrQuote, percentEncode);

  private scanCell(text: string, start: number, isLast: boolean, row: Row): number | undefined {
    const stop = indexOfAny(text, this.cellEndOrQuote, start);
    if (text[stop] !== '"') return addUnquoted(text, start, stop, row);
    if (skipSpaces(text, start) === stop) return this.scanQuoted(text, stop, isLast, row);
    if (!this.allowsStrayQuotes) addError(row, stop, 'a cell that holds a double quote must be in quotes itself');
    return addUnquoted(text, start, indexOfAny(text, this.cellEnd, stop), row);
  }

  private scanQuoted(text: string, opening: number, isLast: boolean, row: Row): number | undefined {
    const start = opening + 1;
    const limit = start + MAX_QUOTED_CELL_LENGTH;
    let end = text.indexOf('"', start);
    while (end >= 0 && end < limit && text[end + 1] === '"') end = text.indexOf('"', end + 2);
    if (end < 0 && text.length < limit && !isLast) return undefined;
    if (end < 0 || end >= limit) return this.scanUnclosed(text, opening, row);

    const next = skipSpaces(text, end + 1);
    const cellEnd = indexOfAny(text, this.cellEnd, next);
    if (cellEnd === text.length && !isLast) return undefined;
    if (cellEnd === next) {
      const cell = new QuotedCell(text, start, text.slice(start, end));
      if (this.allowsStrayQuotes && /[\r\n]/.test(cell.text)) {
        const lineEnd = endOfLine(text, end);
        if (lineEnd === text.length && !isLast) return undefined;
        if (areWholeRows(text.slice(opening, lineEnd), row.cells.length)) return this.scanUnclosed(text, opening, row);
      }
      row.cells.push(cell);
      return cellEnd;
    }
    // A quote on a later line that ends no cell most likely opens one.
    if (this.allowsStrayQuotes || /[\r\n]/.test(text.slice(start, end))) return this.scanUnclosed(text, opening, row);
    addError(row, end, 'a double quote inside a quoted cell must be doubled');
    // The cell counts as empty, since its content cannot be known.
    return addUnquoted(text, cellEnd, cellEnd, row);
  }

  private scanUnclosed(text: string, opening: number, row: Row): number {
    if (this.allowsStrayQuotes) return addUnquoted(text, opening, indexOfAny(text, this.cellEnd, opening), row);
    addError(row, opening, 'the quote that opens this cell is not closed');
    return addUnquoted(text, opening + 1, indexOfAny(text, this.cellEnd, opening), row);
  }
}

export const encodeQuoted = (text: string): string => text.replaceAll('"', '""');

/**
 * Whether what seems one quoted cell of a TSV file is rather several rows, between two quotes that are plain text.
 * That is so if it spans three lines or more, all with the same number of cells.
 */
function areWholeRows(lines: string, cellsBefore: number): boolean {
  const widths = lines.split(/\r\n?|\n/, MAX_LINES_COMPARED).map((line) => line.split('\t', MAX_CELLS).length);
  const width = cellsBefore + widths[0]!;
  return width > 1 && widths.length > 2 && widths.slice(1).every((each) => each === width);
}

function addUnquoted(text: string, start: number, end: number, row: Row): number {
  row.cells.push({ start, end, text: text.slice(start, end), escapes: undefined, isQuoted: false });
  return end;
}

function addError(row: Row, start: number, message: string): void {
  row.parseErrors.push(syntaxError(start, start + 1, message));
}

function skipSpaces(text: string, from: number): number {
  let index = from;
  while (text[index] === ' ') index++;
  return index;
}
