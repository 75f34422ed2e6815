import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Configuration } from '../../config/configuration';
import { READY, type Answer, type FileJob } from './protocol';

/** One thread reads and reports. It cannot keep more than this busy, and each costs memory. */
const MAX_DEFAULT_THREADS = 4;
const MAX_THREADS = 64;
/** This much work keeps a worker busy while the main thread is not looking. */
const MAX_WAITING_BYTES = 2 * 2 ** 20;
/** Opening a file takes about as long as reading this much of it. */
const MIN_JOB_BYTES = 32 * 1024;

interface Thread {
  readonly worker: Worker;
  readonly waiting: { readonly bytes: number; readonly resolve: (answer: Answer) => void }[];
  isReady: boolean;
}

/** The worker threads of one run. They only save time: the main thread does any job that they refuse or fail at. */
export class WorkerPool {
  /** Is called whenever a worker may have room for another job. */
  onRoom = (): void => undefined;
  readonly #threads: Thread[] = [];

  constructor(configuration: Configuration) {
    const script = workerScript();
    const threads = configuration.threads ?? Math.min(availableParallelism(), MAX_DEFAULT_THREADS);
    if (script === undefined || threads === 1 || hasAddressSpaceLimit()) return;
    try {
      while (this.#threads.length + 1 < Math.min(threads, MAX_THREADS)) this.#start(script, configuration);
    } catch {
      // The system may allow no more threads, and settings that hold a function cannot be copied to one.
    }
  }

  /** Returns `undefined` if no worker has room. */
  checkFile(job: FileJob, size: number): Promise<Answer> | undefined {
    const thread = this.#threads.find(
      ({ isReady, waiting }) => isReady && waiting.reduce((sum, { bytes }) => sum + bytes, 0) < MAX_WAITING_BYTES,
    );
    if (!thread) return undefined;
    thread.worker.ref();
    thread.worker.postMessage(job);
    return new Promise((resolve) => thread.waiting.push({ bytes: Math.max(size, MIN_JOB_BYTES), resolve }));
  }

  close(): void {
    this.onRoom = () => undefined;
    for (const { worker } of this.#threads) void worker.terminate();
  }

  #start(script: string, configuration: Configuration): void {
    const worker = new Worker(script, {
      workerData: configuration.copy,
      execArgv: [],
      resourceLimits: { maxYoungGenerationSizeMb: 16 },
    });
    const thread: Thread = { worker, waiting: [], isReady: false };
    worker.on('message', (message: Answer | typeof READY) => {
      if (message === READY) thread.isReady = true;
      else thread.waiting.shift()?.resolve(message);
      // An idle worker must not keep the process alive, as it would if the caller stopped reading the results.
      if (thread.waiting.length === 0) worker.unref();
      this.onRoom();
    });
    worker.on('error', () => undefined);
    worker.on('exit', () => {
      thread.isReady = false;
      for (const { resolve } of thread.waiting.splice(0)) resolve(undefined);
    });
    worker.unref();
    this.#threads.push(thread);
  }
}

/** An application that bundles this package has no such file beside it, and perhaps no `__dirname`. */
function workerScript(): string | undefined {
  const path = typeof __dirname === 'string' ? join(__dirname, 'iri-lint-worker.js') : undefined;
  return path !== undefined && existsSync(path) ? path : undefined;
}

/** Under `ulimit -v`, V8 aborts the whole process if it cannot reserve a worker's address space. */
function hasAddressSpaceLimit(): boolean {
  const limits = '/proc/self/limits';
  return existsSync(limits) && /^Max address space +\d/m.test(readFileSync(limits, 'utf8'));
}
