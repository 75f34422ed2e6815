// Which columns of a stored table are read, and what they are called.
import { quote } from '../../util/describe';
import { comparable, Fields } from '../fields/fields';
import { FatalInputError, type OnNote } from '../reader';
import { DISCARDING_SINK } from '../sinks';
import { indicesOf } from './columns';
import { findHeading, isColumnNumber, noteHeading } from './header';
import type { Cell, Row } from './rows';
import { isFilled, MAX_SAMPLE_ROWS } from './sample';
import type { StoredCell, StoredField, StoredTable } from './stored-table';

export interface StoredLayout {
  /** The indices of the schema's fields that must be read. */
  readonly chosen: readonly number[];
  readonly names: readonly Cell[];
  /** The first rows as CSV would have them, with the header. */
  readonly rows: readonly Row[];
  /** The number of the last row of the titles and the header, or 0. */
  readonly headingEnd: number;
  /** The columns that the user asked for, of those that this table has. */
  readonly wanted: readonly string[];
}

export function cellOf(text: string, start = 0): Cell {
  return { start, end: start + text.length, text, isQuoted: true };
}

const EMPTY_CELL = cellOf('');

/** The cells of one row with the empty ones between them, up to `width`. Any that lie beyond it follow directly. */
export function withEmptyCells(cells: readonly StoredCell[], width: number): Cell[] {
  const all = new Array<Cell>(width).fill(EMPTY_CELL);
  for (const { index, text } of cells) all[Math.min(index, all.length)] = cellOf(text);
  return all;
}

/** Splits a batch of cells into its rows. */
export function* rowsOf(cells: readonly StoredCell[]): Generator<StoredCell[]> {
  for (let start = 0, end = 1; start < cells.length; end++) {
    if (cells[end]?.row !== cells[start]!.row) yield cells.slice(start, (start = end));
  }
}

export function layoutOf(table: StoredTable, wanted: readonly string[], note: OnNote): Promise<StoredLayout> {
  return table.schema ? layoutOfSchema(table, table.schema, wanted, note) : layoutOfSheet(table, wanted, note);
}

/** The first rows that are not blank. */
async function firstRowsOf(batches: AsyncIterable<readonly StoredCell[]>): Promise<StoredCell[][]> {
  const rows: StoredCell[][] = [];
  for await (const cells of batches) {
    for (const row of rowsOf(cells)) if (row.some(isFilled) && rows.push(row) === MAX_SAMPLE_ROWS) return rows;
  }
  return rows;
}

/** A row's `end` is its number here. */
function asTextRow(cells: readonly StoredCell[], width: number): Row {
  return { cells: withEmptyCells(cells, width), parseErrors: [], end: cells[0]!.row };
}

async function layoutOfSchema(
  table: StoredTable,
  schema: readonly StoredField[],
  wanted: readonly string[],
  note: OnNote,
): Promise<StoredLayout> {
  const chosen = chooseFields(schema, wanted, note);
  const names = schema.map(({ name }) => cellOf(name));
  // Only columns that the user named are judged by their first rows; the others are sampled.
  const firstRows = wanted.length > 0 ? await firstRowsOf(table.cells(chosen, note)) : [];
  return {
    chosen,
    names,
    rows: [{ cells: names, parseErrors: [], end: 0 }, ...firstRows.map((row) => asTextRow(row, names.length))],
    headingEnd: 0,
    wanted: wanted.length > 0 ? chosen.map((index) => schema[index]!.name) : [],
  };
}

/** A name stands for a field, or for all that is nested in it. A number stands for a whole column. */
function chooseFields(schema: readonly StoredField[], wanted: readonly string[], note: OnNote): number[] {
  const where = (test: (field: StoredField) => boolean): number[] =>
    schema.flatMap((field, index) => (test(field) ? [index] : []));
  if (wanted.length === 0) {
    const unread = schema.filter(({ type }) => type === 'bytes').map(({ name }) => name);
    if (unread.length > 0) {
      note(`not reading the bytes in ${fieldsNamed(unread).describeAll()}; --column reads them as text`, 'fields');
    }
    return where(({ type }) => type === 'text');
  }
  const chosen = wanted.flatMap((name) => {
    let named = where((field) => `${comparable(field.name)}.`.startsWith(`${comparable(name)}.`));
    if (named.length === 0 && isColumnNumber(name)) named = where(({ column }) => column === Number(name));
    if (named.length === 0)
      throw new FatalInputError(fieldsNamed(schema.map((each) => each.name)).describeMissing(name));
    const readable = named.filter((index) => schema[index]!.type !== 'other');
    if (readable.length === 0) throw new FatalInputError(`the column ${quote(name)} is not one of text`);
    return readable;
  });
  return [...new Set(chosen)].sort((a, b) => a - b);
}

async function layoutOfSheet(table: StoredTable, wanted: readonly string[], note: OnNote): Promise<StoredLayout> {
  const { workbook } = table;
  const firstRows = await firstRowsOf(table.cells([], note));
  const width = Math.max(0, ...firstRows.map((cells) => cells.at(-1)!.index + 1));
  const rows = firstRows.map((row) => asTextRow(row, width));
  const heading = findHeading({ rows, width }, wanted);
  const names = heading.header?.cells ?? [];
  const present = wanted.filter((name) => indicesOf(name, names, width).length > 0);
  const existing = fieldsNamed(names.map(({ text }) => text.trim())).describeAll();
  for (const name of wanted) {
    if (present.includes(name)) workbook?.columnsFound.add(name);
    else if (rows.length > 0) note(`there is no column ${quote(name)}; the sheet's header has ${existing}`);
  }
  const missing = workbook?.lastSheet === table ? wanted.find((name) => !workbook.columnsFound.has(name)) : undefined;
  if (missing !== undefined) throw new FatalInputError(`there is no column ${quote(missing)} in any sheet`);
  if (rows.length > 0 && (wanted.length === 0 || present.length > 0)) noteHeading(heading, wanted, note);
  return { chosen: [], names, rows, headingEnd: (heading.header ?? heading.titles.at(-1))?.end ?? 0, wanted: present };
}

/** Fields that serve only to be named in a message. */
function fieldsNamed(names: readonly string[]): Fields {
  const fields = new Fields('column', DISCARDING_SINK, {});
  for (const name of names) fields.add(name);
  return fields;
}
