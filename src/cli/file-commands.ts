/* eslint-disable @typescript-eslint/no-require-imports -- a check loads nothing that only other commands need */
import { lint } from '../commands/check';
import type { RespellCounts } from '../commands/respell';
import type { Results } from '../commands/results';
import type { CommandSettings } from '../config/config-file';
import { LINT_OPTIONS, type LintOptions } from '../config/options';
import { isArchive } from '../io/folder';
import { inputFileAt } from '../io/input-file';
import { statsOf } from '../io/paths';
import type { Finding } from '../linter/diagnostic';
import { asLine } from '../linter/errors';
import { messageOf, type Obstacle } from '../linter/respell/plan';
import { report } from '../report';
import { plural, visible } from '../util/describe';
import { defined } from '../util/option-checks';
import type { Flags } from './flags';
import { Notes, type NoteMode } from './notes';
import { NOT_DONE, statusOf } from './status';
import { optionsFor, type Terminal } from './terminal';

/** The signals that end a process, but for SIGKILL and those that report its own faults. */
const SIGNALS = { SIGHUP: 1, SIGINT: 2, SIGQUIT: 3, SIGALRM: 14, SIGTERM: 15, SIGXCPU: 24 };

export async function check(paths: string[], flags: Flags, terminal: Terminal): Promise<number> {
  const job = new Job(paths, flags, terminal);
  const results = lint(job.inputs, job.options);
  terminal.onClosedPipe = () => process.exit(job.statusOf(results));
  await job.printReport(results, 'stdout');
  return job.statusOf(results);
}

export async function list(paths: string[], flags: Flags, terminal: Terminal): Promise<number> {
  const job = new Job(paths, flags, terminal);
  const { unique, defined: subjectsOnly, countBy, outputFormat } = flags;
  const command = require('../commands/list') as typeof import('../commands/list');
  const { Counter, GROUP_OF } = require('../commands/counter') as typeof import('../commands/counter');
  const isJson = outputFormat === 'jsonl';
  const options = { ...job.options, unique, defined: subjectsOnly };
  const results = (isJson && !countBy ? command.list : command.listTerms)(job.inputs, options);
  const counts = new Counter(`${countBy}s`);
  const print = (lines: readonly string[]): Promise<void> => {
    // A terminal must not obey the control characters of an IRI.
    return terminal.write(command.asLines(process.stdout.isTTY ? lines.map(visible) : lines));
  };
  terminal.onClosedPipe = () => process.exit(job.statusOf(results));
  for await (const batch of job.batchesOf<{ readonly iri: string }>(results)) {
    if (countBy) for (const { iri } of batch) counts.add(GROUP_OF[countBy](iri));
    else await print(batch.map((found) => (isJson ? JSON.stringify(found) : found.iri)));
  }
  for (const [group, count] of counts.largestFirst()) {
    await print([isJson ? JSON.stringify({ [countBy!]: group || null, count }) : `${count}\t${group || '(none)'}`]);
  }
  terminal.clearProgress();
  return job.statusOf(results);
}

export async function fix(paths: string[], flags: Flags, terminal: Terminal): Promise<number> {
  const { unsafe, only, force, diff } = flags;
  const job = new Job(paths, flags, terminal);
  const command = require('../commands/fix') as typeof import('../commands/fix');
  const results = command.fix(job.inputs, { ...job.options, unsafe, only, force, diff, output: process.stdout });
  await job.printReport(results, job.beginWriting());
  const { errors, warnings, failures, mendedIris, mendedFiles } = results.summary;
  const fixed = `${diff ? 'Would fix' : 'Fixed'} ${plural(mendedIris, 'IRI')} in ${plural(mendedFiles, 'file')}`;
  const left =
    failures > 0
      ? `${plural(failures, 'file')} unfinished`
      : `${plural(errors, 'error')} and ${plural(warnings, 'warning')}`;
  terminal.say(`${fixed}, leaving ${left}.`);
  return job.statusOf(results);
}

const respelling = (): typeof import('../commands/respell') =>
  require('../commands/respell') as typeof import('../commands/respell');

export function convert(paths: string[], flags: Flags, terminal: Terminal): Promise<number> {
  const { to, diff } = flags;
  const job = new Job(paths, flags, terminal);
  const results = respelling().convert(paths, { ...job.options, to: to!, diff, output: process.stdout });
  return respell(job, results, diff ? 'Would convert' : 'Converted', terminal);
}

export async function rename(
  [from = '', to = '', ...paths]: string[],
  flags: Flags,
  terminal: Terminal,
): Promise<number> {
  const { namespace, diff } = flags;
  const job = new Job(paths, flags, terminal);
  const results = respelling().rename(from, to, paths, { ...job.options, namespace, diff, output: process.stdout });
  const status = await respell(job, results, diff ? 'Would rename' : 'Renamed', terminal);
  const { changedIris, errors, failures } = results.summary;
  if (changedIris + errors + failures === 0 && from !== to && !namespace && !flags.quiet)
    terminal.say('note: <old> must be a whole IRI, with no prefix; --namespace renames all that begin with it');
  return status;
}

