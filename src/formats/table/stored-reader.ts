import { looksLikeIri } from '../../guess/iri-start';
import { Fields } from '../fields/fields';
import { MAX_SAMPLE_LENGTH } from '../fields/sampling';
import { FatalInputError, type Occurrence, type OnNote, type ReaderOptions } from '../reader';
import { DISCARDING_SINK } from '../sinks';
import { Columns, type RowKind } from './columns';
import { isHeadingRow } from './header';
import { cellOf, layoutOf, rowsOf, withEmptyCells, type StoredLayout } from './stored-layout';
import type { StoredCell, StoredTable } from './stored-table';

/** In UTF-16 units. Blocks are small enough for the garbage collector's young generation. */
const MAX_BLOCK_LENGTH = 32 * 1024;

/** Some cells that hold IRIs. Positions count in a text that has each cell on a new line. */
export class CellBlock {
  text = '';
  readonly cells: StoredCell[] = [];
  readonly occurrences: Occurrence[] = [];
}

/** Gives the cells of a stored table to the fields that CSV uses, and yields those in which they found IRIs. */
export async function* readStoredTable(
  table: StoredTable,
  options: ReaderOptions,
  note: OnNote,
): AsyncGenerator<CellBlock> {
  const layout = await layoutOf(table, options.fields ?? [], note);
  if (options.fields?.length && layout.wanted.length === 0) return;
  const reader = new StoredReader(table, layout, options, note);
  if (reader.fields.isSampling) reader.fields.decide(await reader.sample(table.cells(layout.chosen, note)));
  for await (const cells of table.cells(layout.chosen, note)) yield* reader.read(cells);
  reader.fields.finish();
}

class StoredReader {
  readonly fields: Fields;
  readonly #columns: Columns;
  #block = new CellBlock();

  constructor(
    private readonly table: StoredTable,
    private readonly layout: StoredLayout,
    options: ReaderOptions,
    note: OnNote,
  ) {
    const iri = (occurrence: Occurrence): void => void this.#block.occurrences.push(occurrence);
    this.fields = new Fields('column', { ...DISCARDING_SINK, iri, note }, { ...options, fields: layout.wanted });
    this.#columns = new Columns(layout, layout.names, this.fields, undefined);
  }

  /** Lets the fields count about as much as they would of the same table in CSV. Returns whether that is all of it. */
  async sample(batches: AsyncIterable<readonly StoredCell[]>): Promise<boolean> {
    let length = 0;
    try {
      for await (const cells of batches) {
        for (const row of rowsOf(cells)) {
          for (const { text } of row) length += text.length + 1;
          if (length > MAX_SAMPLE_LENGTH) return false;
          this.#takeRow(row);
        }
      }
      return true;
    } catch (error) {
      // The second reading meets the same error, after it has reported what comes before it.
      if (error instanceof FatalInputError) return false;
      throw error;
    }
  }

  read(cells: readonly StoredCell[]): Iterable<CellBlock> {
    if (!this.table.schema) return this.#readSheet(cells);
    for (const cell of cells) this.#take(cell, 'data');
    return this.#endBlock();
  }

  /** A few bytes of a sheet can refer to long strings, so one batch may make several blocks. */
  *#readSheet(cells: readonly StoredCell[]): Generator<CellBlock> {
    for (const row of rowsOf(cells)) {
      this.#takeRow(row);
      if (this.#block.text.length > MAX_BLOCK_LENGTH) yield* this.#endBlock();
    }
    yield* this.#endBlock();
  }

  #endBlock(): CellBlock[] {
    const block = this.#block;
    this.#block = new CellBlock();
    return block.cells.length > 0 ? [block] : [];
  }

  #takeRow(cells: readonly StoredCell[]): void {
    const { names, headingEnd } = this.layout;
    const isHeading = !this.table.schema && isHeadingRow(withEmptyCells(cells, names.length), names);
    for (const cell of cells) {
      const { row, index, text, link } = cell;
      const isTaken = row > headingEnd && !isLabel(cell) && this.#take(cell, isHeading ? 'heading' : 'data');
      // Spreadsheets link an address when it is typed, and add a slash to a bare host.
      if (!link || (isTaken && (link === text || link === `${text}/`))) continue;
      this.#columns.takeMarked(cellOf(link, this.#block.text.length), index);
      this.#keepIfFound({ row, index, text: link });
    }
  }

  #take(cell: StoredCell, kind: RowKind): boolean {
    this.#columns.take(cellOf(cell.text, this.#block.text.length), cell.index, undefined, kind);
    return this.#keepIfFound(cell);
  }

  /** Adds the cell that was just taken to the block, if an IRI was found in it. */
  #keepIfFound(cell: StoredCell): boolean {
    const block = this.#block;
    const { occurrences } = block;
    if (occurrences.length === 0 || occurrences[occurrences.length - 1]!.start < block.text.length) return false;
    // The engine joins the pieces only if the text is looked at, which for a block without findings it is not.
    block.text = block.text + cell.text + '\n';
    block.cells.push(cell);
    return true;
  }
}

/** The text of a hyperlink, such as "Home page", is no value of its column unless it is an address itself. */
function isLabel({ text, link }: StoredCell): boolean {
  return link !== undefined && !looksLikeIri(text);
}
