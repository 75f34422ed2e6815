/* eslint-disable @typescript-eslint/no-require-imports -- most runs have no baseline and no workers */
import { basename, resolve } from 'node:path';
import type { Writable } from 'node:stream';
import type { Baseline, FileBaseline } from '../config/baseline';
import { CONFIG_NAME } from '../config/config-file';
import { Configuration } from '../config/configuration';
import { shardOf, type LintOptions, type Shard } from '../config/options';
import { reasonOf } from '../io/errors';
import { isArchive, isWorkbook } from '../io/folder';
import { findInputFiles, withArchiveMembers, type FindOptions, type Input, type InputFile } from '../io/input-files';
import { fileBehind, statsOf, STDERR, STDOUT } from '../io/paths';
import type { Diagnostic, Finding, Summary } from '../linter/diagnostic';
import { LintError, type Message } from '../linter/errors';
import { SharedState } from '../linter/shared-state';
import type { RunnerHooks } from './file-context';
import { hasOntology, preview, previewsOfMembers, someHasHeader, type Preview } from './project-preview';
import { runFile, type FileTask } from './run-file';
import type { EarlyChecks } from './workers/early-checks';
import type { WorkerPool } from './workers/pool';

/** For files that together are smaller than this, workers would take longer to start than they could save. */
const MIN_BYTES_FOR_WORKERS = 12 * 2 ** 20;

/** The loop over files: it opens each, counts what is found, and goes on with the next when one fails. */
export class Runner {
  readonly summary: Summary = { files: 0, iris: 0, errors: 0, warnings: 0, fixable: 0, baselined: 0, failures: 0 };
  readonly configuration: Configuration;
  readonly baseline: Baseline | undefined;
  readonly #state = new SharedState();
  #lastError: unknown;
  /** Whether the run has an ontology, and its index is complete. */
  #knowsProject = false;
  #workers: WorkerPool | undefined;
  /** Some reports name these. Without an `onFailure` callback, they are thrown together after the last file. */
  readonly failures: Message[] = [];

  /** `outputs` are the streams and paths that the command writes to, besides standard output and standard error. */
  constructor(
    private readonly options: LintOptions,
    private readonly outputs: readonly (Writable | string | undefined)[] = [],
  ) {
    this.configuration = new Configuration(options);
    if (options.shard !== undefined && options.updateBaseline) {
      throw new TypeError('a shard sees only part of the findings, so it cannot update the baseline');
    }
    const path = this.configuration.baselinePath;
    if (path !== undefined) {
      const { Baseline } = require('../config/baseline') as typeof import('../config/baseline');
      this.baseline = new Baseline(path, options.updateBaseline === true);
    } else if (options.updateBaseline) {
      throw new TypeError('there is no baseline to update; name one with --baseline FILE');
    }
  }

