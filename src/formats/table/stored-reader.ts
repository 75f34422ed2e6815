import { looksLikeIri } from '../../guess/iri-start';
import { quote } from '../../util/describe';
import { comparable, Fields } from '../fields/fields';
import { MAX_SAMPLE_LENGTH } from '../fields/sampling';
import { FatalInputError, type Occurrence, type OnNote, type ReaderOptions, type Sink } from '../reader';
import { Columns, indicesOf } from './columns';
import { findHeading, isColumnNumber, isHeadingRow, noteHeading } from './header';
import type { Cell, Row } from './rows';
import { isFilled, MAX_SAMPLE_ROWS } from './sample';
import type { StoredCell, StoredField, StoredRow, StoredTable } from './stored-table';

/** In UTF-16 units. Blocks are small enough for the garbage collector's young generation. */
const MAX_BLOCK_LENGTH = 32 * 1024;

/** Some cells that hold IRIs. Positions count in a text that has each cell on a new line. */
export class CellBlock {
  readonly texts: string[] = [];
  readonly starts: number[] = [];
  readonly rows: number[] = [];
  readonly columns: number[] = [];
  readonly occurrences: Occurrence[] = [];
  length = 0;
}

/** Gives the cells of a stored table to the fields that CSV uses, and yields those in which they found IRIs. */
export async function* readStoredTable(
  table: StoredTable,
  options: ReaderOptions,
  note: OnNote,
): AsyncGenerator<CellBlock> {
  const wanted = options.fields ?? [];
  const chosen = table.schema ? chooseFields(table.schema, wanted, note) : [];
  const batches = table.rows(chosen, note)[Symbol.asyncIterator]();
  try {
    const sample = await takeFirstRows(batches);
    const layout = table.schema
      ? layoutOfSchema(table.schema, chosen, sample.rows, wanted)
      : layoutOfSheet(table, sample.rows, wanted, note);
    if (wanted.length > 0 && layout.wanted.length === 0) return sample.throwIfFailed();
    const reader = new StoredReader(layout, table.schema, { ...options, fields: layout.wanted }, note);
    reader.sample(sample.rows, sample.isWholeTable);
    yield* reader.read(sample.rows);
    sample.throwIfFailed();
    for (let next; !(next = await batches.next()).done;) yield* reader.read(next.value);
    reader.finish();
  } finally {
    await batches.return?.();
  }
}

interface FirstRows {
  readonly rows: readonly StoredRow[];
  readonly isWholeTable: boolean;
  /** A failure is held back until the rows before it have been reported. */
  throwIfFailed(): void;
}

async function takeFirstRows(batches: AsyncIterator<readonly StoredRow[]>): Promise<FirstRows> {
  const rows: StoredRow[] = [];
  try {
    for (let length = 0; length <= MAX_SAMPLE_LENGTH;) {
      const next = await batches.next();
      if (next.done) return { rows, isWholeTable: true, throwIfFailed() {} };
      for (const row of next.value) {
        rows.push(row);
        length += lengthOf(row);
      }
    }
    return { rows, isWholeTable: false, throwIfFailed() {} };
  } catch (error) {
    if (rows.length === 0) throw error;
    const throwIfFailed = (): never => {
      throw error;
    };
    return { rows, isWholeTable: false, throwIfFailed };
  }
}

/** About what the row would take in CSV. */
const lengthOf = ({ cells }: StoredRow): number => cells.reduce((sum, { text }) => sum + text.length + 1, 0);

/** A name stands for a field, or for all that is nested in it. A number stands for a whole column. */
function chooseFields(schema: readonly StoredField[], wanted: readonly string[], note: OnNote): number[] {
  const where = (test: (field: StoredField) => boolean): number[] =>
    schema.flatMap((field, index) => (test(field) ? [index] : []));
  if (wanted.length === 0) {
    const unread = where(({ type }) => type === 'bytes');
    if (unread.length > 0) {
      note(`not reading the bytes in ${fieldsOf(schema, unread).describeAll()}; --column reads them as text`, 'fields');
    }
    return where(({ type }) => type === 'text');
  }
  const chosen = wanted.flatMap((name) => {
    let named = where((field) => `${comparable(field.name)}.`.startsWith(`${comparable(name)}.`));
    if (named.length === 0 && isColumnNumber(name)) named = where(({ column }) => column === Number(name));
    if (named.length === 0) throw new FatalInputError(fieldsOf(schema, [...schema.keys()]).describeMissing(name));
    const readable = named.filter((index) => schema[index]!.type !== 'other');
    if (readable.length === 0) throw new FatalInputError(`the column ${quote(name)} is not one of text`);
    return readable;
  });
  return [...new Set(chosen)].sort((a, b) => a - b);
}

const ignore = (): void => undefined;
const sinkOf = (iri: Sink['iri'], note: OnNote): Sink => ({
  iri,
  note,
  parseError: ignore,
  record: ignore,
  comment: ignore,
});

/** Fields that serve only to be named in a message. */
function fieldsOf(schema: readonly StoredField[], indices: readonly number[]): Fields {
  const fields = new Fields('column', sinkOf(ignore, ignore), {});
  for (const index of indices) fields.add(schema[index]!.name);
  return fields;
}

interface Layout {
  readonly names: readonly Cell[];
  /** The first rows as CSV would have them, with the header. */
  readonly rows: readonly Row[];
  /** The number of the last row of the titles and the header, or 0. */
  readonly headingEnd: number;
  /** The columns that the user asked for, of those that this table has. */
  readonly wanted: readonly string[];
}

const cellOf = (text: string, start = 0): Cell => ({ start, end: start + text.length, text, isQuoted: true });
const EMPTY_CELL = cellOf('');

