import type { Progress } from '../config/options';
import { reasonOf } from '../io/errors';
import { outputTo } from '../io/output';
import { DEFAULT_WIDTH } from '../report';
import type { ReportOptions } from '../report/reporter';
import { maskEmbeddedPasswords } from '../syntax/password';
import { visible } from '../util/describe';
import { NOT_DONE } from './status';

const QUIET_START_MS = 1000;
const PROGRESS_INTERVAL_MS = 200;

/** https://no-color.org and https://force-color.org */
export function optionsFor(stream: NodeJS.WriteStream): ReportOptions {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const isWanted = FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY === true && TERM !== 'dumb';
  return { colour: isWanted && !NO_COLOR, width: stream.columns || DEFAULT_WIDTH };
}

/** Standard output and standard error, and the line of progress that must make way for both. */
export class Terminal {
  /** What to do when the reader of standard output has gone. */
  onClosedPipe = (): void => process.exit();
  readonly #stdout = outputTo(process.stdout);
  readonly #started = Date.now();
  #lastShown = 0;
  #isShowing = false;
  #fileStarted = 0;
  #lastProgress: Progress | undefined;

  constructor() {
    process.stdout.on('error', (error: Error) => this.#onOutputError(error));
  }

  #onOutputError(error: NodeJS.ErrnoException): void {
    if (error.code === 'EPIPE') return this.onClosedPipe();
    this.fail(`cannot write to standard output: ${reasonOf(error)}`);
    process.exit(NOT_DONE);
  }

  get #stderr(): NodeJS.WriteStream {
    // With nowhere to say so, a failure to write a note must not end the job.
    if (process.stderr.listenerCount('error') === 0) process.stderr.on('error', () => undefined);
    return process.stderr;
  }

  /** Resolves once the text is on its way, so that a slow reader slows the job and nothing piles up. */
  async write(text: string | Buffer, to: 'stdout' | 'stderr' = 'stdout'): Promise<void> {
    if (text.length === 0) return;
    const stream = to === 'stdout' ? process.stdout : this.#stderr;
    if (stream.isTTY) this.clearProgress();
    const bytes = typeof text === 'string' ? Buffer.from(text) : text;
    if (to === 'stderr') await new Promise((resolve) => stream.write(bytes, resolve));
    else await this.#stdout.write(bytes).catch((error: Error) => this.#onOutputError(error));
  }

  say(line: string): void {
    this.clearProgress();
    this.#stderr.write(`${line}\n`);
  }

  fail(line: string): void {
    this.say(`iri-lint: ${visible(maskEmbeddedPasswords(line))}`);
  }

  showProgress(progress: Progress): void {
    const now = Date.now();
    const last = this.#lastProgress;
    if (progress.file !== last?.file || progress.bytes <= last.bytes) this.#fileStarted = now;
    this.#lastProgress = progress;
    if (now - this.#started < QUIET_START_MS || now - this.#lastShown < PROGRESS_INTERVAL_MS) return;
    const stream = this.#stderr;
    if (!stream.isTTY || process.env.TERM === 'dumb') return;
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- only long jobs need it
    const { progressLine } = require('../report/progress') as typeof import('../report/progress');
    const state = { ...progress, seconds: (now - this.#fileStarted) / 1000 };
    stream.write(`\r${progressLine(state, optionsFor(stream).width - 1)}\x1B[K`);
    this.#lastShown = now;
    this.#isShowing = true;
  }

  clearProgress(): void {
    if (this.#isShowing) this.#stderr.write('\r\x1B[K');
    this.#isShowing = false;
  }
}
