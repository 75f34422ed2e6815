import type { Writable } from 'node:stream';
import { LINT_OPTIONS, type LintOptions } from '../config/options';
import type { FileContext } from '../engine/file-context';
import type { FileTask } from '../engine/run-file';
import { Runner } from '../engine/runner';
import { PartlyWrittenError } from '../io/atomic-write';
import { canWrite } from '../io/codecs';
import { reasonOf } from '../io/errors';
import type { Input } from '../io/input-files';
import { outputTo } from '../io/output';
import { textOf } from '../io/source-file';
import type { Diagnostic, Finding } from '../linter/diagnostic';
import { LintError } from '../linter/errors';
import { FileLinter } from '../linter/file-linter';
import { revisionOf, type Revision } from '../linter/fix';
import { StreamParser, type ParsedChunk } from '../linter/stream-parser';
import { isAscii } from '../syntax/charsets';
import { applyEdits, type Edit } from '../util/edits';
import { aBoolean, shape } from '../util/option-checks';
import { aStream, checkedInputs, holdErrors } from './arguments';
import { contentTarget, patchTarget, reasonNotToWrite, type FixTarget } from './fix-targets';
import { findingsOf, type Results } from './results';

/** The options of `fix`. */
export interface FixOptions extends LintOptions {
  /** Also applies the fixes that respell valid IRIs, and normalises those that have a finding. */
  readonly unsafe?: boolean;
  /** Writes a patch to `output`, and changes no file. */
  readonly diff?: boolean;
  /** For the patch, and for the fixed content of an input that is not a regular file. It is left open. */
  readonly output?: Writable;
}

/** What was fixed, or with `diff` would be. */
export interface FixCounts {
  mendedIris: number;
  mendedFiles: number;
}

/** Fixes files in place, as `iri-lint fix` does, and gives the findings that are left. */
export function fix(inputs: Input | readonly Input[], options: FixOptions = {}): Results<Finding, FixCounts> {
  shape({ ...LINT_OPTIONS, unsafe: aBoolean, diff: aBoolean, output: aStream })(options, '');
  const { unsafe, diff, output, ...lintOptions } = options;
  if (diff && options.updateBaseline) throw new TypeError('a preview cannot update the baseline; leave out --diff');
  holdErrors(output);
  const runner = new Runner(lintOptions, [output]);
  const summary = Object.assign(runner.summary, { mendedIris: 0, mendedFiles: 0 });
  const task = fixTask({ unsafe, diff, output }, summary);
  return findingsOf(runner, summary, runner.run(runner.findInputFiles(checkedInputs(inputs)), task, false));
}

function fixTask({ unsafe = false, diff = false, output }: FixOptions, counts: FixCounts): FileTask<Diagnostic[]> {
  return async function* (context, reopen) {
    const { inputFile, document } = context;
    const isInPlace = !inputFile.isStream && !diff;
    if (context.source.table) {
      const obstacle = reasonNotToWrite(context);
      if (!inputFile.isFromFolder) throw new Error(`left as it was: ${obstacle}`);
      document.note(`not fixed: ${obstacle}`, 'not-fixed');
      return yield* context.check();
    }
    const doubt = document.trust.reasonNotToFix;
    if (doubt) document.note(`not fixed: ${doubt}`, 'not-fixed');
    if (!inputFile.isStream) {
      // A first reading spares a file with nothing to fix from being written, and compressed, again.
      const needsFixing = await hasEdits(context, unsafe);
      context = await reopen();
      const obstacle = needsFixing && isInPlace ? reasonNotToWrite(context) : undefined;
      if (obstacle && !inputFile.isFromFolder) throw new Error(`left as it was: ${obstacle}`);
      if (obstacle) document.note(`not fixed: ${obstacle}`, 'not-fixed');
      if (!needsFixing || obstacle) return yield* context.check();
    }
    if (!isInPlace && !output) throw new Error('there is no output stream for the result');
    const stream = isInPlace ? undefined : outputTo(output!);
    let target: FixTarget | undefined;
    let fixedCount = 0;

    const parse = (texts: AsyncIterable<string>): AsyncIterable<ParsedChunk> =>
      new StreamParser(context.document).parse(texts);

    async function* fixedTexts(to: FixTarget): AsyncGenerator<string> {
      for await (const revision of revisionsOf(context, () => parse(textOf(context.source)), unsafe)) {
        const text = applyEdits(revision.text, revision.edits);
        fixedCount += revision.fixedCount;
        await to.write(revision, text);
        yield text;
      }
    }

    try {
      target = diff ? patchTarget(context, stream!) : contentTarget(context, stream);
      yield* context.check(parse(fixedTexts(target)));
      await target.close();
    } catch (error) {
      if (!isInPlace || error instanceof LintError || error instanceof PartlyWrittenError) throw error;
      throw new Error(`left as it was: ${reasonOf(error)}`, { cause: error });
    } finally {
      target?.abandon?.();
      await stream?.close();
    }
    counts.mendedIris += fixedCount;
    if (fixedCount > 0) counts.mendedFiles++;
  };
}

async function hasEdits(context: FileContext, allowsUnsafe: boolean): Promise<boolean> {
  // The rules that remember earlier IRIs have no fixes, and must not hear of this first reading.
  const chunksFor = ({ isClean, passesAnyEnding }: FileLinter): AsyncIterable<ParsedChunk> =>
    context.parse({ passes: isClean, passesAnyEnding });
  for await (const { edits } of revisionsOf(context, chunksFor, allowsUnsafe)) if (edits.length > 0) return true;
  return false;
}

/** An IRI is left as it is if the file's encoding cannot hold its fix. */
async function* revisionsOf(
  { document, source }: FileContext,
  chunksFor: (linter: FileLinter) => AsyncIterable<ParsedChunk>,
  allowsUnsafe: boolean,
): AsyncGenerator<Revision> {
  const linter = new FileLinter(document);
  const isWritable = ({ text }: Edit): boolean => isAscii(text) || canWrite(source.codec, text);
  for await (const parsed of chunksFor(linter)) {
    const groups = linter.fix(parsed, allowsUnsafe).filter((edits) => edits.every(isWritable));
    yield revisionOf(parsed.chunk, groups);
  }
}
