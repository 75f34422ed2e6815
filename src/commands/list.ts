import { LINT_OPTIONS, type LintOptions } from '../config/options';
import type { FileContext } from '../engine/file-context';
import { FileParser } from '../engine/file-parser';
import { Runner } from '../engine/runner';
import type { Occurrence } from '../formats/reader';
import type { Input } from '../io/input-files';
import { isDeclaration } from '../linter/declarations';
import type { Place, Summary } from '../linter/diagnostic';
import type { ParsedChunk } from '../linter/stream-parser';
import { percentEncode } from '../syntax/percent';
import { shape } from '../util/option-checks';
import { checkedInputs } from './arguments';
import { resultsOf, type Results } from './results';

/** An IRI as a file has it: unescaped, expanded and resolved, with any password left in. */
export interface FoundIri extends Place {
  readonly iri: string;
}

/** Every IRI in the inputs, in order: what `iri-lint list` prints. */
export function list(inputs: Input | readonly Input[], options: LintOptions = {}): Results<FoundIri> {
  return listWith(irisWithPlaces, inputs, options);
}

/** @internal The same IRIs in UTF-8, one on each line. Without their places, most statements need no parsing. */
export function listAsLines(inputs: readonly Input[], options: LintOptions): Results<Buffer> {
  return listWith(irisAsLines, inputs, options);
}

function listWith<Item extends FoundIri | Buffer>(
  itemsOf: (context: FileContext, termsOf: TermsOf) => Results<Item>['batches'],
  inputs: Input | readonly Input[],
  options: LintOptions,
): Results<Item> {
  shape(LINT_OPTIONS)(options, '');
  const runner = new Runner({ ...options, updateBaseline: false });
  const { summary } = runner;
  const inputFiles = runner.findInputFiles(checkedInputs(inputs));
  const batches = runner.run(inputFiles, (context) => itemsOf(context, termReader(context, summary)));
  return resultsOf<Item, unknown>(runner, summary, batches, (item) => item as Item);
}

async function* irisWithPlaces(context: FileContext, termsOf: TermsOf): AsyncGenerator<FoundIri[]> {
  const { document } = context;
  for await (const parsed of context.parseAll()) {
    yield termsOf(parsed).map(({ iri, start, termStart }) => {
      const { line, column } = parsed.chunk.placeOf(termStart ?? start);
      return { iri, file: document.name, line, column };
    });
  }
}

async function* irisAsLines(context: FileContext, termsOf: TermsOf): AsyncGenerator<Buffer[]> {
  let scanned: string[] = [];
  const passes = ({ iri, role }: Occurrence): boolean => {
    // The scanner gives a literal after its datatype.
    if (role === 'literal') scanned.splice(-1, 0, iri);
    else scanned.push(iri);
    return true;
  };
  const parser = new FileParser(context, { passes, passesAnyEnding: () => false, seesRepeats: true });
  for await (const pieces of parser.parse(context.content())) {
    for (const piece of pieces) {
      if ('chunk' in piece) yield [asLines(termsOf(piece).map(({ iri }) => iri))];
      // The last of the scanned terms may be those of a statement that is left to the reader.
      else if (context.countIfOwn(piece)) yield [asLines(scanned.slice(0, piece.iris))];
      scanned = [];
    }
  }
}

/** A line break inside an IRI is escaped, so that each IRI stays on one line. */
function asLines(iris: readonly string[]): Buffer {
  const lines = iris.map((iri) => (/[\r\n]/.test(iri) ? iri.replace(/[\r\n]/g, percentEncode) : iri));
  return Buffer.from([...lines, ''].join('\n'));
}

/** Gives the IRIs of a chunk in the order of the text, and counts them in the run's summary. */
type TermsOf = (parsed: ParsedChunk) => Occurrence[];

/** A parse error may have hidden some IRIs, so a file's first one is noted, and all of them are counted. */
function termReader(context: FileContext, summary: Summary): TermsOf {
  const { document, run } = context;
  const errorsBefore = summary.errors;
  return (parsed) => {
    const { chunk, occurrences, parseErrors } = context.ownPartOf(parsed);
    for (const { code, message, start } of parseErrors.toSorted((a, b) => a.start - b.start)) {
      const severity = document.settings.severityOf(code);
      if (severity === 'off' || (severity === 'error' && summary.errors++ > errorsBefore)) continue;
      const { line, column } = chunk.placeOf(start);
      document.note(`${code} at line ${line}, column ${column}: ${message}`);
    }
    const terms = occurrences.filter((each) => !isDeclaration(each)).sort((a, b) => a.start - b.start);
    run.countIris(terms.length);
    return terms;
  };
}
