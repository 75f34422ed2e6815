import { isUtf8 } from 'node:buffer';
import { lazy } from '../../util/lazy';
import { INPUT } from './protocol';
import { SCANNER_BASE64 } from './wasm.generated';

/** What the scanner calls. `assembly/caller.ts` describes both, and `protocol.ts` has the kinds and the verdicts. */
export interface Caller {
  judge(written: string, kind: number, serial: number): number;
  follow(token: string): void;
}

/** What one scan came to. Offsets count in the loaded chunk. */
export interface Scan {
  /** The end of the whole lines that need no parsing. */
  readonly end: number;
  /** Where the scanner met something that it could not skip. */
  readonly stoppedAt: number;
  readonly lines: number;
  readonly iris: number;
  readonly records: number;
}

/** What `assembly/index.ts` exports. */
interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly skippedLines: { readonly value: number };
  readonly skippedIris: { readonly value: number };
  readonly skippedRecords: { readonly value: number };
  scan(start: number, syntax: number, isInGraph: boolean): number;
  stoppedAt(): number;
  linesBeforeTerm(): number;
  startOfTermLine(): number;
  resetTable(remembers: boolean): void;
}

// TypeScript has these types only among those of the DOM.
declare const WebAssembly: {
  Module: new (bytes: Buffer) => object;
  Instance: new (module: object, imports: object) => { readonly exports: Exports };
};

const LINE_FEED = 10;
const LESS_THAN = 60;
/** Terms are sliced from a string of this many bytes, which is several times quicker than decoding each. */
const WINDOW_LENGTH = 16 * 1024;

const compiled = lazy(() => new WebAssembly.Module(Buffer.from(SCANNER_BASE64, 'base64')));

/** Cuts the terms out of UTF-8 that has not been decoded, and has each distinct one judged once. It knows no rule. */
export class Scanner {
  static #idle: Scanner | undefined;
  static #isAvailable = true;

  readonly #exports: Exports;
  readonly #input: Buffer;
  #caller: Caller | undefined;
  #length = 0;
  #window = '';
  #windowStart = 0;
  #termStart = 0;
  /** Columns are counted on from here, so that a long line is decoded only once. */
  #lastPlace: { offset: number; column: number } | undefined;

  private constructor() {
    const judge = (start: number, end: number, kind: number, isAscii: number, serial: number): number =>
      this.#caller!.judge(this.#textOf((this.#termStart = start), end, isAscii !== 0), kind, serial);
    const follow = (token: number): void => this.#caller!.follow(String.fromCharCode(token));
    this.#exports = new WebAssembly.Instance(compiled(), { caller: { judge, follow } }).exports;
    this.#input = Buffer.from(this.#exports.memory.buffer, INPUT);
  }

  /** Gives `undefined` where WebAssembly cannot run, as under `--jitless` or `ulimit -v`. */
  static open(caller: Caller): Scanner | undefined {
    let scanner = Scanner.#idle;
    Scanner.#idle = undefined;
    try {
      if (Scanner.#isAvailable) scanner ??= new Scanner();
    } catch {
      Scanner.#isAvailable = false;
    }
    if (scanner) scanner.#caller = caller;
    return scanner;
  }

  /** Leaves the scanner's memory to the next file. */
  close(): void {
    this.#caller = undefined;
    Scanner.#idle = this;
  }

  /** Forgets every verdict. Unless `remembers` is set, repeats of a term are judged too from now on. */
  reset(remembers = true): void {
    this.#exports.resetTable(remembers);
  }

  /**
   * Takes a chunk of at most `MAX_INPUT_LENGTH` bytes, to scan its whole lines from `start` on. It returns false if
   * those are not valid UTF-8.
   */
  load(chunk: Buffer, start: number): boolean {
    this.#length = chunk.copy(this.#input, 0, 0, chunk.lastIndexOf(LINE_FEED) + 1);
    this.#input[this.#length] = 0;
    this.#window = '';
    this.#lastPlace = undefined;
    return isUtf8(chunk.subarray(start, this.#length));
  }

  /** `start` must be the beginning of a line, at which a statement may begin. */
  scan(start: number, syntax: number, isInGraph = false): Scan {
    const exports = this.#exports;
    return {
      end: exports.scan(start, syntax, isInGraph),
      stoppedAt: exports.stoppedAt(),
      lines: exports.skippedLines.value,
      iris: exports.skippedIris.value,
      records: exports.skippedRecords.value,
    };
  }

  /** Where the term that is being judged begins, after any "<". The scan's first line is 0, and the first column is 1. */
  get placeOfTerm(): { line: number; column: number } {
    const [lineStart, last] = [this.#exports.startOfTermLine(), this.#lastPlace];
    const offset = this.#termStart + (this.#input[this.#termStart] === LESS_THAN ? 1 : 0);
    const from = last && last.offset >= lineStart && last.offset <= offset ? last : { offset: lineStart, column: 1 };
    const column =
      from.column + (offset === from.offset ? 0 : this.#input.toString('utf8', from.offset, offset).length);
    this.#lastPlace = { offset, column };
    return { line: this.#exports.linesBeforeTerm(), column };
  }

  #textOf(start: number, end: number, isAscii: boolean): string {
    if (!isAscii) return this.#input.toString('utf8', start, end);
    if (start < this.#windowStart || end > this.#windowStart + this.#window.length) {
      this.#window = this.#input.toString('latin1', start, Math.min(this.#length, start + WINDOW_LENGTH));
      this.#windowStart = start;
    }
    return this.#window.slice(start - this.#windowStart, end - this.#windowStart);
  }
}
