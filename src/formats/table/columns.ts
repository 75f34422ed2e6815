import type { Field } from '../fields/field';
import type { Fields } from '../fields/fields';
import type { Encode, Value } from '../fields/value';
import { FatalInputError, unescaped } from '../reader';
import { escapesIn } from '../turtle/escapes';
import type { Dialect } from './dialect';
import { isColumnNumber, isNamed } from './header';
import type { Cell } from './rows';
import type { Sssom } from './sssom';

/** Gives each cell to its column's field, unless the user has asked for other columns. */
export class Columns {
  readonly #all: Field[];
  /** The indices of the columns that the user asked for. */
  readonly #wanted: ReadonlySet<number> | undefined;
  /** In TSV an IRI may be written as in Turtle, between angle brackets. */
  readonly #hasBrackets: boolean;

  constructor(
    private readonly dialect: Dialect,
    private readonly names: readonly Cell[],
    private readonly fields: Fields,
    private readonly sssom: Sssom | undefined,
  ) {
    const width = Math.max(0, ...dialect.rows.map(({ cells }) => cells.length));
    this.#all = Array.from({ length: width }, (_, index) => fields.add(names[index]?.text.trim() || index + 1));
    this.#hasBrackets = dialect.scanner.delimiter === '\t';
    if (width > 0 && !fields.isAutomatic)
      this.#wanted = new Set(fields.wanted.flatMap((name) => this.#indicesOf(name)));
  }

  /** Takes a cell of data. `isMisplaced` says that its row is broken, so that it may stand in the wrong column. */
  take(source: string, cell: Cell, index: number, encode: Encode | undefined, isMisplaced: boolean): void {
    const field = this.#checkedField(index);
    if (field === undefined) return;
    const name = this.names[index]?.text ?? '';
    if (this.sssom?.holdsIdentifiers(name)) {
      if (!this.fields.isSampling && !isMisplaced) this.sssom.take(name, cell, encode);
      return;
    }
    const bracketed = this.#hasBrackets ? bracketedIri(source, cell) : undefined;
    if (!this.dialect.isSparqlResults) this.fields.take(field, bracketed ?? cell, encode, isMisplaced);
    else if (bracketed) this.fields.takeMarked(bracketed, encode);
  }

  #checkedField(index: number): Field | undefined {
    return this.#wanted?.has(index) === false ? undefined : (this.#all[index] ??= this.fields.add(index + 1));
  }

  #indicesOf(name: string): number[] {
    const indices = this.names.flatMap((cell, index) => (isNamed(cell, name) ? [index] : []));
    if (indices.length > 0) return indices;
    if (isColumnNumber(name) && Number(name) - 1 in this.#all) return [Number(name) - 1];
    throw new FatalInputError(this.fields.describeMissing(name));
  }
}

/** The IRI in a cell of `source` that is written as in Turtle, between angle brackets. */
function bracketedIri(source: string, cell: Cell): Value | undefined {
  if (cell.isQuoted || !/^<(?!<)/.test(cell.text) || !cell.text.endsWith('>')) return undefined;
  const span = { start: cell.start + 1, end: cell.end - 1 };
  const escapes = escapesIn(cell.text, cell.start, 'iriref');
  return { start: span.start, end: span.end, text: unescaped(source, span, escapes), escapes };
}
