import type { Chunks } from '../io/chunks';
import { TextDecoding } from '../io/source-file';
import { StreamParser, type ParsedChunk, type ParserOptions } from '../linter/stream-parser';
import type { Purpose } from './prefilter/prefilter';
import type { OpenFile, PrefilteredChunk } from './prefilter/queue';

/** For a smaller file, making a prefilter takes longer than it saves. */
const MIN_PREFILTERED_LENGTH = 32 * 1024;

/** Lines that the prefilter has found clean, and that were therefore not parsed. */
export interface SkippedLines {
  readonly bytes: Buffer;
  readonly firstLine: number;
  readonly lines: number;
  readonly iris: number;
  /** For `list`, the IRIs of these lines, in the form of `CleanRun.listing`. */
  readonly listing: string;
}

export type Piece = ParsedChunk | SkippedLines;

/** Decodes and parses a file's bytes, but for the lines that the prefilter finds clean. */
export class FileParser {
  readonly #parser: StreamParser;
  readonly #decoding: TextDecoding;

  constructor(
    private readonly file: OpenFile,
    options: ParserOptions,
    private readonly purpose: Purpose = 'check',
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

  /** Gives the pieces of each chunk as it arrives. They must be used up before the next chunk is asked for. */
  async *parse(content: Chunks): AsyncGenerator<Iterable<Piece>> {
    if (this.file.source.head.length < MIN_PREFILTERED_LENGTH) {
      for await (const bytes of content) yield this.#parseBytes(bytes);
    } else {
      // eslint-disable-next-line @typescript-eslint/no-require-imports -- small inputs need not wait for it
      const { prefiltered } = require('./prefilter/queue') as typeof import('./prefilter/queue');
      for await (const chunk of prefiltered(this.file, content, this.#parser, this.purpose))
        yield this.#piecesOf(chunk);
    }
    yield this.#parser.push(this.#decoding.end());
    yield this.#parser.end();
  }

  *#piecesOf({ bytes, prefixes, cleanRuns = [] }: PrefilteredChunk): Generator<Piece> {
    const parser = this.#parser;
    let reached = 0;
    for (const { start, end, lines, iris, listing } of cleanRuns) {
      yield* this.#parseBytes(bytes.subarray(reached, start));
      reached = start;
      // The prefilter cannot know whether a run begins inside a long string, or after a prefix has changed.
      const firstLine = parser.line;
      if (prefixes !== parser.prefixes || !parser.skipLines(lines)) continue;
      yield { bytes: bytes.subarray(start, end), firstLine, lines, iris, listing };
      reached = end;
    }
    yield* this.#parseBytes(bytes.subarray(reached));
  }

  *#parseBytes(bytes: Buffer): Generator<ParsedChunk> {
    for (const text of this.#decoding.textsOf(bytes)) yield* this.#parser.push(text);
  }
}