/** The row with its empty cells. Its `end` is its number. */
function asTextRow({ number, cells }: StoredRow, width: number): Row {
  const all = new Array<Cell>(width).fill(EMPTY_CELL);
  for (const { index, text } of cells) all[Math.min(index, all.length)] = cellOf(text);
  return { cells: all, parseErrors: [], end: number };
}

function layoutOfSchema(
  schema: readonly StoredField[],
  chosen: readonly number[],
  firstRows: readonly StoredRow[],
  wanted: readonly string[],
): Layout {
  const names = schema.map(({ name }) => cellOf(name));
  const rows = firstRows.slice(0, MAX_SAMPLE_ROWS).map((row) => asTextRow(row, names.length));
  return {
    names,
    rows: [{ cells: names, parseErrors: [], end: 0 }, ...rows],
    headingEnd: 0,
    wanted: wanted.length > 0 ? chosen.map((index) => schema[index]!.name) : [],
  };
}

function layoutOfSheet(
  { workbook }: StoredTable,
  firstRows: readonly StoredRow[],
  wanted: readonly string[],
  note: OnNote,
): Layout {
  const filled = firstRows.filter(({ cells }) => cells.some(isFilled)).slice(0, MAX_SAMPLE_ROWS);
  const width = Math.max(0, ...filled.map(({ cells }) => cells.at(-1)!.index + 1));
  const rows = filled.map((row) => asTextRow(row, width));
  const heading = findHeading({ rows, width }, wanted);
  const names = heading.header?.cells ?? [];
  const present = wanted.filter((name) => indicesOf(name, names, width).length > 0);
  for (const name of wanted) {
    if (present.includes(name)) workbook?.columnsFound.add(name);
    else if (rows.length > 0) note(`this sheet has no column ${quote(name)}${describeHeader(names)}`);
  }
  const missing = workbook?.isLastSheet ? wanted.find((name) => !workbook.columnsFound.has(name)) : undefined;
  if (missing !== undefined) throw new FatalInputError(`no sheet of this workbook has a column ${quote(missing)}`);
  if (rows.length > 0 && (wanted.length === 0 || present.length > 0)) noteHeading(heading, wanted, note);
  return { names, rows, headingEnd: (heading.header ?? heading.titles.at(-1))?.end ?? 0, wanted: present };
}

function describeHeader(names: readonly Cell[]): string {
  const fields = new Fields('column', sinkOf(ignore, ignore), {});
  for (const { text } of names.filter(isFilled)) fields.add(text.trim());
  return names.length > 0 ? `, but ${fields.describeAll()}` : '';
}

class StoredReader {
  readonly #fields: Fields;
  readonly #columns: Columns;
  #block = new CellBlock();

  constructor(
    private readonly layout: Layout,
    private readonly schema: readonly StoredField[] | undefined,
    options: ReaderOptions,
    note: OnNote,
  ) {
    const sink = sinkOf((occurrence) => this.#block.occurrences.push(occurrence), note);
    this.#fields = new Fields('column', sink, options);
    this.#columns = new Columns(layout, layout.names, this.#fields, undefined);
  }

  /** Lets the fields count the start of the table, unless the user has named them. */
  sample(rows: readonly StoredRow[], isWholeTable: boolean): void {
    if (!this.#fields.isSampling) return;
    let length = 0;
    for (const row of rows) {
      this.#takeRow(row);
      if ((length += lengthOf(row)) > MAX_SAMPLE_LENGTH) break;
    }
    this.#fields.decide(isWholeTable);
  }

  *read(rows: readonly StoredRow[]): Generator<CellBlock> {
    for (const row of rows) {
      this.#takeRow(row);
      if (this.#block.length > MAX_BLOCK_LENGTH) yield this.#endBlock();
    }
    if (this.#block.length > 0) yield this.#endBlock();
  }

  finish(): void {
    this.#fields.finish();
  }

  #endBlock(): CellBlock {
    const block = this.#block;
    this.#block = new CellBlock();
    return block;
  }

  #takeRow(row: StoredRow): void {
    const { names, headingEnd } = this.layout;
    const isData = row.number > headingEnd;
    const kind = !this.schema && isHeadingRow(asTextRow(row, names.length).cells, names) ? 'heading' : 'data';
    for (const cell of row.cells) {
      const { index, text, link } = cell;
      const isChecked = isData && !isLabel(cell);
      if (isChecked) {
        this.#columns.take(cellOf(text, this.#block.length), index, undefined, kind);
        this.#keepIfFound(text, row, index);
      }
      // Spreadsheets link an address when it is typed, and add a slash to a bare host.
      if (link && !(isChecked && this.#isLastKept(row, index) && (link === text || link === `${text}/`))) {
        this.#columns.takeMarked(cellOf(link, this.#block.length), index);
        this.#keepIfFound(link, row, index);
      }
    }
  }

  /** Adds the text that was just taken to the block, if an IRI was found in it. */
  #keepIfFound(text: string, { number }: StoredRow, index: number): void {
    const block = this.#block;
    if ((block.occurrences.at(-1)?.start ?? -1) < block.length) return;
    block.texts.push(text);
    block.starts.push(block.length);
    block.rows.push(number);
    block.columns.push(this.schema?.[index]!.column ?? index + 1);
    block.length += text.length + 1;
  }

  #isLastKept({ number }: StoredRow, index: number): boolean {
    return this.#block.rows.at(-1) === number && this.#block.columns.at(-1) === index + 1;
  }
}

/** The text of a hyperlink, such as "Home page", is no value of its column unless it is an address itself. */
function isLabel({ text, link }: StoredCell): boolean {
  return link !== undefined && !looksLikeIri(text);
}
