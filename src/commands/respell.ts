// The commands `convert` and `rename`, which differ only in their mapping.
import { LINT_OPTIONS, type LintOptions } from '../config/options';
import type { FileContext } from '../engine/file-context';
import { Runner } from '../engine/runner';
import type { Input } from '../io/input-files';
import type { Change } from '../linter/fix';
import { conversion, renaming, type Mapping } from '../linter/respell/mappings';
import { Plan, type Obstacle } from '../linter/respell/plan';
import { countIris, type ParsedChunk } from '../linter/stream-parser';
import { aBoolean, oneOf, shape } from '../util/option-checks';
import { aStream, checkedInputs, holdErrors } from './arguments';
import { reasonNotToWrite, writeChanges, type Destination } from './fix-targets';
import { parseErrorNotesFor } from './parse-error-notes';
import { Rehearsal } from './rehearsal';
import { resultsOf, type Results } from './results';

/** The options of `convert`. */
export interface ConvertOptions extends LintOptions, Destination {
  readonly to: 'uri' | 'iri';
}

/** The options of `rename`. */
export interface RenameOptions extends LintOptions, Destination {
  /** Renames every IRI that begins with the old one. */
  readonly namespace?: boolean;
}

/** What was changed, or with `diff` would be. The summary's `errors` are the IRIs that had to be left as they were. */
export interface RespellCounts {
  /** A declaration counts as one, however many names use it. */
  changedIris: number;
  changedFiles: number;
}

const OPTIONS = { ...LINT_OPTIONS, diff: aBoolean, output: aStream };

/** Respells IRIs as URIs or the other way round, as `iri-lint convert` does, and gives what stood in the way. */
export function convert(inputs: Input | readonly Input[], options: ConvertOptions): Results<Obstacle, RespellCounts> {
  shape({ ...OPTIONS, to: oneOf('form', ['uri', 'iri']) }, ['to'])(options, '');
  const { to, ...rest } = options;
  return respell(conversion(to), inputs, rest);
}

/** Renames an IRI or moves a namespace, as `iri-lint rename` does, and gives what stood in the way. */
export function rename(
  from: string,
  to: string,
  inputs: Input | readonly Input[],
  options: RenameOptions = {},
): Results<Obstacle, RespellCounts> {
  shape({ ...OPTIONS, namespace: aBoolean })(options, '');
  const { namespace = false, ...rest } = options;
  return respell(renaming(from, to, namespace), inputs, rest);
}

function respell(
  mapping: Mapping,
  inputs: Input | readonly Input[],
  { diff, output, ...options }: LintOptions & Destination,
): Results<Obstacle, RespellCounts> {
  if (options.shard !== undefined)
    throw new TypeError('an IRI is changed in all files or in none, so this job cannot be split with --shard');
  holdErrors(output);
  const runner = new Runner({ ...options, updateBaseline: false }, [output]);
  const summary = Object.assign(runner.summary, { changedIris: 0, changedFiles: 0 });
  const inputFiles = runner.findInputFiles(checkedInputs(inputs));

  async function* rewrite(rehearsal: Rehearsal, context: FileContext): AsyncGenerator<never> {
    const noteErrors = parseErrorNotesFor(context.document);
    const count = (parsed: ParsedChunk): void => {
      noteErrors(parsed);
      context.run.countIris(countIris(parsed));
    };
    if (context.inputFile.isStream && context.source.table) throw new Error(reasonNotToWrite(context));
    if (context.source.table) context.document.note(`left as it is: ${reasonNotToWrite(context)}`, 'not-fixed');
    if (!context.inputFile.isStream && !rehearsal.plan.edited.has(context.document.name)) {
      const everything = { passes: () => true, passesAnyEnding: () => true };
      for await (const parsed of context.parse(everything, (skipped) => context.countIfOwn(skipped))) count(parsed);
      return;
    }
    const rewriter = rehearsal.rewriterFor(context);
    const changesIn = (parsed: ParsedChunk): Change[] => (count(parsed), rewriter.changesIn(parsed));
    const changed = yield* writeChanges<never>(context.withDocument(rewriter.document), changesIn, { diff, output });
    summary.changedIris += changed;
    if (changed > 0) summary.changedFiles++;
  }

  async function* batches(): AsyncGenerator<Obstacle[]> {
    const rehearsal = new Rehearsal(new Plan(mapping), inputFiles, options);
    try {
      await rehearsal.settle();
      summary.errors = rehearsal.plan.obstacles.size;
      yield [...rehearsal.plan.obstacles.values()];
      yield* runner.run(rehearsal.inputFiles, (context) => rewrite(rehearsal, context), false);
    } finally {
      rehearsal.close();
    }
  }

  return resultsOf<Obstacle, RespellCounts>(runner, summary, batches(), (obstacle) => obstacle);
}
