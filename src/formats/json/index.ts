import { Fields } from '../fields/fields';
import { Keys } from '../fields/keys';
import { afterLookingAhead, afterSampling } from '../fields/sampling';
import { endOfLine, indexOfAny } from '../lines';
import { FatalInputError, syntaxError, type CreateReader, type Reader, type ReaderOptions, type Sink } from '../reader';
import { LinesReader } from './lines';
import { FieldListener, TYPE_LOOKAHEAD } from './listener';
import { Parser } from './parser';
import { JsonRecords, NO_JSON } from './records';
import { nextToken } from './tokens';

/** In UTF-16 units: how much of a file may be read to tell JSON from JSON Lines. */
const MAX_OPENING_LENGTH = 2 ** 22;
const NOT_WHITESPACE = /[^ \t\r\n]/g;

export const createJsonReader: CreateReader = (sink, options) =>
  afterLookingAhead((text, isLast) => {
    const opening = openingOf(text, isLast);
    if (opening === undefined) return undefined;
    if (opening.firstLine === '---') return templateReader(sink);
    // In one JSON document, a comma would stand between the first line's end and what comes next.
    const outline = opening.firstLine.charAt(0) + opening.firstLine.slice(-1) + opening.next;
    const isLines = /^(?:\{\}|\[\]|"")[{["]$/.test(outline);
    if (isLines) sink.note('reading JSON Lines, since each line holds a value of its own');
    return createReader(isLines ? 'line' : 'file', sink, options);
  });

export const createJsonLinesReader: CreateReader = (sink, options) =>
  afterLookingAhead((text, isLast) => {
    const opening = openingOf(text, isLast);
    if (opening === undefined) return undefined;
    if (opening.firstLine === '[' || (opening.firstLine === '{' && opening.next === '"')) {
      throw new FatalInputError('this is JSON spread over lines, not JSON Lines; read it with --input-format json', 0);
    }
    return createReader('line', sink, options);
  });

/** Jekyll's front matter makes a file a template. That is one error, and its tags would be many more. */
function templateReader(sink: Sink): Reader {
  let isReported = false;
  return {
    read(text) {
      const start = text.indexOf('---');
      const message =
        'this is a template with front matter, not JSON; exclude it, and check the file that is built from it';
      if (!isReported) {
        sink.parseError(syntaxError(start, start + 3, message));
        sink.record(0, 'frame', NO_JSON);
      }
      isReported = true;
      return text.length;
    },
  };
}

/** The first line that is not blank, and the first character after it, or `undefined` if the text stops too soon. */
function openingOf(whole: string, isLast: boolean): { firstLine: string; next: string } | undefined {
  const text = whole.slice(0, MAX_OPENING_LENGTH);
  const start = indexOfAny(text, NOT_WHITESPACE, 0);
  const end = endOfLine(text, start);
  const next = text.charAt(indexOfAny(text, NOT_WHITESPACE, end));
  if (next === '' && text.length < MAX_OPENING_LENGTH && !isLast) return undefined;
  return { firstLine: text.slice(start, end).trimEnd(), next };
}

/** `unit` is what holds one JSON value. */
function createReader(unit: 'file' | 'line', sink: Sink, options: ReaderOptions): Reader {
  const fields = new Fields('key', sink, options);
  const keys = new Keys(fields, unit === 'line');
  return afterSampling(fields, sink, (passSink) => {
    keys.rewind();
    const reader =
      unit === 'line' ? new LinesReader(fields, keys, passSink) : new DocumentReader(keys, passSink, options);
    return {
      read(text, isLast) {
        const consumed = reader.read(text, isLast);
        if (isLast) keys.refuseUnmatched(consumed);
        return consumed;
      },
    };
  });
}

class DocumentReader implements Reader {
  readonly #parser: Parser;
  readonly #records: JsonRecords | undefined;

  constructor(keys: Keys, sink: Sink, { keepsRecords }: ReaderOptions) {
    this.#records = keepsRecords ? new JsonRecords(sink) : undefined;
    this.#parser = new Parser(new FieldListener(keys, sink), 'file');
  }

  read(text: string, isLast: boolean): number {
    const limit = isLast ? text.length : text.length - TYPE_LOOKAHEAD;
    let reached = 0;
    for (let token; (token = nextToken(text, reached, isLast)) && token.next <= limit; reached = token.next) {
      if (token.kind === 'end') break;
      this.#parser.take(token);
      this.#records?.take(token);
    }
    if (!isLast) return reached;
    this.#parser.finish(text.length);
    this.#records?.finish(text.length);
    return text.length;
  }
}
