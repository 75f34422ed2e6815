import { lazy } from '../../util/lazy';

const MAX_LINES = 100;
const MAX_LINE_LENGTH = 2000;

/** The beginning of a file's text, by which its format is told. It may be cut anywhere. */
export class Head {
  readonly #lines = lazy((): readonly string[] => firstLines(this.text));

  constructor(readonly text: string) {}

  /** The first lines, trimmed, without blank lines and `#` comments. */
  get lines(): readonly string[] {
    return this.#lines();
  }

  /** The share of `lines` that pass a test, from 0 to 1. */
  share(test: RegExp | ((line: string) => boolean)): number {
    const passes = test instanceof RegExp ? (line: string): boolean => test.test(line) : test;
    return this.lines.filter((line) => passes(line)).length / Math.max(1, this.lines.length);
  }
}

function firstLines(text: string): string[] {
  const lines: string[] = [];
  for (const [match] of text.matchAll(/[^\r\n]+/g)) {
    const line = match.trim().slice(0, MAX_LINE_LENGTH);
    if (line !== '' && !line.startsWith('#')) lines.push(line);
    if (lines.length === MAX_LINES) break;
  }
  return lines;
}
