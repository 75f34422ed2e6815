import { FORMATS } from '../formats';
import { wholeLinesLength } from '../formats/lines';
import {
  FatalInputError,
  MAX_RECORD_LENGTH,
  PIECE_LENGTH,
  type Occurrence,
  type ParseError,
  type Reader,
  type RecordDetails,
  type RecordKind,
  type Repeat,
} from '../formats/reader';
import { isInsidePair, type Span } from '../util/edits';
import { BadBytes } from './bad-bytes';
import { countsAsIri } from './certainty';
import { isDeclaration, isWholeIri } from './declarations';
import { readerOptionsOf, type Document } from './document';
import { LintError } from './errors';
import { savingError } from './profile';
import { FILE_START, LINE_CONTEXT, SourceChunk } from './source-chunk';

/** Once a reader has left this much unconsumed, it is called again only when the text has doubled, to stay linear. */
const LONG_WAIT = 64 * 1024;

/** Maximum length of a prefix or base. Each use copies it, so a long one lets a small file expand enormously. */
const MAX_NAMESPACE_LENGTH = 16 * 1024;

export interface RecordEnd extends RecordDetails {
  readonly end: number;
  readonly kind: RecordKind;
}

/** What a reader found in one chunk. Positions count in `chunk.text`. */
export interface ParsedChunk {
  readonly chunk: SourceChunk;
  readonly occurrences: Occurrence[];
  readonly parseErrors: ParseError[];
  /** Only the comments that may silence findings. */
  readonly comments: Span[];
  /** Empty unless the parser was asked to keep them. */
  readonly records: RecordEnd[];
  /** The reader's are kept only with the records. The linter adds its own. */
  readonly repeats: Repeat[];
}

export interface ParserOptions {
  readonly keepsRecords?: boolean;
  /** If this returns true after a fatal error, the rest of the text is yielded unread, and only then is the error thrown. */
  readonly wantsRest?: () => boolean;
  /** While this returns false, the text is not searched for bytes that could not be decoded. */
  readonly mayHaveBadBytes?: () => boolean;
}

type Found = Omit<ParsedChunk, 'chunk'>;

const nothingFound = (): Found => ({ occurrences: [], parseErrors: [], comments: [], records: [], repeats: [] });

/** How many IRIs a chunk counts for in a summary. Declared namespaces and bases are not among them. */
export function countIris({ occurrences }: ParsedChunk): number {
  let count = 0;
  for (const occurrence of occurrences)
    if (isWholeIri(occurrence) && !occurrence.isEndTag && !occurrence.isInXmlLiteral) count++;
  return count;
}

/**
 * Feeds a document's text, cut anywhere, to the reader of its format, and keeps what the reader has not consumed yet.
 * When the document cannot be read on, it yields what came before that place and then throws a `LintError`.
 */
export class StreamParser {
  #reader: Reader;
  readonly #badBytes = new BadBytes();
  readonly #mayHaveBadBytes: () => boolean;
  readonly #wantsRest: () => boolean;
  #fatalError: LintError | undefined;
  #found = nothingFound();
  #pending = '';
  #awaitedLength = 0;
  #origin = FILE_START;
  /** Where the last record ended, counted from the start of the pending text. */
  #recordEnd = -1;
  #isInGroup = false;

