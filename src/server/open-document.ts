import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { reasonOf } from '../io/errors';
import type { Message } from '../linter/errors';
import type { TextFinding } from '../linter/lint-text';
import { NO_VERDICTS, type Verdicts } from '../linter/project/verdicts';
import { lazy } from '../util/lazy';
import { haveChanged, type Snapshot } from './snapshot';
import type { TaskRunner } from './task-runner';
import type { LintResult, TaskArguments, TaskName, TaskResult } from './tasks';

/** Diagnostics wait this long for the index of a large workspace. Those that need it then come later. */
const MAX_INDEX_WAIT_MS = 5000;

/**
 * One version of a document in the editor, and what has been worked out about it. Once it is abandoned for a newer
 * version, every answer is `undefined`, since its offsets no longer fit the text.
 */
export class OpenDocument {
  readonly #abandoned = new AbortController();
  #verdicts = NO_VERDICTS;
  #result: LintResult | undefined;

  readonly #linting = lazy(async (): Promise<LintResult | undefined> => {
    this.#verdicts = await Promise.race([
      this.#currentVerdicts(),
      sleep(MAX_INDEX_WAIT_MS, NO_VERDICTS, { ref: false }),
    ]);
    return (this.#result = await this.run('lint', [this.#verdicts]).catch((error: unknown) => this.#failedWith(error)));
  });

  constructor(
    readonly text: TextDocument,
    readonly snapshot: Snapshot,
    private readonly runner: TaskRunner,
  ) {}

  /** The findings if the document has been linted already, and otherwise none. */
  get findingsSoFar(): readonly TextFinding[] {
    return this.#result?.findings ?? [];
  }

  /** What was not looked for in the project, and why. */
  get notes(): readonly Message[] {
    return this.#verdicts.notes;
  }

  async lint(): Promise<LintResult | undefined> {
    const result = await this.#linting();
    return this.#abandoned.signal.aborted ? undefined : result;
  }

  async run<Name extends TaskName>(
    name: Name,
    args: TaskArguments<Name>,
    cancelled: AbortSignal = this.#abandoned.signal,
  ): Promise<TaskResult<Name> | undefined> {
    const result = await this.runner.run(name, this.snapshot, args, cancelled);
    return this.#abandoned.signal.aborted ? undefined : result;
  }

  /** Whether the configuration, the project or another file that the findings depend on has changed since they were made. */
  async isOutdated(): Promise<boolean> {
    if (!this.#result) return false;
    const hasChanged =
      haveChanged(this.#result.stamps) || !isDeepStrictEqual(await this.#currentVerdicts(), this.#verdicts);
    return hasChanged && !this.#abandoned.signal.aborted;
  }

  abandon(): void {
    this.#result = undefined;
    this.#abandoned.abort();
  }

  /** A workspace that is too large for its thread's memory still leaves the other rules to run. */
  async #currentVerdicts(): Promise<Verdicts> {
    return (await this.run('verdicts', []).catch(() => undefined)) ?? NO_VERDICTS;
  }

  /** A thread can fail as a whole, as when it runs out of memory. */
  #failedWith(error: unknown): LintResult {
    const failure = { file: this.text.uri, message: reasonOf(error), isInDocument: true };
    return { findings: [], leftOut: 0, hasSafeFix: false, failure, stamps: new Map() };
  }
}
