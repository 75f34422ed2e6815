import type { Encode } from '../fields/value';
import { FatalInputError, type Reader, type Sink } from '../reader';
import type { Columns } from './columns';
import { isHeadingRow } from './header';
import { encodeQuoted, type Cell, type Row, type RowScanner } from './rows';
import { isFilled } from './sample';

/** Where a table's parts are. Positions count from the start of the file. */
export interface Layout {
  readonly scanner: RowScanner;
  /** Where rows begin: after any `sep=` line or comments. */
  readonly rowsStart: number;
  /** Where the data begins: after any titles and the header. */
  readonly dataStart: number;
  /** The header's cells; empty if there is no header. */
  readonly names: readonly Cell[];
  /** Whether the table is typed with a space after each delimiter, as its header shows. */
  readonly isSpaced: boolean;
}

/** Reads a table row by row, and passes on the cells below its header. */
export class TableReader implements Reader {
  readonly #width: number;
  readonly #noted = new Set<string>();
  /** How much of the file earlier calls have consumed. */
  #offset = 0;
  #rowCount = 0;

  constructor(
    private readonly layout: Layout,
    private readonly sink: Sink,
    private readonly columns: Columns,
  ) {
    this.#width = layout.names.length || Infinity;
  }

  read(text: string, isLast: boolean): number {
    let reached = 0;
    while (reached < text.length) {
      const isHeader = this.#offset + reached < this.layout.dataStart;
      const end = this.#readRow(text, reached, isLast, isHeader);
      if (end === undefined) break;
      this.#rowCount++;
      this.sink.record(end, isHeader ? 'header' : 'data');
      reached = end;
    }
    this.#offset += reached;
    return reached;
  }

  #readRow(text: string, from: number, isLast: boolean, isHeader: boolean): number | undefined {
    const row = this.#scan(text, from, isLast);
    if (row === undefined) return undefined;
    if (!isHeader) this.#takeCells(row, isComment(text, from));
    let index = 0;
    for (const parseError of row.parseErrors) {
      while (row.cells[index]!.end < parseError.start) index++;
      this.sink.parseError({ ...parseError, isOutsideIris: isHeader || !this.columns.holdsIris(index) });
    }
    return row.end;
  }

  #scan(text: string, from: number, isLast: boolean): Row | undefined {
    const { scanner, rowsStart } = this.layout;
    if (this.#offset + from < rowsStart) return { cells: [], parseErrors: [], end: rowsStart - this.#offset };
    try {
      return scanner.scan(text, from, isLast);
    } catch (error) {
      throw error instanceof FatalInputError ? new FatalInputError(error.message, from) : error;
    }
  }

  #takeCells({ cells, parseErrors }: Row, isCommentLine: boolean): void {
    const { scanner, isSpaced, names } = this.layout;
    const isTooWide = cells.length > this.#width && cells.slice(this.#width).some(isFilled);
    if (isTooWide) this.#noteOnce('has more cells than the header; an unquoted delimiter may have split a value');
    // In a broken row a cell may be part of its neighbour, and a fix would spoil that.
    const isBroken = isTooWide || isCommentLine || parseErrors.length > 0;
    const kind = isBroken ? 'broken' : isHeadingRow(cells, names) ? 'heading' : 'data';
    for (let index = 0; index < cells.length; index++) {
      let cell = cells[index]!;
      let encode: Encode | undefined = scanner.encodeUnquoted;
      if (cell.isQuoted) {
        encode = encodeQuoted;
        if (scanner.seemsToHoldRows(cell.text)) {
          this.#noteOnce('has a quoted cell that seems to hold other rows; a stray quote may be hiding them');
        }
      } else if (cell.text.startsWith('"')) {
        // A fix would escape the cell's other quotes, and so leave this one unclosed.
        encode = undefined;
      } else if (isSpaced && index > 0 && cell.text.startsWith(' ')) {
        cell = { ...cell, start: cell.start + 1, text: cell.text.slice(1) };
      }
      this.columns.take(cell, index, isBroken ? undefined : encode, kind);
    }
  }

  #noteOnce(oddity: string): void {
    if (!this.#noted.has(oddity)) this.sink.note(`row ${this.#rowCount + 1} ${oddity}`);
    this.#noted.add(oddity);
  }
}

/** Tables have no comments, but many programs skip a line that begins with "# ". Its words need not fit the columns. */
function isComment(text: string, start: number): boolean {
  return text.charCodeAt(start) === 0x23 && text[start + 1] === ' ';
}
