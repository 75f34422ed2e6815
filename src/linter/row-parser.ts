import { readStoredTable, type CellBlock } from '../formats/table/stored-reader';
import type { StoredTable } from '../formats/table/stored-table';
import { countUpTo } from '../util/edits';
import { countsAsIri } from './certainty';
import { readerOptionsOf, type Document } from './document';
import { SourceChunk } from './source-chunk';
import type { ParsedChunk } from './stream-parser';

/** The text of some cells. A place in it is the row and the column of its cell, and an excerpt shows only that cell. */
class CellChunk extends SourceChunk {
  #starts: number[] | undefined;

  constructor(
    private readonly block: CellBlock,
    private readonly schema: StoredTable['schema'],
  ) {
    super(block.text, block.text.length);
  }

  override placeOf(at: number): { line: number; column: number } {
    const { cells } = this.block;
    let end = 0;
    this.#starts ??= cells.map(({ text }) => (end += text.length + 1) - text.length - 1);
    const { row, index } = cells[countUpTo(this.#starts, at) - 1]!;
    return { line: row, column: this.schema?.[index]!.column ?? index + 1 };
  }
}

/** Does for a stored table what a `StreamParser` does for text. */
export async function* parseRows(document: Document, table: StoredTable): AsyncGenerator<ParsedChunk> {
  for await (const block of readStoredTable(table, readerOptionsOf(document), document.note)) {
    const occurrences = block.occurrences.filter((each) => countsAsIri(each, document.settings));
    yield {
      chunk: new CellChunk(block, table.schema),
      occurrences,
      parseErrors: [],
      comments: [],
      records: [],
      repeats: [],
    };
  }
}
