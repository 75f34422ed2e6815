import { isInBrackets } from '../fields/brackets';
import type { Field } from '../fields/field';
import type { Fields } from '../fields/fields';
import type { Encode } from '../fields/value';
import { FatalInputError } from '../reader';
import type { Dialect } from './dialect';
import { isColumnNumber, isNamed } from './header';
import type { Cell } from './rows';
import type { Sssom } from './sssom';

/** In a broken row, a cell may stand in the wrong column. */
export type RowKind = 'data' | 'heading' | 'broken';

/** A table's first rows, and how its text is written if it is text. */
type Shape = Pick<Dialect, 'rows'> & Partial<Pick<Dialect, 'scanner' | 'isSparqlResults'>>;

/** The indices of the columns that a name or a number stands for. */
export function indicesOf(name: string, names: readonly Cell[], width: number): number[] {
  const indices = names.flatMap((cell, index) => (isNamed(cell, name) ? [index] : []));
  const isNumber = indices.length === 0 && isColumnNumber(name) && Number(name) >= 1 && Number(name) <= width;
  return isNumber ? [Number(name) - 1] : indices;
}

/** Gives each cell to its column's field, unless the user has asked for other columns. */
export class Columns {
  readonly #all: Field[];
  /** The indices of the columns that the user asked for. */
  readonly #wanted: ReadonlySet<number> | undefined;
  /** In TSV an IRI may be written as in Turtle, between angle brackets. */
  readonly #hasBrackets: boolean;

  constructor(
    private readonly dialect: Shape,
    private readonly names: readonly Cell[],
    private readonly fields: Fields,
    private readonly sssom: Sssom | undefined,
  ) {
    const width = Math.max(0, ...dialect.rows.map(({ cells }) => cells.length));
    this.#all = Array.from({ length: width }, (_, index) => fields.add(names[index]?.text.trim() || index + 1));
    this.#hasBrackets = dialect.scanner?.delimiter === '\t';
    if (width === 0 || fields.isAutomatic) return;
    this.#wanted = new Set(fields.wanted.flatMap((name) => this.#indicesOf(name)));
    // Columns that the user named are not sampled, so the first rows must show how they are written.
    for (const { cells } of dialect.rows) cells.forEach(({ text }, index) => this.#all[index]!.countBrackets(text));
  }

  /** Takes a cell below the header. */
  take(cell: Cell, index: number, encode: Encode | undefined, row: RowKind): void {
    const { fields, sssom } = this;
    const field = this.#checkedField(index);
    if (field === undefined) return;
    const name = this.names[index]?.text ?? '';
    const values = row === 'data' ? sssom?.valuesIn(name, cell) : undefined;
    if (sssom?.holdsIdentifiers(name)) {
      if (!fields.isSampling && row === 'data') for (const value of values ?? [cell]) sssom.take(name, value, encode);
    } else if (values && !isInBrackets(cell.text)) {
      for (const value of values) fields.take(field, value, encode);
    } else if (this.#hasBrackets && !cell.isQuoted && isInBrackets(cell.text)) {
      for (const iri of fields.insideBrackets(cell)) {
        if (this.dialect.isSparqlResults) fields.takeMarked(iri, encode);
        else fields.take(field, iri, encode, row === 'broken');
      }
    } else if (!this.dialect.isSparqlResults) {
      if (row === 'heading') fields.takeHeading(field, cell, encode);
      else fields.take(field, cell, encode, row === 'broken');
    }
  }

  /** Takes an IRI that the table itself marks as one, such as the target of a cell's hyperlink. */
  takeMarked(iri: Cell, index: number): void {
    if (this.#checkedField(index)) this.fields.takeMarked(iri, undefined);
  }

  /** Whether all the values of a column are meant as IRIs. */
  holdsIris(index: number): boolean {
    const field = this.#checkedField(index);
    if (field === undefined) return false;
    return field.kind !== 'mixed' || Boolean(this.sssom?.holdsIdentifiers(this.names[index]?.text ?? ''));
  }

  #checkedField(index: number): Field | undefined {
    return this.#wanted?.has(index) === false ? undefined : (this.#all[index] ??= this.fields.add(index + 1));
  }

  #indicesOf(name: string): number[] {
    const indices = indicesOf(name, this.names, this.#all.length);
    if (indices.length > 0) return indices;
    throw new FatalInputError(this.fields.describeMissing(name));
  }
}
