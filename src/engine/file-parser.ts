import type { StoredTable } from '../formats/table/stored-table';
import type { Chunks } from '../io/chunks';
import { UTF8 } from '../io/codecs';
import { TextDecoding, type SourceFile } from '../io/source-file';
import type { Document } from '../linter/document';
import { StreamParser, type ParsedChunk, type ParserOptions } from '../linter/stream-parser';
import type { SkippedLines, Skipper } from './scanner/skipper';
import type { TermFilter } from './scanner/terms';

/** For a smaller file, loading the scanner takes longer than it saves. */
const MIN_SCANNED_LENGTH = 32 * 1024;

export type Piece = ParsedChunk | SkippedLines;

export function parseTable(document: Document, table: StoredTable): AsyncIterable<ParsedChunk> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most runs have only text
  return (require('../linter/row-parser') as typeof import('../linter/row-parser')).parseRows(document, table);
}

/** Decodes and parses a file's bytes, but for the lines that the scanner skips. */
export class FileParser {
  readonly #parser: StreamParser;
  readonly #decoding: TextDecoding;

  constructor(
    private readonly file: { readonly source: SourceFile; readonly document: Document },
    private readonly filter: TermFilter,
    options: Omit<ParserOptions, 'mayHaveBadBytes'> = {},
  ) {
    this.#decoding = new TextDecoding(file.source);
    this.#parser = new StreamParser(file.document, {
      ...options,
      mayHaveBadBytes: () => this.#decoding.mayHaveBadBytes,
    });
  }

  /** The text that was read and is in no piece yet. */
  get unread(): string {
    return this.#parser.unread;
  }

  /** Gives the pieces of each chunk as it arrives. Each must be dealt with before the next is asked for. */
  async *parse(content: Chunks): AsyncGenerator<Iterable<Piece>> {
    const { source, document } = this.file;
    if (source.table) {
      for await (const parsed of parseTable(document, source.table)) yield [parsed];
      return;
    }
    const skipper = this.#openSkipper();
    try {
      for await (const bytes of content) {
        const canScan = skipper && this.file.source.codec === UTF8;
        yield canScan ? skipper.piecesOf(bytes, (rest) => this.#parseBytes(rest)) : this.#parseBytes(bytes);
      }
    } finally {
      skipper?.close();
    }
    yield this.#parser.push(this.#decoding.end());
    yield this.#parser.end();
  }

  #openSkipper(): Skipper | undefined {
    const { source, document } = this.file;
    if (source.head.length < MIN_SCANNED_LENGTH) return undefined;
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- small inputs need not wait for it
    const { Skipper } = require('./scanner/skipper') as typeof import('./scanner/skipper');
    return Skipper.open(document, this.#parser, this.filter);
  }

  *#parseBytes(bytes: Buffer): Generator<ParsedChunk> {
    for (const text of this.#decoding.textsOf(bytes)) yield* this.#parser.push(text);
  }
}
