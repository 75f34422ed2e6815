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
  readonly #codesByLine = new Map<number, Set<string>>();
  /** For each code that is disabled for the rest of the file, the line of the comment. */
  readonly #disabledSince = new Map<string, number>();

  get isEmpty(): boolean {
    return this.#codesByLine.size === 0 && this.#disabledSince.size === 0;
  }

  has(code: string, line: number): boolean {
    const isDisabled = (key: string): boolean =>
      this.#codesByLine.get(line)?.has(key) === true || line >= (this.#disabledSince.get(key) ?? Infinity);
    return isDisabled(code) || isDisabled(EVERY_CODE);
  }

  /** Takes a comment into account, and returns what is wrong with it. */
  add(chunk: SourceChunk, comment: Span): ParseError[] {
    const text = chunk.text.slice(comment.start, comment.end);
    const [head, directive] = DIRECTIVE.exec(text) ?? [];
    if (head === undefined || directive === undefined) return [];
    const afterHead = comment.start + head.length;
    if (directive !== 'iri-lint-disable' && directive !== 'iri-lint-disable-next-line') {
      const message = `there is no ${quote(directive)}; write iri-lint-disable-next-line or iri-lint-disable`;
      return [{ code: 'BAD_SUPPRESSION', start: afterHead - directive.length, end: afterHead, message }];
    }

    const words = [...text.slice(head.length).replace(REASON, '').matchAll(WORD)];
    const { line } = chunk.placeOf(comment.end);
    for (const code of words.length > 0 ? words.map(([word]) => word).filter(isCode) : [EVERY_CODE]) {
      if (directive === 'iri-lint-disable') this.#disabledSince.set(code, this.#disabledSince.get(code) ?? line);
      else this.#codesByLine.set(line + 1, (this.#codesByLine.get(line + 1) ?? new Set<string>()).add(code));
    }
    const unknown = words.find(([word]) => !isCode(word));
    return unknown ? [unknownCode(unknown[0], afterHead + unknown.index)] : [];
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
