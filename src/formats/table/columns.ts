import { literally } from '../../util/patterns';
import type { Field } from '../fields/field';
import type { Fields } from '../fields/fields';
import { MAX_SLOTS, RecordPattern } from '../fields/record-pattern';
import type { Encode, Value } from '../fields/value';
import { FatalInputError, unescaped } from '../reader';
import { escapesIn } from '../turtle/escapes';
import type { Dialect } from './dialect';
import { isColumnNumber, isNamed } from './header';
import { encodeQuoted, QuotedCell, type Cell } from './rows';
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

  /** A pattern for the ordinary rows: those on one line, of the usual width, with no stray quote and no brackets. */
  rowPattern(): RecordPattern | undefined {
    const { fields, names } = this;
    const { rows, scanner, isSparqlResults } = this.dialect;
    const width = names.length || this.dialect.width;
    if (width > MAX_SLOTS || isSparqlResults || this.sssom) return undefined;
    const slots = Array.from({ length: width }, (_, index) => ({
      before: index === 0 ? '' : scanner.delimiter,
      field: this.#checkedField(index),
      examples: rows.slice(1).map(({ cells }) => cells[index]?.text ?? ''),
    }));
    return new RecordPattern(slots, '', {
      quoted: String.raw`[^"\r\n]*(?:""[^"\r\n]*){0,1000}`,
      bare: String.raw`${this.#hasBrackets ? '(?!<)' : ''}[^"\r\n${literally(scanner.delimiter)}]*`,
      take(field, source, start, text, isQuoted) {
        if (isQuoted) fields.take(field, new QuotedCell(source, start, text), encodeQuoted);
        else fields.take(field, { start, end: start + text.length, text }, scanner.encodeUnquoted);
      },
    });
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
export function bracketedIri(source: string, cell: Cell): Value | undefined {
  if (cell.isQuoted || !/^<(?!<)/.test(cell.text) || !cell.text.endsWith('>')) return undefined;
  const span = { start: cell.start + 1, end: cell.end - 1 };
  const escapes = escapesIn(cell.text, cell.start, 'iriref');
  return { start: span.start, end: span.end, text: unescaped(source, span, escapes), escapes };
}
