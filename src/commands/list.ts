import { LINT_OPTIONS, type LintOptions } from '../config/options';
import type { FileContext } from '../engine/file-context';
import { FileParser } from '../engine/file-parser';
import { Runner } from '../engine/runner';
import type { Occurrence, Position } from '../formats/reader';
import type { Input } from '../io/input-files';
import { isWholeIri } from '../linter/declarations';
import type { Place, Summary } from '../linter/diagnostic';
import type { ParsedChunk } from '../linter/stream-parser';
import { percentEncode } from '../syntax/percent';
import { aBoolean, shape } from '../util/option-checks';
import { checkedInputs } from './arguments';
import { Counter } from './counter';
import { parseErrorNotesFor } from './parse-error-notes';
import { resultsOf, type Results } from './results';

/** An IRI as a file has it: unescaped, expanded and resolved, with any password left in. */
export interface FoundIri extends Place {
  readonly iri: string;
  readonly endLine: number;
  readonly endColumn: number;
  /** Absent where the format has no positions. */
  readonly position?: Position;
}

/** The options of `list`. */
export interface ListOptions extends LintOptions {
  /** Gives each IRI only where it first occurs. */
  readonly unique?: boolean;
  /** Gives only subjects. */
  readonly defined?: boolean;
}

/** What `list` needs of an occurrence when it gives no places. */
type Term = Pick<Occurrence, 'iri' | 'position'>;

/** Every IRI in the inputs, in order: what `iri-lint list` prints. */
export function list(inputs: Input | readonly Input[], options: ListOptions = {}): Results<FoundIri> {
  return listWith(irisWithPlaces, inputs, options);
}

/** @internal The same IRIs without their places, for which most statements need no parsing. */
export function listTerms(inputs: readonly Input[], options: ListOptions): Results<Term> {
  return listWith(termsWithoutPlaces, inputs, options);
}

function listWith<Item extends Term>(
  itemsOf: (context: FileContext, termsOf: TermsOf) => AsyncIterable<Item[]>,
  inputs: Input | readonly Input[],
  options: ListOptions,
): Results<Item> {
  shape({ ...LINT_OPTIONS, unique: aBoolean, defined: aBoolean })(options, '');
  const { unique, defined, ...lintOptions } = options;
  const runner = new Runner({ ...lintOptions, updateBaseline: false });
  const { summary } = runner;
  const inputFiles = runner.findInputFiles(checkedInputs(inputs));

  async function* batches(): AsyncGenerator<Item[]> {
    const seen = new Counter('IRIs');
    for await (let items of runner.run(inputFiles, (context) => itemsOf(context, termReader(context, summary)))) {
      if (defined) items = items.filter(({ position }) => position === 'subject');
      yield unique ? items.filter(({ iri }) => seen.add(iri) === 1) : items;
    }
  }

  return resultsOf<Item, unknown>(runner, summary, batches() as Results<Item>['batches'], (item) => item as Item);
}

async function* irisWithPlaces(context: FileContext, termsOf: TermsOf): AsyncGenerator<FoundIri[]> {
  const file = context.document.name;
  for await (const parsed of context.parseAll()) {
    yield termsOf(parsed).map(({ iri, start, end, termStart = start, position }) => {
      const found = { iri, file, ...parsed.chunk.rangeOf({ start: termStart, end }) };
      return position ? { ...found, position } : found;
    });
  }
}

async function* termsWithoutPlaces(context: FileContext, termsOf: TermsOf): AsyncGenerator<Term[]> {
  let scanned: Term[] = [];
  const passes = (occurrence: Occurrence): boolean => {
    // The scanner gives a literal after its datatype.
    if (occurrence.role === 'literal') scanned.splice(-1, 0, occurrence);
    else scanned.push(occurrence);
    return true;
  };
  const parser = new FileParser(context, { passes, passesAnyEnding: () => false, seesRepeats: true });
  for await (const pieces of parser.parse(context.content())) {
    for (const piece of pieces) {
      if ('chunk' in piece) yield termsOf(piece);
      // The last of the scanned terms may be those of a statement that is left to the reader.
      else if (context.countIfOwn(piece)) yield scanned.slice(0, piece.iris);
      scanned = [];
    }
  }
}

/** A line break inside an IRI is escaped, so that each IRI stays on one line. */
export function asLines(iris: readonly string[]): string {
  const lines = iris.map((iri) => (/[\r\n]/.test(iri) ? iri.replace(/[\r\n]/g, percentEncode) : iri));
  return [...lines, ''].join('\n');
}

/** Gives the IRIs of a chunk in the order of the text, and counts them and its errors in the run's summary. */
type TermsOf = (parsed: ParsedChunk) => Occurrence[];

function termReader(context: FileContext, summary: Summary): TermsOf {
  const noteErrors = parseErrorNotesFor(context.document);
  return (parsed) => {
    const own = context.ownPartOf(parsed);
    summary.errors += noteErrors(own);
    const terms = own.occurrences.filter(isWholeIri).sort((a, b) => a.start - b.start);
    context.run.countIris(terms.length);
    return terms;
  };
}
