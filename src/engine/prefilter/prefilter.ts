import { isUtf8 } from 'node:buffer';
import { endOfMatch } from '../../formats/lines';
import type { Prefixes } from '../../formats/reader';
import { CleanTerms } from '../../linter/clean-terms';
import type { LinterSettings } from '../../linter/linter-settings';
import { STATEMENT_SYNTAXES, type StatementSyntax } from './statements';
import { ABSOLUTE_TERMS } from './term-filter';
import { TermScanner } from './term-scanner';

/** Whole lines of a chunk that need no parsing, if a statement may begin at their start. The span counts in bytes. */
export interface CleanRun {
  readonly start: number;
  readonly end: number;
  readonly lines: number;
  readonly iris: number;
  /** For `list`, the IRIs with a line feed after each, as UTF-8 that is read as Latin-1. Otherwise it is empty. */
  readonly listing: string;
}

/** For `check`, a statement is clean if it can have no finding. For `list`, its IRIs only have to be written plainly. */
export type Purpose = 'check' | 'list';

/** Fewer clean bytes than this are parsed with the lines around them, which is quicker than stopping for them. */
const MIN_RUN_LENGTH = 512;
/** A chunk is scanned in windows, because V8 creates strings several times faster per byte if they are under 128 kB. */
const MIN_WINDOW_LENGTH = 96 * 1024;
/** The end of a statement is sought this far past a window's minimum length. */
const STATEMENT_END_SEARCH_LENGTH = 16 * 1024;
const LINE_FEED = 10;

const prefilters: Record<Purpose, WeakMap<LinterSettings, Prefilter>> = { check: new WeakMap(), list: new WeakMap() };

/** Files with the same settings share a prefilter, and so what it has learnt. There is none for most formats. */
export function prefilterFor(settings: LinterSettings, purpose: Purpose): Prefilter | undefined {
  const made = prefilters[purpose];
  const syntax = purpose === 'list' || settings.canSkipCleanTerms ? STATEMENT_SYNTAXES[settings.format] : undefined;
  if (syntax && !made.has(settings)) made.set(settings, new Prefilter(settings, syntax, purpose));
  return made.get(settings);
}

/** Finds the clean statements in UTF-8 that has not been decoded, so that only the others need to be parsed. */
class Prefilter {
  readonly #scanner: TermScanner;

  constructor(
    settings: LinterSettings,
    private readonly syntax: StatementSyntax,
    private readonly purpose: Purpose,
  ) {
    const filter = purpose === 'list' ? ABSOLUTE_TERMS : new CleanTerms(settings);
    this.#scanner = new TermScanner(filter, settings.format === 'turtle');
  }

  /** The lines that the chunk's edges cut are left out, so no chunk depends on another. */
  cleanRuns(chunk: Buffer, prefixes: Prefixes | undefined): CleanRun[] {
    const lines = chunk.subarray(0, chunk.lastIndexOf(LINE_FEED) + 1);
    if (prefixes) this.#scanner.usePrefixes(prefixes);
    const runs: CleanRun[] = [];
    for (let start = lines.indexOf(LINE_FEED) + 1, end; start < lines.length; start = end) {
      end = this.#windowEnd(lines, start);
      runs.push(...this.#runsIn(lines.subarray(start, end), start));
    }
    return runs;
  }

  /** A window ends with a line, and if possible with a statement, because a statement that is cut must be parsed. */
  #windowEnd(lines: Buffer, start: number): number {
    const from = start + MIN_WINDOW_LENGTH;
    if (from >= lines.length) return lines.length;
    const following = lines.toString('latin1', from, from + STATEMENT_END_SEARCH_LENGTH);
    const length = endOfMatch(this.syntax.probableEnd, following, 0);
    return length > 0 ? from + length : lines.indexOf(LINE_FEED, from) + 1;
  }

  /** `offset` is where the window begins in its chunk. */
  #runsIn(window: Buffer, offset: number): CleanRun[] {
    if (!isUtf8(window)) return [];
    this.#scanner.bytes = window;
    const text = (this.#scanner.text = window.toString('latin1'));

    const runs: CleanRun[] = [];
    for (let start = 0; start < text.length; start = this.#nextStart()) {
      const { end, lines, iris } = this.#scanRun(start);
      if (end - start < MIN_RUN_LENGTH) continue;
      runs.push({ start: offset + start, end: offset + end, lines, iris, listing: this.#listing(iris) });
    }
    return runs;
  }

  #scanRun(start: number): Pick<CleanRun, 'end' | 'lines' | 'iris'> {
    const scanner = this.#scanner;
    const { scan } = this.syntax;
    const run = { end: start, lines: 0, iris: 0 };
    scanner.at = start;
    scanner.lineCount = 0;
    scanner.iriCount = 0;
    if (this.purpose === 'list') scanner.iris = [];
    while (scanner.at < scanner.text.length && scan(scanner)) {
      run.end = scanner.at;
      run.lines = scanner.lineCount;
      run.iris = scanner.iriCount;
    }
    return run;
  }

  /** The scanner also holds the IRIs of the statement that it gave up on, which are not part of the run. */
  #listing(count: number): string {
    const { iris } = this.#scanner;
    return iris && count > 0 ? `${iris.slice(0, count).join('\n')}\n` : '';
  }

  /** It is sought from where the scanner gave up, so that no text is scanned twice. */
  #nextStart(): number {
    const { text, at } = this.#scanner;
    const { probableEnd } = this.syntax;
    probableEnd.lastIndex = at;
    return probableEnd.test(text) ? probableEnd.lastIndex : text.length;
  }
}
