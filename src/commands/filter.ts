import { LINT_OPTIONS, type LintOptions } from '../config/options';
import { FileParser } from '../engine/file-parser';
import type { FileTask } from '../engine/run-file';
import { Runner } from '../engine/runner';
import { FORMATS, INPUT_FORMATS } from '../formats';
import type { Input, InputFile } from '../io/input-files';
import { outputTo } from '../io/output';
import { reasonNotToEncode, type SourceFile } from '../io/source-file';
import type { Diagnostic, Finding } from '../linter/diagnostic';
import { LintError } from '../linter/errors';
import { isAdvisory } from '../linter/trust';
import { shape } from '../util/option-checks';
import { aPathOrStream, aStream, checkedInputs, holdErrors } from './arguments';
import { openRejects, refuseOverwriting, type Destinations } from './filter-outputs';
import { RecordSorter, type FilterCounts, type Sorted } from './record-sorter';
import { findingsOf, type Results } from './results';

/** The options of `filter`. */
export interface FilterOptions extends LintOptions, Destinations {}

/** Separates one input's records into passed and rejected, as `iri-lint filter` does, and gives the findings. */
export function filter(input: Input, options: FilterOptions): Results<Finding, FilterCounts> {
  shape({ ...LINT_OPTIONS, output: aStream, rejects: aPathOrStream }, ['output', 'rejects'])(options, '');
  const { output, rejects, ...lintOptions } = options;
  [output, rejects].forEach(holdErrors);
  const runner = new Runner(lintOptions, [output]);
  const summary = Object.assign(runner.summary, { passed: 0, rejected: 0 });
  const inputFile = onlyInputFile(runner.findInputFiles(checkedInputs([input])));
  const task = filterTask(runner, { output, rejects }, summary);
  return findingsOf(runner, summary, runner.run(onlyMember(runner, inputFile), task));
}

/** A folder or glob may stand for the input, if it brings in one file only. Advisory files beside it do not count. */
function onlyInputFile(inputFiles: Iterable<InputFile>): InputFile {
  const all = [...inputFiles];
  const enforced = all.filter((each) => !isAdvisory(each, {}));
  const [first, second] = enforced.length > 0 ? enforced : all;
  if (!second) return first!;
  throw new LintError([{ file: second.name, message: 'filter reads one file at a time, and this is a second' }]);
}

/** An archive may stand for the input too, if it holds one file only. */
async function* onlyMember(runner: Runner, inputFile: InputFile): AsyncGenerator<InputFile> {
  const members: InputFile[] = [];
  for await (const member of runner.withArchiveMembers([inputFile])) members.push(member);
  // What passes must be sound, so the file is held to the standard of one that was named.
  if (members.length > 0) yield { ...(members[0]!.sheet ? members[0]! : onlyInputFile(members)), isFromFolder: false };
}

function refuseWithoutRecords({ format }: SourceFile): void {
  if (FORMATS[format].hasRecords) return;
  const formats = INPUT_FORMATS.filter((each) => FORMATS[each].hasRecords);
  const advice =
    format === 'n3' ? 'if this is Turtle too, use --input-format turtle' : `filter reads ${formats.join(', ')}`;
  throw new Error(`${FORMATS[format].title} has no records to take out; ${advice}`);
}

function filterTask({ baseline }: Runner, destinations: Destinations, counts: FilterCounts): FileTask<Diagnostic[]> {
  return async function* (context) {
    const { source, inputFile } = context;
    if (source.table) throw new Error(reasonNotToEncode(source));
    refuseWithoutRecords(source);
    const sorter = new RecordSorter(context, counts);
    refuseOverwriting(inputFile, destinations, baseline?.path);
    const rejects = openRejects(destinations.rejects);
    const output = outputTo(destinations.output);
    const parser = new FileParser(context, sorter.termFilter, { keepsRecords: true, wantsRest: () => sorter.hasBegun });
    const onFailedWrite = (error: unknown): never => {
      counts.hasFailedWrite = true;
      throw error;
    };
    async function* written({ passed, rejected, diagnostics }: Sorted): AsyncGenerator<Diagnostic[]> {
      if (sorter.hasBegun) await rejects.write(Buffer.concat(rejected)).catch(onFailedWrite);
      await output.write(passed.length === 1 ? passed[0]! : Buffer.concat(passed)).catch(onFailedWrite);
      yield diagnostics;
    }
    try {
      for await (const pieces of parser.parse(context.content())) {
        for (const piece of pieces) sorter.add(piece);
        yield* written(sorter.take());
      }
      sorter.end();
      yield* written(sorter.take());
    } catch (error) {
      if (counts.hasFailedWrite) throw error;
      // Text that was read but not checked is not known to be good, so it goes to the rejects. A file that was
      // refused at its start is still on the disk, and so the rejects of an earlier run are left alone.
      if (sorter.hasBegun || inputFile.isStream) sorter.rejectRest(parser.unread);
      yield* written(sorter.take());
      throw error;
    } finally {
      await Promise.all([output.close(), rejects.close()]).catch(onFailedWrite);
    }
  };
}
