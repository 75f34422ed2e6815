import { looksLikeIri } from '../../guess/iri-start';
import { isBlank } from '../../guess/values';
import { FatalInputError } from '../reader';
import type { Cell, Row, RowScanner } from './rows';

export const MAX_SAMPLE_ROWS = 30;
/** In UTF-16 units. Past it, two rows are enough. */
const MAX_SAMPLE_LENGTH = 2 ** 16;

/** The first rows of a table as one scanner splits them, without the blank ones. */
export interface Sample {
  readonly scanner: RowScanner;
  readonly rows: readonly Row[];
  /** The commonest number of cells above one, or else one. */
  readonly width: number;
}

/** Returns `undefined` if the text stops too soon. */
export function takeSample(scanner: RowScanner, text: string, from: number, isLast: boolean): Sample | undefined {
  const rows: Row[] = [];
  let reached = from;
  while (rows.length < MAX_SAMPLE_ROWS && (reached - from < MAX_SAMPLE_LENGTH || rows.length < 2)) {
    if (isLast && reached === text.length) break;
    let row: Row | undefined;
    try {
      row = scanner.scan(text, reached, isLast);
    } catch (error) {
      // Under a wrong delimiter, one long value can seem too many cells.
      if (error instanceof FatalInputError && rows.length > 0) break;
      throw error;
    }
    if (row === undefined) return undefined;
    if (row.cells.some(isFilled)) rows.push(row);
    reached = row.end;
  }
  const widths = rows.map(({ cells }) => cells.length).filter((width) => width > 1);
  const frequency = (width: number): number => widths.filter((other) => other === width).length;
  const [width = 1] = widths.toSorted((a, b) => frequency(b) - frequency(a) || b - a);
  return { scanner, rows, width };
}

export const isFilled = (cell: Pick<Cell, 'text'>): boolean => !isBlank(cell.text);
export const holdsIri = (cell: Cell): boolean => looksLikeIri(cell.text);
