import type { ParseError } from '../formats/reader';
import { CODES } from '../rules/codes.generated';
import { ALL_CODES } from '../rules/options';
import { quote } from '../util/describe';
import type { Span } from '../util/edits';
import { nearest } from '../util/nearest';
import type { SourceChunk } from './source-chunk';

/** The directive must open its comment, so that prose which mentions one silences nothing. */
const DIRECTIVE = /^(?:<!--|#+)?\s*(iri-lint-(?:dis|en)able[\w-]*)/;
/** As in ESLint, "--" sets a reason apart from the codes. In XML it may only end the comment, so "#" does too. */
const REASON = /(?:--|#)[^]*/;
const WORD = /[^\s,]+/g;
const EVERY_CODE = '*';

/** The suppression comments of one document, such as `# iri-lint-disable-next-line WHITESPACE`. */
export class Suppressions {
  /** For each code, the lines on which it is disabled. Those before the current chunk are forgotten. */
  readonly #disabledLines = new Map<string, Set<number>>();
  #firstLine = 1;
  /** For each code that is disabled for the rest of the file, the line of the comment. */
  readonly #disabledSince = new Map<string, number>();

  get isEmpty(): boolean {
    return this.#disabledLines.size === 0 && this.#disabledSince.size === 0;
  }

  has(code: string, line: number): boolean {
    const isDisabled = (key: string): boolean =>
      this.#disabledLines.get(key)?.has(line) === true || line >= (this.#disabledSince.get(key) ?? Infinity);
    return isDisabled(code) || isDisabled(EVERY_CODE);
  }

  /** Takes a comment into account, and returns what is wrong with it. The chunks must come in order. */
  add(chunk: SourceChunk, comment: Span): ParseError[] {
    const text = chunk.text.slice(comment.start, comment.end);
    const [head, directive] = DIRECTIVE.exec(text) ?? [];
    if (head === undefined || directive === undefined) return [];
    const afterHead = comment.start + head.length;
    if (directive !== 'iri-lint-disable' && directive !== 'iri-lint-disable-next-line') {
      const message = `there is no ${quote(directive)}; write iri-lint-disable-next-line or iri-lint-disable`;
      return [{ code: 'BAD_SUPPRESSION', start: afterHead - directive.length, end: afterHead, message }];
    }

    this.#forgetBefore(chunk.placeOf(chunk.start).line);
    const { line } = chunk.placeOf(comment.end);
    const words = text.slice(head.length).replace(REASON, '');
    const errors: ParseError[] = [];
    for (const { 0: word, index } of words.matchAll(WORD)) {
      if (isCode(word)) this.#disable(word, directive, line);
      else if (errors.length === 0) errors.push(unknownCode(word, afterHead + index));
    }
    if (words.search(WORD) < 0) this.#disable(EVERY_CODE, directive, line);
    return errors;
  }

  #disable(code: string, directive: string, line: number): void {
    if (directive === 'iri-lint-disable') this.#disabledSince.set(code, this.#disabledSince.get(code) ?? line);
    else this.#disabledLines.set(code, (this.#disabledLines.get(code) ?? new Set<number>()).add(line + 1));
  }

  #forgetBefore(firstLine: number): void {
    if (firstLine === this.#firstLine) return;
    this.#firstLine = firstLine;
    for (const [code, lines] of this.#disabledLines) {
      this.#disabledLines.set(code, new Set([...lines].filter((line) => line >= firstLine)));
    }
  }
}

function isCode(word: string): boolean {
  return Object.hasOwn(CODES, word);
}

function unknownCode(word: string, start: number): ParseError {
  const advice = /^[a-z]+$/.test(word)
    ? 'put " -- " before a reason, or " # " in XML'
    : `did you mean ${nearest(word, ALL_CODES)}?`;
  return {
    code: 'BAD_SUPPRESSION',
    start,
    end: start + word.length,
    message: `there is no code ${quote(word)}; ${advice}`,
  };
}
