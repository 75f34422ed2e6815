import type { Snapshot } from './snapshot';
import { TaskThread } from './task-thread';
import type { Task, TaskArguments, TaskName, TaskResult } from './tasks';

/** Linting a document of this length takes about as long as starting a thread. */
const LARGE_LENGTH = 2 ** 20;

/** These share the thread that keeps the index, which is never interrupted. */
const NEED_INDEX: readonly TaskName[] = ['verdicts', 'definitions', 'completions'];
/** These read every file, and so may take long however small the document is. */
const READ_ALL: readonly TaskName[] = ['references', 'rename'];

/**
 * Runs tasks off the main thread. Small documents share one thread. Long work gets another for each kind of task,
 * so that it holds up neither a small document nor a hover.
 */
export class TaskRunner {
  readonly #threads = new Map<TaskName | 'small' | 'index', TaskThread>();

  constructor(private readonly openSnapshots: () => Snapshot[]) {}

  /** Gives `undefined` if the signal is aborted first. */
  run<Name extends TaskName>(
    name: Name,
    current: Snapshot,
    args: TaskArguments<Name>,
    signal: AbortSignal,
  ): Promise<TaskResult<Name> | undefined> {
    const [needsIndex, readsAll] = [NEED_INDEX.includes(name), READ_ALL.includes(name)];
    const isLong = !needsIndex && (readsAll || current.text.length >= LARGE_LENGTH);
    const key = isLong ? name : needsIndex ? 'index' : 'small';
    const thread = this.#threads.get(key) ?? new TaskThread(isLong);
    this.#threads.set(key, thread);
    const others = needsIndex || readsAll ? this.openSnapshots().filter(({ name }) => name !== current.name) : [];
    const task: Task = { name, view: { current, others }, args };
    return thread.run(task, signal) as Promise<TaskResult<Name> | undefined>;
  }
}