  constructor(
    private readonly document: Document,
    { keepsRecords = false, wantsRest = () => false, mayHaveBadBytes = () => true }: ParserOptions = {},
  ) {
    const { settings } = document;
    this.#mayHaveBadBytes = mayHaveBadBytes;
    this.#wantsRest = wantsRest;
    // Records are kept for `filter`, which fixes this error as it writes.
    const error = keepsRecords ? undefined : savingError(document);
    if (error) this.#found.parseErrors.push(error);
    this.#reader = FORMATS[settings.format].load()(
      {
        iri: (occurrence) => {
          if (countsAsIri(occurrence, settings)) this.#found.occurrences.push(withinLimit(occurrence));
        },
        parseError: (error) => this.#found.parseErrors.push(error),
        comment: (span) => this.#found.comments.push(span),
        record: (end, kind = 'data', details) => {
          this.#recordEnd = end;
          if (kind === 'opening' || kind === 'closing') this.#isInGroup = kind === 'opening';
          if (keepsRecords) this.#found.records.push({ end, kind, ...details });
        },
        repeat: keepsRecords ? (repeat) => this.#found.repeats.push(repeat) : undefined,
        note: document.note,
      },
      { ...readerOptionsOf(document), keepsRecords },
    );
  }

  /** The text that was pushed and is in no chunk yet. */
  get unread(): string {
    return this.#pending.slice(this.#origin.start);
  }

  /** The line on which the unread text begins. */
  get line(): number {
    return this.#origin.line;
  }

  /** Whether all the text so far ends with a record and a line. */
  get isBetweenRecords(): boolean {
    return this.#pending === '' && this.#recordEnd === 0 && this.#origin.column === 1;
  }

  /** Whether the last record lies in a group, such as a graph, or opens one. */
  get isInGroup(): boolean {
    return this.#isInGroup;
  }

  /** Goes on as if so many lines of whole records had been pushed. */
  skipLines(count: number): void {
    this.#origin = { ...this.#origin, line: this.#origin.line + count };
  }

  *push(text: string): Generator<ParsedChunk> {
    this.#pending += text;
    if (this.#pending.length > this.#awaitedLength) yield* this.#read(false);
  }

  *end(): Generator<ParsedChunk> {
    yield* this.#read(true);
    if (this.#fatalError) throw this.#fatalError;
  }

  async *parse(texts: AsyncIterable<string>): AsyncGenerator<ParsedChunk> {
    for await (const text of texts) yield* this.push(text);
    yield* this.end();
  }

  *#read(isLast: boolean): Generator<ParsedChunk> {
    const text = this.#pending;
    const offered = isLast ? text.length : offerableLength(text);
    let consumed: number;
    try {
      consumed = this.#reader.read(text.slice(0, offered), isLast);
      if (offered - consumed > MAX_RECORD_LENGTH) {
        const message = `a term or record that begins here is longer than ${MAX_RECORD_LENGTH / 2 ** 20} MB`;
        throw new FatalInputError(message, consumed);
      }
    } catch (error) {
      if (!(error instanceof FatalInputError) || error.at === undefined) throw error;
      const chunk = new SourceChunk(text, error.at, this.#origin);
      const place = chunk.placeOf(error.at);
      yield this.#take(chunk, error.at);
      this.#fatalError = new LintError([{ file: this.document.name, ...place, message: error.message }]);
      if (!this.#wantsRest()) throw this.#fatalError;
      this.#reader = { read: (rest) => rest.length };
      this.#found.records.push({ end: this.#origin.start, kind: 'rest' });
      yield* this.#read(isLast);
      return;
    }
    // A chunk never ends between the halves of a surrogate pair or of a CRLF.
    const isParted = isInsidePair(text, consumed) || (text[consumed] === '\n' && text[consumed - 1] === '\r');
    const end = Math.max(this.#origin.start, consumed + (isParted ? 1 : 0));
    yield this.#take(new SourceChunk(text, end, this.#origin), consumed);
    const waiting = this.#pending.length;
    this.#awaitedLength =
      waiting < LONG_WAIT ? 0 : Math.max(waiting, Math.min(2 * waiting, MAX_RECORD_LENGTH + 2 * LINE_CONTEXT));
  }

  #take(chunk: SourceChunk, consumed: number): ParsedChunk {
    this.#origin = { ...chunk.nextOrigin(), start: chunk.end - consumed };
    this.#pending = chunk.text.slice(consumed);
    this.#recordEnd -= consumed;
    const parsed = { chunk, ...this.#found };
    this.#found = nothingFound();
    if (!this.#mayHaveBadBytes()) return parsed;
    for (const error of this.#badBytes.find(chunk, this.document.encodingName())) parsed.parseErrors.push(error);
    return parsed;
  }
}

export function* parseText(document: Document, text: string, options?: ParserOptions): Generator<ParsedChunk> {
  const parser = new StreamParser(document, options);
  for (let start = 0; start < text.length; start += PIECE_LENGTH)
    yield* parser.push(text.slice(start, start + PIECE_LENGTH));
  yield* parser.end();
}

function withinLimit(occurrence: Occurrence): Occurrence {
  if (!isDeclaration(occurrence) || occurrence.iri.length <= MAX_NAMESPACE_LENGTH) return occurrence;
  throw new FatalInputError(
    `this ${occurrence.role} is longer than ${MAX_NAMESPACE_LENGTH / 1024} kB`,
    occurrence.start,
  );
}

/** The end of an unfinished line is held back, so that an excerpt shows the same text wherever the input was cut. */
function offerableLength(text: string): number {
  const tailStart = Math.max(0, text.length - LINE_CONTEXT);
  return tailStart + wholeLinesLength(text.slice(tailStart));
}
