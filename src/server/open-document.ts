import type { TextDocument } from 'vscode-languageserver-textdocument';
import { reasonOf } from '../io/errors';
import type { Edit } from '../util/edits';
import { lazy } from '../util/lazy';
import type { ExpandedName } from './name-at';
import { haveChanged, type Location, type Snapshot } from './snapshot';
import type { TaskRunner } from './task-runner';
import type { EditorFinding, LintResult } from './tasks';

/**
 * One version of a document in the editor, and what has been worked out about it. Once it is abandoned for a newer
 * version, every answer is `undefined`, since its offsets no longer fit the text.
 */
export class OpenDocument {
  readonly #abandoned = new AbortController();
  readonly #snapshot: Snapshot;
  #result: LintResult | undefined;

  readonly #linting = lazy(async (): Promise<LintResult | undefined> => {
    const running = this.runner.run('lint', [this.#snapshot], this.#abandoned.signal);
    return (this.#result = await running.catch((error: unknown) => this.#failedWith(error)));
  });

  constructor(
    readonly text: TextDocument,
    location: Location,
    private readonly runner: TaskRunner,
  ) {
    this.#snapshot = { ...location, text: text.getText(), languageId: text.languageId };
  }

  /** The findings if the document has been linted already, and otherwise none. */
  get findingsSoFar(): readonly EditorFinding[] {
    return this.#result?.findings ?? [];
  }

  lint(): Promise<LintResult | undefined> {
    return this.#unlessAbandoned(this.#linting());
  }

  safeEdits(cancelled: AbortSignal): Promise<Edit[] | undefined> {
    return this.#unlessAbandoned(this.runner.run('fixAll', [this.#snapshot], cancelled));
  }

  nameAt(offset: number, cancelled: AbortSignal): Promise<ExpandedName | undefined> {
    return this.#unlessAbandoned(this.runner.run('nameAt', [this.#snapshot, offset], cancelled));
  }

  /** Whether the configuration, or another file that the findings depend on, has changed since they were made. */
  haveFilesChanged(): boolean {
    return this.#result !== undefined && haveChanged(this.#result.stamps);
  }

  abandon(): void {
    this.#result = undefined;
    this.#abandoned.abort();
  }

  async #unlessAbandoned<T>(answer: Promise<T>): Promise<T | undefined> {
    const value = await answer;
    return this.#abandoned.signal.aborted ? undefined : value;
  }

  /** A thread can fail as a whole, as when it runs out of memory. */
  #failedWith(error: unknown): LintResult {
    const failure = { file: this.text.uri, message: reasonOf(error), isInDocument: true };
    return { findings: [], leftOut: 0, hasSafeFix: false, failure, stamps: new Map() };
  }
}