async function respell(
  job: Job,
  results: Results<Obstacle, RespellCounts>,
  verb: string,
  terminal: Terminal,
): Promise<number> {
  const to = job.beginWriting();
  for await (const batch of job.batchesOf(results)) {
    for (const obstacle of batch) await terminal.write(`${asLine(messageOf(obstacle))}\n`, to);
  }
  const { changedIris, changedFiles, errors, failures } = results.summary;
  const left = errors > 0 ? `, leaving ${plural(errors, 'IRI')} that could not be rewritten everywhere` : '';
  const unfinished = failures > 0 ? `, with ${plural(failures, 'file')} unfinished` : '';
  terminal.say(`${verb} ${plural(changedIris, 'IRI')} in ${plural(changedFiles, 'file')}${left}${unfinished}.`);
  return job.statusOf(results);
}

export async function filter(path: string, flags: Flags, terminal: Terminal): Promise<number> {
  const { rejects = '-' } = flags;
  if (rejects === '-') throw new Error('--rejects: standard output is for the records that pass; name a file');
  const job = new Job([path], flags, terminal);
  const command = require('../commands/filter') as typeof import('../commands/filter');
  const results = command.filter(path, { ...job.options, output: process.stdout, rejects });
  terminal.onClosedPipe = () => process.exit(NOT_DONE);
  await job.printReport(results, 'stderr');
  const { failures, passed, rejected, hasFailedWrite } = results.summary;
  if (!hasFailedWrite && (failures === 0 || passed + rejected > 0))
    terminal.say(`Passed ${plural(passed, 'record')}; wrote ${plural(rejected, 'record')} to ${visible(rejects)}.`);
  return job.statusOf(results);
}

/** What the commands share: the library's options for their flags, and the way to the terminal. */
class Job {
  readonly inputs: readonly string[];
  readonly options: LintOptions;
  readonly #notes: Notes;

  constructor(
    paths: readonly string[],
    private readonly flags: Flags,
    private readonly terminal: Terminal,
  ) {
    this.inputs = paths.length > 0 ? paths : ['.'];
    this.#notes = new Notes(noteModeOf(this.inputs, flags), (line) => terminal.say(line));
    this.options = {
      ...Object.fromEntries(Object.entries(flags).filter(([key]) => Object.hasOwn(LINT_OPTIONS, key))),
      config: flags.config ?? true,
      // A folder that is named is read whole: generated data is just what people check, and git usually ignores it.
      gitignore: paths.length === 0,
      onNote: (note) => this.#notes.add(note),
      onFailure: (failure) => terminal.fail(asLine(failure)),
      onProgress: (progress) => terminal.showProgress(progress),
    };
  }

  /** The notes that were held back are printed after the last batch, and so before the report's summary. */
  async *batchesOf<Item>({ batches }: Results<Item>): Results<Item>['batches'] {
    yield* batches;
    this.#notes.flush();
  }

  /** Prepares for a command that changes files, and says where its report goes. */
  beginWriting(): 'stdout' | 'stderr' {
    // A pipe cannot be changed in place, so its new content goes to standard output.
    const printsData =
      this.flags.diff === true || this.inputs.some((path) => path === '-' || inputFileAt(path).isStream);
    // Files are changed whether or not anyone reads the report to its end.
    this.terminal.onClosedPipe = () => void (printsData && process.exit(NOT_DONE));
    // Leaving by `exit` lets the temporary file be removed.
    for (const [signal, number] of Object.entries(SIGNALS)) process.once(signal, () => process.exit(128 + number));
    return printsData ? 'stderr' : 'stdout';
  }

  statusOf(results: Results<unknown>): number {
    return statusOf(results.summary, this.#settingsOf(results));
  }

  async printReport(results: Results<Finding>, to: 'stdout' | 'stderr'): Promise<void> {
    const { terminal } = this;
    const { summary, runner } = results;
    const { outputFormat = 'text', statistics, maxWarnings = Infinity } = this.#settingsOf(results);
    const settings = { outputFormat, statistics, verbose: this.flags.verbose, ...optionsFor(process[to]) };
    for await (const text of report({ ...results, batches: this.batchesOf(results) }, settings)) {
      // After a preview, "All checks passed" would speak of files that do not exist.
      const isMoot = this.flags.diff && outputFormat === 'text' && summary.errors + summary.warnings === 0;
      if (!isMoot) await terminal.write(text, to);
    }
    terminal.clearProgress();
    if (runner.baseline?.isUpdating)
      terminal.say(`Recorded ${plural(summary.baselined, 'finding')} in ${visible(runner.baseline.path)}.`);
    if (summary.warnings > maxWarnings)
      terminal.say(`Too many warnings: ${summary.warnings}, where --max-warnings is ${maxWarnings}.`);
  }

  /** The flags win over the configuration file. */
  #settingsOf({ runner }: Results<unknown>): CommandSettings {
    return { ...runner.configuration.file.settings, ...defined(this.flags) };
  }
}

function noteModeOf([first = '', second]: readonly string[], { quiet, verbose }: Flags): NoteMode {
  if (quiet) return 'none';
  const isOneFile =
    second === undefined && (first === '-' || (statsOf(first)?.isDirectory() === false && !isArchive(first)));
  return verbose || isOneFile ? 'each' : 'summary';
}
