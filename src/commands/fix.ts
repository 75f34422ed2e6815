import { LINT_OPTIONS, type LintOptions } from '../config/options';
import type { FileContext } from '../engine/file-context';
import type { FileTask } from '../engine/run-file';
import { Runner } from '../engine/runner';
import type { Input, InputFile } from '../io/input-files';
import type { Diagnostic, Finding } from '../linter/diagnostic';
import { FileLinter } from '../linter/file-linter';
import { FIX_SETTINGS, type Change, type FixSettings } from '../linter/fix';
import { messageOf } from '../linter/respell/plan';
import { UnsafeFixes } from '../linter/respell/unsafe-fixes';
import { StreamParser, type ParsedChunk } from '../linter/stream-parser';
import { aBoolean, shape } from '../util/option-checks';
import { aStream, checkedInputs, holdErrors } from './arguments';
import { reasonNotToWrite, writeChanges, type Destination } from './fix-targets';
import { Rehearsal } from './rehearsal';
import { findingsOf, type Results } from './results';

/** The options of `fix`. */
export interface FixOptions extends LintOptions, FixSettings, Destination {}

/** What was fixed, or with `diff` would be. */
export interface FixCounts {
  mendedIris: number;
  mendedFiles: number;
}

const TEST_DATA = 'a test may depend on its mistakes; name the file or its folder, or use --unsafe';

/** Fixes files in place, as `iri-lint fix` does, and gives the findings that are left. */
export function fix(inputs: Input | readonly Input[], options: FixOptions = {}): Results<Finding, FixCounts> {
  shape({ ...LINT_OPTIONS, ...FIX_SETTINGS, diff: aBoolean, output: aStream })(options, '');
  const { unsafe, only, force, diff, output, ...lintOptions } = options;
  if (diff && options.updateBaseline) throw new TypeError('a preview cannot update the baseline; leave out --diff');
  holdErrors(output);
  const runner = new Runner(lintOptions, [output]);
  const summary = Object.assign(runner.summary, { mendedIris: 0, mendedFiles: 0 });
  const inputFiles = runner.withProject(runner.findInputFiles(checkedInputs(inputs)));
  const fixes: FixSettings = { unsafe, only: only?.length ? only : undefined, force };

  async function* fixUnsafely(): AsyncGenerator<Diagnostic[]> {
    const files: InputFile[] = [];
    for await (const inputFile of inputFiles) files.push(inputFile);
    const unsafeFixes = new UnsafeFixes(fixes);
    const rehearsal = new Rehearsal(unsafeFixes.plan, files, lintOptions, fixes);
    rehearsal.useProject(runner.configuration.project);
    try {
      await rehearsal.read((context) => unsafeFixes.survey(context.document));
      if (!unsafeFixes.isEmpty) await rehearsal.settle();
      for (const obstacle of unsafeFixes.plan.obstacles.values()) options.onNote?.(messageOf(obstacle));
      yield* runner.run(rehearsal.inputFiles, fixTask(fixes, { diff, output }, summary, rehearsal), false);
    } finally {
      rehearsal.close();
    }
  }

  const batches = unsafe ? fixUnsafely() : runner.run(inputFiles, fixTask(fixes, { diff, output }, summary), false);
  return findingsOf(runner, summary, batches);
}

/** Without a rehearsal, only ill-formed text is changed, so each occurrence can be fixed on its own. */
function fixTask(
  fixes: FixSettings,
  destination: Destination,
  counts: FixCounts,
  rehearsal?: Rehearsal,
): FileTask<Diagnostic[]> {
  /** The sheets of a workbook share one error, so that it is reported once. */
  const refusals = new WeakMap<object, Error>();
  return async function* (context, reopen) {
    const { inputFile, document } = context;
    if (context.source.table) {
      const obstacle = reasonNotToWrite(context);
      const file = context.source.table.workbook ?? inputFile;
      if (!refusals.has(file)) refusals.set(file, new Error(`left as it was: ${obstacle}`));
      if (!inputFile.isFromFolder) throw refusals.get(file)!;
      return yield* checkWithoutFixing(context, obstacle!);
    }
    const doubt = document.trust.reasonNotToFix;
    if (doubt && inputFile.isFromFolder) return yield* checkWithoutFixing(context, doubt);
    if (document.trust.isTestData && !rehearsal) return yield* checkWithoutFixing(context, TEST_DATA);
    if (doubt) document.note(`not fixed: ${doubt}`, 'not-fixed');
    if (!inputFile.isStream) {
      // A first reading spares a file with nothing to fix from being written, and compressed, again.
      const needsFixing = rehearsal ? rehearsal.plan.edited.has(document.name) : await hasEdits(context, fixes);
      if (!rehearsal) context = await reopen();
      const obstacle = needsFixing && !destination.diff ? reasonNotToWrite(context) : undefined;
      if (obstacle && !inputFile.isFromFolder) throw new Error(`left as it was: ${obstacle}`);
      if (obstacle) document.note(`not fixed: ${obstacle}`, 'not-fixed');
      if (!needsFixing || obstacle) return yield* context.check();
    }
    const rewriter = rehearsal?.rewriterFor(context);
    const linter = new FileLinter(context.document);
    const changesIn = (parsed: ParsedChunk): Change[] => rewriter?.changesIn(parsed) ?? linter.fix(parsed, fixes);
    const source = rewriter ? context.withDocument(rewriter.document) : context;
    const fixedCount = yield* writeChanges(source, changesIn, destination, (texts) =>
      context.check(new StreamParser(context.document).parse(texts)),
    );
    counts.mendedIris += fixedCount;
    if (fixedCount > 0) counts.mendedFiles++;
  };
}

/** A folder may hold hundreds of files that cannot be fixed, so only those with findings get a note. */
async function* checkWithoutFixing(context: FileContext, reason: string): AsyncGenerator<Diagnostic[], void> {
  for await (const diagnostics of context.check()) {
    context.document.note(`not fixed: ${reason}`, 'not-fixed');
    yield diagnostics;
  }
}

async function hasEdits(context: FileContext, fixes: FixSettings): Promise<boolean> {
  const linter = new FileLinter(context.document);
  // The rules that remember earlier IRIs have no fixes, and must not see this first reading.
  for await (const parsed of context.parse({ passes: linter.isClean, passesAnyEnding: linter.passesAnyEnding })) {
    if (linter.fix(parsed, fixes).some(({ edits }) => edits.length > 0)) return true;
  }
  return false;
}
