import type { ParseError, RecordDetails, Sink } from '../reader';
import { Parser } from './parser';
import type { Token } from './tokens';

/** The details of the frame that every JSON document begins with. */
export const NO_JSON: RecordDetails = { standIn: '[]\n' };

/** An array whose items are records, or an object whose members are declarations, which this names by their keys. */
export type List = 'items' | ((key: string) => string);

const ignore = (): void => undefined;

/**
 * Cuts a JSON document into the items of its top array, or else of the lists that are given by the position of their
 * opening bracket. A document that has no list is one record, which ends with the file.
 */
export class JsonRecords {
  /** Whether a syntax error has made it unsure which bracket closes which. */
  isLost = false;
  readonly #parser: Parser;
  #lastError: ParseError | undefined;
  /** Whether the current token has an error, reported or not. */
  #isAtError = false;
  #hasBegun = false;
  /** How many brackets are open, as they are written. */
  #depth = 0;
  #list: { readonly kind: List; readonly depth: number } | undefined;
  /** The text of the first token of the current item. */
  #first: string | undefined;

  constructor(
    private readonly sink: Pick<Sink, 'record' | 'repeat'>,
    private readonly lists?: ReadonlyMap<number, List>,
  ) {
    const parseError = (error: ParseError): void => {
      this.#isAtError = true;
      this.#lastError = error;
    };
    const laterError = ({ start }: ParseError): void => {
      this.#isAtError = true;
      sink.repeat?.({ ...this.#lastError!, start });
    };
    this.#parser = new Parser(
      { open: ignore, close: ignore, key: ignore, scalar: ignore, parseError, laterError },
      'file',
    );
  }

  take(token: Token): void {
    if (this.isLost) return;
    const { kind, start, next } = token;
    const isFirst = !this.#hasBegun;
    this.#hasBegun = true;
    if (isFirst) this.sink.record(0, 'frame', NO_JSON);
    const isInList = this.#list?.depth === this.#depth;
    const isOpening = kind === '[' || kind === '{';
    const isClosing = kind === ']' || kind === '}';
    this.#depth += isOpening ? 1 : isClosing ? -1 : 0;
    this.#isAtError = false;
    this.#parser.take(token);

    if (this.#list && (this.#depth !== this.#parser.depth || (isInList && isClosing && !this.#isClosedBy(kind)))) {
      this.isLost = true;
      this.sink.record(next, 'rest');
    } else if (isInList && (isClosing || kind === ',')) {
      this.#endItem(token);
    } else if (this.#list) {
      this.#first ??= token.text;
    } else if (isOpening) {
      const list = this.lists ? this.lists.get(start) : isFirst && kind === '[' && 'items';
      if (!list) return;
      this.#list = { kind: list, depth: this.#depth };
      this.sink.record(next, 'frame', { closer: this.lists ? '' : ']\n' });
    }
  }

  finish(end: number): void {
    if (!this.#hasBegun) this.sink.record(0, 'frame', NO_JSON);
    this.#parser.finish(end);
  }

  #isClosedBy(bracket: string): boolean {
    return (bracket === ']') === (this.#list!.kind === 'items');
  }

  #endItem({ kind, source, start, next }: Token): void {
    const list = this.#list!.kind;
    // The white space before a closing bracket lays out the bracket, and so goes wherever that does.
    let end = start;
    while (end > 0 && source.charCodeAt(end - 1) <= 32) end--;
    if (this.#isAtError) this.sink.record(start, 'unfinished');
    else if (list === 'items' || this.#first === undefined) this.sink.record(end);
    else this.sink.record(end, 'declaration', { declares: [list(this.#first)] });
    this.#first = undefined;
    if (kind === ',') return this.sink.record(next, 'separator');
    this.#list = undefined;
    this.sink.record(next, 'frame', { closer: '' });
  }
}
