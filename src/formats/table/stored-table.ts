import { FatalInputError, type CreateReader, type OnNote } from '../reader';

/** A table that its file stores as rows and cells rather than as text: a Parquet file, or a sheet of a workbook. */
export interface StoredTable {
  /** Absent if the file has no schema, so that any header is among the rows. */
  readonly schema?: readonly StoredField[];
  /** The sheets of one workbook share this. */
  readonly workbook?: Workbook;
  /**
   * The cells that hold something, row by row, in batches of whole rows. A list gives a cell for each item.
   * `fields` are the indices in the schema of those to read. Each call begins at the top again.
   */
  cells(fields: readonly number[], note: OnNote): AsyncIterable<readonly StoredCell[]>;
}

/** A sheet need not have a column that was asked for, if another sheet has it. */
export interface Workbook {
  readonly columnsFound: Set<string>;
  lastSheet?: StoredTable;
}

/** A column, or one of the fields that are nested in it. */
export interface StoredField {
  /** A nested field goes by its dotted path, in which lists do not count. */
  readonly name: string;
  /** The number of its column, from 1. */
  readonly column: number;
  /** `bytes` may be text that was stored without saying so. */
  readonly type: 'text' | 'bytes' | 'other';
}

export interface StoredCell {
  /** From 1. */
  readonly row: number;
  /** The index of its field in the schema, or else of its column. */
  readonly index: number;
  readonly text: string;
  /** Where a hyperlink leads. It is empty if that is no address, as with a place in the same workbook. */
  readonly link?: string | undefined;
}

/** Stands in for the reader of a format that has no text. */
export const createReader: CreateReader = () => ({
  read(): never {
    throw new FatalInputError('this format is not text, so it can only be checked or listed as a file or a stream');
  },
});
