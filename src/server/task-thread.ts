import { once } from 'node:events';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Task } from './tasks';

/** One worker thread, which does its tasks in turn. It is started when needed, and again after a failure. */
export class TaskThread {
  #worker: Worker | undefined;
  #lastTask: Promise<unknown> = Promise.resolve();

  /** `interrupts` says that an aborted task is worth stopping halfway, although that costs a new thread. */
  constructor(private readonly interrupts: boolean) {}

  /** Gives the task's result, or `undefined` if it was aborted. */
  run(task: Task, signal: AbortSignal): Promise<unknown> {
    const result = this.#lastTask.then(() => (signal.aborted ? undefined : this.#runNow(task, signal)));
    this.#lastTask = result.catch(() => undefined);
    return result;
  }

  async #runNow(task: Task, signal: AbortSignal): Promise<unknown> {
    const worker = (this.#worker ??= new Worker(join(__dirname, 'server-worker.js')));
    try {
      worker.postMessage(task);
      const messages: unknown[] = await once(worker, 'message', { signal: this.interrupts ? signal : undefined });
      return messages[0];
    } catch (error) {
      this.#worker = undefined;
      // An error that comes while the thread is being stopped must not end the server.
      void worker.on('error', () => undefined).terminate();
      if (signal.aborted) return undefined;
      throw error;
    }
  }
}
