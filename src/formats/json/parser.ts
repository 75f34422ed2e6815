import { nameCharacter, plural } from '../../util/describe';
import { MAX_NESTING_DEPTH, FatalInputError, syntaxError, type ParseError } from '../reader';
import { LITERAL, type Token } from './tokens';

export type Container = 'object' | 'array';

/** Receives a document's parts in order. After an error, a key may lack its value or a value its key. */
export interface Listener {
  open(container: Container, token: Token): void;
  close(): void;
  key(token: Token): void;
  /** A string or a word. */
  scalar(token: Token): void;
  parseError(parseError: ParseError): void;
  /** Takes an error that is not reported, since it most likely follows from the one before. */
  laterError?(parseError: ParseError): void;
}

/** Python's `json` module writes and reads these, and so do many programs for data science. */
const NUMBER_OF_PYTHON = /^(?:NaN|-?Infinity)$/;

const EXPECTED = {
  value: 'a value',
  valueOrClose: 'a value or "]"',
  key: 'a key in double quotes',
  keyOrClose: 'a key in double quotes or "}"',
  colon: '":"',
  commaOrClose: '","',
  end: 'nothing after the JSON value',
};

const WHOLE_LITERAL = new RegExp(`^(?:${LITERAL})$`);
const COMMENT = /^\/[/*]/;
/** As in yacc, an error within so many tokens of another is taken for a result of that one, and is not reported. */
const TOKENS_TO_RECOVER = 3;

/** Checks tokens against the grammar of RFC 8259, and after an error goes on with the likeliest reading. */
export class Parser {
  private readonly containers: Container[] = [];
  private expected: keyof typeof EXPECTED = 'value';
  private tokensSinceError = TOKENS_TO_RECOVER;
  private hasSecondValue = false;

  constructor(
    private readonly listener: Listener,
    private readonly unit: 'file' | 'line',
  ) {}

  take(token: Token): void {
    this.tokensSinceError++;
    switch (token.kind) {
      case 'string':
        return this.takeString(token);
      case 'word':
        return this.takeWord(token);
      case '{':
        return this.takeOpening('object', token);
      case '[':
        return this.takeOpening('array', token);
      case '}':
        return this.takeClosing('object', token);
      case ']':
        return this.takeClosing('array', token);
      case ',':
        if (this.expected !== 'commaOrClose') this.unexpected(token);
        if (this.innermost) this.expected = this.innermost === 'object' ? 'key' : 'value';
        return;
      case ':':
        if (this.expected !== 'colon') this.unexpected(token);
        if (this.innermost) this.expected = 'value';
    }
  }

  /** Tells the parser that the text ends at `end`, and makes it ready for another text. */
  finish(end: number): void {
    this.tokensSinceError++;
    if (this.expected !== 'end') {
      const state = this.innermost ? `inside an ${this.innermost}` : 'without a JSON value';
      this.report(syntaxError(end, end, `the ${this.unit} ends ${state}`));
    }
    this.reset();
  }

  reset(): void {
    while (this.innermost) this.close();
    this.expected = 'value';
    this.tokensSinceError = TOKENS_TO_RECOVER;
    this.hasSecondValue = false;
  }

  /** How many objects and arrays are open, by the likeliest reading. */
  get depth(): number {
    return this.containers.length;
  }

  private get innermost(): Container | undefined {
    return this.containers.at(-1);
  }

  private get expectsKey(): boolean {
    return this.expected === 'key' || this.expected === 'keyOrClose';
  }

  private get expectsValue(): boolean {
    return this.expected === 'value' || this.expected === 'valueOrClose';
  }

  private takeString(token: Token): void {
    if (token.parseError) this.report(token.parseError);
    if (!this.expectsKey && !token.isBeforeColon) {
      if (!this.expectsValue) this.unexpected(token);
      return this.takeScalar(token);
    }
    if (!this.expectsKey) {
      if (this.expectsValue) this.report(syntaxError(token.start, token.end, 'expected a value but found a key'));
      else this.unexpected(token);
      if (this.innermost !== 'object') this.open('object', token);
    }
    this.listener.key(token);
    this.expected = 'colon';
  }

  private takeWord(token: Token): void {
    if (!this.expectsValue || !WHOLE_LITERAL.test(token.text)) this.unexpected(token);
    if (COMMENT.test(token.text)) return;
    if (this.expectsValue) this.takeScalar(token);
    else if (this.expectsKey) this.listener.key(token);
  }

  private takeScalar(token: Token): void {
    this.listener.scalar(token);
    this.endValue();
  }

  private takeOpening(container: Container, token: Token): void {
    if (!this.expectsValue) {
      this.unexpected(token);
      const followsUnclosedItem = this.expectsKey && container === 'object' && this.containers.at(-2) === 'array';
      if (followsUnclosedItem) this.close();
    }
    this.open(container, token);
  }

  private takeClosing(container: Container, token: Token): void {
    if (this.innermost !== container || !this.expected.endsWith('OrClose')) this.unexpected(token);
    if (this.innermost !== container && this.containers.at(-2) === container) this.close();
    if (this.innermost) this.close();
  }

  private open(container: Container, token: Token): void {
    if (this.containers.length >= MAX_NESTING_DEPTH) {
      throw new FatalInputError(`the JSON is nested more than ${plural(MAX_NESTING_DEPTH, 'level')} deep`, token.start);
    }
    this.containers.push(container);
    this.expected = container === 'object' ? 'keyOrClose' : 'valueOrClose';
    this.listener.open(container, token);
  }

  private close(): void {
    this.containers.pop();
    this.listener.close();
    this.endValue();
  }

  private endValue(): void {
    this.expected = this.innermost ? 'commaOrClose' : 'end';
  }

  private unexpected({ kind, start, next, text }: Token): void {
    if (this.expected === 'end') {
      // Values written one after another are one mistake, however many.
      if (this.hasSecondValue) return;
      this.hasSecondValue = true;
    }
    const closing = this.expected === 'commaOrClose' ? ` or "${this.innermost === 'object' ? '}' : ']'}"` : '';
    const message = `expected ${EXPECTED[this.expected]}${closing} but found ${describe(kind, text)}`;
    const isOfDialect = kind !== 'string' && this.expectsValue && NUMBER_OF_PYTHON.test(text);
    this.report({ ...syntaxError(kind === 'string' ? start - 1 : start, next, message), isOfDialect });
  }

  private report(parseError: ParseError): void {
    if (this.tokensSinceError > TOKENS_TO_RECOVER) this.listener.parseError(parseError);
    else this.listener.laterError?.(parseError);
    this.tokensSinceError = 0;
  }
}

/** A word is not quoted, since it could be part of a password. */
function describe(kind: Token['kind'], text: string): string {
  if (kind === 'string') return 'a string';
  if (COMMENT.test(text)) return 'a comment';
  return text.length > 1 ? `text that begins with ${nameCharacter(text)}` : nameCharacter(text);
}
