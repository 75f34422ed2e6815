import { nameCharacter } from '../../util/describe';
import { RowScanner, type Delimiter, type Row } from './rows';
import { holdsIri, takeSample, type Sample } from './sample';

const DELIMITERS = [',', '\t', ';', '|'];
/** Excel's way to name the delimiter. It pads the line with that delimiter when it saves. */
const SEPARATOR_LINE = /^"?sep=([^"\r\n])"?\1{0,16384}(?:\r\n?|\n|$)/i;
/** https://www.w3.org/TR/sparql11-results-csv-tsv/#tsv */
const SPARQL_VARIABLE = /^\?[\p{L}\p{N}_]{1,200}$/u;

export interface Dialect extends Sample {
  /** Where rows begin: after any `sep=` line, or the comments above a SSSOM table. */
  readonly start: number;
  readonly isSparqlResults: boolean;
  /** What the user should be told. */
  readonly guess?: string | undefined;
}

/** How a table is written, judged by its first rows. They begin at `from`. It is `undefined` if the text stops too soon. */
export function detectDialect(text: string, isLast: boolean, expected: Delimiter, from = 0): Dialect | undefined {
  const [separatorLine = '', declared] = SEPARATOR_LINE.exec(text) ?? [];
  const start = from || separatorLine.length;
  const sampleBy = (delimiter: Delimiter, hasQuoting = true): Sample | undefined =>
    takeSample(new RowScanner(delimiter, hasQuoting), text, start, isLast);

  if (text.startsWith('?')) {
    const sample = sampleBy('\t', false);
    if (sample === undefined) return undefined;
    if (sample.rows[0]?.cells.every((cell) => SPARQL_VARIABLE.test(cell.text))) {
      return { ...sample, start, isSparqlResults: true, guess: 'reading SPARQL results: only <…> cells are IRIs' };
    }
  }

  const samples = (declared ? [declared] : [...new Set([expected, ...DELIMITERS])]).map((each) => sampleBy(each));
  if (!samples.every((sample) => sample !== undefined)) return undefined;
  const usual = samples[0]!;
  const candidates = samples.filter((sample) => !partsOnlyValues(sample, usual));
  const best = candidates.reduce((leader, sample) => (fitsBetter(sample, leader) ? sample : leader));
  if (declared) return { ...best, start, isSparqlResults: false };

  const { delimiter } = best.scanner;
  if (isOneColumn(best)) {
    const sample = sampleBy(expected === '\t' ? expected : '');
    const guess = `reading one column, with ${nameCharacter(delimiter)} as part of its values`;
    return sample && { ...sample, start, isSparqlResults: false, guess: best.width > 1 ? guess : undefined };
  }
  const guess = delimiter === expected ? undefined : `taking ${nameCharacter(delimiter)} as the delimiter`;
  return { ...best, start, isSparqlResults: false, guess };
}

/**
 * Whether a delimiter only separates the items of a cell. It is then missing from the first row, which the usual delimiter
 * splits as it does all the others. Those may still be uneven, since some programs leave out the empty cells at the end.
 */
function partsOnlyValues(sample: Sample, usual: Sample): boolean {
  return sample !== usual && sample.rows[0]?.cells.length === 1 && usual.rows.every(({ cells }) => cells.length > 2);
}

/** The right delimiter gives rows of one width; failing that, more cells that begin with an IRI. */
function fitsBetter(sample: Sample, other: Sample): boolean {
  return (evenRows(sample) - evenRows(other) || iriCount(sample) - iriCount(other)) > 0;
}

function evenRows({ rows, width }: Sample): number {
  if (width === 1) return 0;
  const even = rows.filter(({ cells }) => cells.length === width);
  return even.length - even.filter(({ parseErrors }) => parseErrors.length > 0).length / 2;
}

function iriCount({ rows }: Sample): number {
  return rows.flatMap(({ cells }) => cells.filter(holdsIri)).length;
}

/** In a plain list of IRIs, what looks like a delimiter is part of an IRI. */
function isOneColumn({ scanner, rows, width }: Sample): boolean {
  if (width === 1) return true;
  if (scanner.delimiter === '\t') return false;
  const isWide = ({ cells }: Row): boolean => cells.length > 1;
  const wideShare = rows.filter(isWide).length / rows.length;
  if (wideShare >= 0.5 && rows.some(({ cells }) => cells.slice(1).some(holdsIri))) return false;
  const firstWide = rows.findIndex(isWide);
  const firstWithIri = rows.findIndex(({ cells }) => cells.some(holdsIri));
  if (firstWithIri < 0) return firstWide > 0 && wideShare < 0.5;
  const hasWideHeader = firstWide < firstWithIri;
  return !hasWideHeader && (firstWide > 0 || wideShare <= 0.5);
}