  findInputFiles(inputs: readonly Input[]): Iterable<InputFile> {
    for (const input of inputs) if (typeof input === 'string') this.baseline?.addInput(input);
    return findInputFiles(inputs, this.#findOptions);
  }

  /** Call this after a check. A shard sees too little to tell. */
  noteUnusedBaseline(): void {
    const { baseline, options } = this;
    if (!baseline || baseline.isUpdating || options.shard !== undefined) return;
    const message = baseline.describeUnused();
    if (message !== undefined) options.onNote?.({ file: baseline.path, message, topic: 'baseline' });
  }

  /** Puts the members of each archive in its place, as `run` does. */
  withArchiveMembers(inputFiles: Iterable<InputFile>): AsyncIterable<InputFile> {
    return withArchiveMembers(inputFiles, this.#findOptions);
  }

  get #findOptions(): FindOptions {
    const baseline = this.baseline && resolve(this.baseline.path);
    return {
      isExcluded: (path, isFolder) =>
        basename(path) === CONFIG_NAME ||
        (baseline !== undefined && resolve(path) === baseline) ||
        this.configuration.isExcluded(path, isFolder),
      hasOwnFormat: (path) => this.configuration.hasOwnFormat(path),
      inputFormat: this.configuration.inputFormat,
      statedFormatOf: (path) => this.configuration.settingsFor(path).inputFormat,
      outputs: [STDOUT, STDERR, ...this.outputs].map((each) =>
        statsOf(typeof each === 'object' ? fileBehind(each) : each),
      ),
      followsGitignore: this.options.gitignore === true,
      note: (file, message, topic) => this.options.onNote?.({ file, message, topic }),
    };
  }

  /** Gives the files again, once the rules know what the project defines. Each shard reads the whole project. */
  async *withProject(inputFiles: Iterable<InputFile>): AsyncGenerator<InputFile> {
    const { configuration } = this;
    const all: InputFile[] = [];
    const previews: Preview[] = [];
    for (const inputFile of inputFiles) {
      const previewed = await preview(inputFile, configuration);
      if (previewed) previews.push(previewed);
      all.push(previewed?.inputFile ?? inputFile);
    }
    const members = (): AsyncIterable<Preview> => previewsOfMembers(all, configuration, this.#findOptions);
    const isProject = hasOntology(previews, configuration) || (await someHasHeader(members()));
    if (isProject && all.some(({ name }) => configuration.linterSettingsFor(name, 'turtle').needsProject)) {
      const { readProject } = require('./project-reader') as typeof import('./project-reader');
      const { verdicts } = await readProject(previews, configuration, members());
      for (const note of verdicts.notes) this.options.onNote?.({ ...note, topic: 'project' });
      configuration.useProject(verdicts);
      this.#knowsProject = verdicts.notes.length === 0;
    }
    yield* all;
  }

  /** Runs a task on each file in turn. With `canShardByLine`, the shards of a single file each get some of its lines. */
  run<T>(
    inputFiles: Iterable<InputFile> | AsyncIterable<InputFile>,
    task: FileTask<T>,
    canShardByLine = true,
  ): AsyncGenerator<T> {
    return this.#forEachFile(inputFiles, canShardByLine, (inputFile, run) =>
      runFile(inputFile, this.configuration, run, task),
    );
  }

  /** Checks each file, some of them on workers. */
  check(inputFiles: Iterable<InputFile>): AsyncGenerator<Diagnostic[]> {
    const { configuration } = this;
    let earlyChecks: EarlyChecks | undefined;
    async function* checkFile(inputFile: InputFile, run: RunnerHooks): AsyncGenerator<Diagnostic[]> {
      const outcome = await earlyChecks?.outcomeOf(inputFile);
      yield* outcome
        ? earlyChecks!.replay(outcome, run)
        : runFile(inputFile, configuration, run, (context) => context.check());
    }
    return this.#forEachFile(
      this.withProject(inputFiles),
      true,
      checkFile,
      (all) => (earlyChecks = this.#startEarlyChecks(all)),
    );
  }

  async *#forEachFile<T>(
    inputFiles: Iterable<InputFile> | AsyncIterable<InputFile>,
    canShardByLine: boolean,
    work: (inputFile: InputFile, run: RunnerHooks) => AsyncIterable<T>,
    prepare?: (inputFiles: readonly InputFile[]) => void,
  ): AsyncGenerator<T> {
    const all: InputFile[] = [];
    for await (const inputFile of inputFiles) all.push(inputFile);
    const shard = shardOf(this.options.shard ?? '');
    const sharesLines = canShardByLine && all.length === 1 && !isArchive(all[0]!.name);
    const own = shard && !sharesLines ? all.filter((_, index) => index % shard.count === shard.index) : all;
    try {
      prepare?.(own);
      for await (const inputFile of withArchiveMembers(own, this.#findOptions)) {
        try {
          const baseline = this.baseline?.open(inputFile, this.#knowsProject);
          const run = this.#fileRun(inputFile, baseline, sharesLines ? shard : undefined);
          const filesBefore = this.summary.files;
          yield* work(inputFile, run);
          // A file that was passed over keeps its entries.
          if (this.summary.files > filesBefore) baseline?.close();
        } catch (error) {
          this.#fail(inputFile, error);
        }
      }
    } finally {
      this.#workers?.close();
    }
    if (this.baseline?.isUpdating) await this.baseline.save();
    if (this.failures.length > 0 && !this.options.onFailure) throw new LintError(this.failures);
  }

  #fileRun(
    { name: file, stats }: InputFile,
    baseline: FileBaseline | undefined,
    shard: Shard | undefined,
  ): RunnerHooks {
    const { summary, options } = this;
    return {
      state: this.#state,
      shard,
      isShard: options.shard !== undefined,
      note: (message, topic) => options.onNote?.({ file, message, topic }),
      onProgress: (bytes) => options.onProgress?.({ file, bytes, totalBytes: stats?.size }),
      countFile: () => summary.files++,
      countIris: (count) => (summary.iris += count),
      accept: (diagnostics) => diagnostics.filter((each) => this.#accept(each, baseline?.excuses)),
    };
  }

  #startEarlyChecks(inputFiles: readonly InputFile[]): EarlyChecks | undefined {
    const options = this.#findOptions;
    const regularFiles = inputFiles.filter(
      ({ stats, name }) => stats && !isArchive(name) && !isWorkbook(name, options),
    );
    const size = regularFiles.reduce((sum, { stats }) => sum + stats!.size, 0);
    if (regularFiles.length < 2 || size < MIN_BYTES_FOR_WORKERS) return undefined;
    const { EarlyChecks } = require('./workers/early-checks') as typeof import('./workers/early-checks');
    const { WorkerPool } = require('./workers/pool') as typeof import('./workers/pool');
    return new EarlyChecks(regularFiles, (this.#workers = new WorkerPool(this.configuration)));
  }

  /** Whether a diagnostic belongs in the report. It is counted in the summary if so. */
  #accept(diagnostic: Diagnostic, isExcused: ((finding: Finding) => boolean) | undefined): boolean {
    const { summary } = this;
    const { finding, isFixable } = diagnostic;
    if (this.configuration.errorsOnly && finding.severity !== 'error') {
      // The entry of a warning that is only hidden is still in use.
      if (!this.baseline?.isUpdating) isExcused?.(finding);
      return false;
    }
    if (isExcused?.(finding)) {
      summary.baselined++;
      return false;
    }
    if (this.#state.isRepeat(diagnostic)) return false;
    summary[finding.severity === 'error' ? 'errors' : 'warnings']++;
    if (isFixable) summary.fixable++;
    return true;
  }

  #fail({ name }: InputFile, error: unknown): void {
    // Damage to an archive stops the member that it lies in, and then the archive itself.
    if (error === this.#lastError) return;
    this.#lastError = error;
    const isAboutThisFile = error instanceof LintError && error.failures[0]?.file === name;
    const failure = isAboutThisFile ? error.failures[0]! : { file: name, message: reasonOf(error) };
    this.summary.failures++;
    this.failures.push(failure);
    this.options.onFailure?.(failure);
  }
}
