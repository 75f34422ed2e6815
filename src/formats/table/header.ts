import { beginsWithHost } from '../../guess/hosts';
import { mayHaveScheme } from '../../guess/iri-start';
import { mayBeProse } from '../../guess/prose';
import { isNameForIris } from '../../guess/values';
import { plural } from '../../util/describe';
import { comparable } from '../fields/fields';
import type { OnNote } from '../reader';
import type { Cell, Row } from './rows';
import { holdsIri, isFilled, type Sample } from './sample';

export interface Heading {
  /** The rows above the header, or above the data if there is none. */
  readonly titles: readonly Row[];
  readonly header: Row | undefined;
}

export const isColumnNumber = (name: string): boolean => /^\d+$/.test(name.trim());

/** Whether a header's cell has the name. SPARQL results put a question mark before each. */
export function isNamed(cell: Cell, name: string): boolean {
  return [comparable(name), `?${comparable(name)}`].includes(comparable(cell.text));
}

/** Tells titles and the header from data. `wanted` are the columns that the user asked for. */
export function findHeading(sample: Pick<Sample, 'rows' | 'width'>, wanted: readonly string[]): Heading {
  const { rows, width } = sample;
  const firstWithIri = rows.findIndex(({ cells }) => cells.some(holdsIri));
  const aboveIris = firstWithIri < 0 ? rows : rows.slice(0, firstWithIri);
  const isTitle = ({ cells }: Row): boolean => width > 1 && !cells.slice(1).some(isFilled);
  const isFull = ({ cells }: Row): boolean => cells.length >= width;
  // The first row with an IRI may be the header too, since some columns are named by IRIs.
  const candidates = rows.slice(0, aboveIris.length + 1);

  const names = wanted.filter((name) => !isColumnNumber(name));
  const naming = candidates.filter(({ cells }) => cells.some((cell) => names.some((name) => isNamed(cell, name))));
  const iriColumns = new Set(rows.flatMap(({ cells }) => cells.flatMap((cell, at) => (holdsIri(cell) ? [at] : []))));
  const cellsAboveIris = ({ cells }: Row): Cell[] => cells.filter((_, index) => iriColumns.has(index));
  const namesIris = (row: Row): boolean => !isTitle(row) && cellsAboveIris(row).some(isNameOfIriColumn);
  const isData = (row: Row): boolean => beginsWithNumber(row) || cellsAboveIris(row).some(isBrokenAddress);

  const untitled = aboveIris.filter((row) => !isTitle(row));
  const likeliest = untitled.find(isFull) ?? untitled[0];
  const header =
    naming.find((row) => !isTitle(row)) ??
    naming.find(isFull) ??
    candidates.findLast((row) => namesIris(row) && (row === likeliest || !isData(row) || row === rows[0])) ??
    (likeliest && !isData(likeliest) ? likeliest : undefined) ??
    (firstWithIri === 0 && !beginsWithNumber(rows[0]!) && hasIrisForNames(rows) ? rows[0] : undefined);
  const firstBelowTitles = header ?? untitled[0];
  return { header, titles: firstBelowTitles ? rows.slice(0, rows.indexOf(firstBelowTitles)) : aboveIris };
}

/** Tells the user of a heading that is not the usual one. */
export function noteHeading({ titles, header }: Heading, wanted: readonly string[], note: OnNote): void {
  if (titles.length > 0) note(`taking ${plural(titles.length, 'row')} at the top as a title`);
  if (!header) note('found no header; columns go by number');
  else if (wanted.length > 0 && wanted.every(isColumnNumber)) note('taking the first row as a header');
}

/** Whether a row below the header is no data: it has one text alone, perhaps in merged cells, or repeats the header. */
export function isHeadingRow(cells: readonly Cell[], names: readonly Cell[]): boolean {
  const first = cells.find(isFilled);
  if (first === undefined) return false;
  const isAlone =
    Math.max(cells.length, names.length) > 1 && cells.every((cell) => cell.text === first.text || !isFilled(cell));
  if (!isAlone && !cells.every(({ text }, index) => text === names[index]?.text)) return false;
  return !cells.some(
    (cell) => holdsIri(cell) || (mayHaveScheme(cell.text) && !mayBeProse(cell.text)) || isBrokenAddress(cell),
  );
}

/** Whether the first row has text above a column of IRIs, and an IRI above a column that has none. */
function hasIrisForNames([first, ...others]: readonly Row[]): boolean {
  const countBelow = (column: number): number =>
    others.filter(({ cells }) => cells[column] !== undefined && holdsIri(cells[column])).length;
  return (
    others.length > 1 &&
    first!.cells.some(
      (cell, at) => isFilled(cell) && !holdsIri(cell) && !isBrokenAddress(cell) && countBelow(at) === others.length,
    ) &&
    first!.cells.some((cell, at) => holdsIri(cell) && countBelow(at) === 0)
  );
}

function isNameOfIriColumn(cell: Cell): boolean {
  return isNameForIris(cell.text.trim()) && !isBrokenAddress(cell) && !/^no\b/i.test(cell.text);
}

/** pandas names its columns 0, 1, 2… when they have no names, and such a row is a header. */
function beginsWithNumber({ cells }: Row): boolean {
  const isNumbering = cells.length > 1 && cells.every(({ text }, index) => text === String(index));
  return !isNumbering && /^\s*\d[\d.:/-]*\s*$/.test(cells[0]?.text ?? '');
}

/** No column is named `htp:/example.org/a` or `example.org/a`, so such a cell is data, however broken. */
function isBrokenAddress({ text }: Cell): boolean {
  return /^\s*\S{0,20}(?::[/\\]|\/\/)/.test(text) || beginsWithHost(text.trim());
}
