import { FORMATS, type InputFormat } from '../formats';
import { formatOfName, identify, type Evidence, type FormatHints } from '../formats/detect';
import { FatalInputError } from '../formats/reader';
import type { StoredTable } from '../formats/table/stored-table';
import { isParquet, notOfFormat, refuseKnownBinary, refuseOtherBinary } from './binary';
import { peek, release, slices, type Chunks } from './chunks';
import { isUtf16, UTF8, WINDOWS_1252, type Codec, type Decode } from './codecs';
import { compressionOf, decompressed, type Compression } from './compression';
import { detectEncoding, watchingForLegacy } from './encoding';
import { holdWhole, randomAccessToBytes, randomAccessToFile, type RandomAccess } from './random-access';

const HEAD_LENGTH = 64 * 1024;
/** Text is handed on in pieces small enough for the garbage collector's young generation. */
const PIECE_LENGTH = 32 * 1024;

/** An open input, and what has been found out about it. */
export interface SourceFile {
  readonly format: InputFormat;
  readonly formatEvidence: Evidence;
  /** Changes with `encodingEvidence` if the first bytes beyond ASCII turn out not to be UTF-8. */
  codec: Codec;
  encodingEvidence: Evidence;
  /** The BOM, which `bytes` leaves out; often empty. */
  readonly bom: string;
  readonly compression: Compression | undefined;
  /** Whether something that is not read follows the compressed data. It is known once `bytes` has ended. */
  readonly hasTrailingBytes: boolean;
  /** The first 64 kB, decoded. */
  readonly head: string;
  /** The whole content, decompressed. It can be read once. */
  readonly bytes: Chunks;
  /** Present for a format that is stored as rows, which has no `head` and whose `bytes` cannot be read. */
  readonly table?: StoredTable;
  /** Frees the file and any decompressor, however much has been read. */
  close(): void;
}

export interface SourceOptions extends FormatHints {
  readonly encoding?: string | undefined;
}

/**
 * Finds the compression, encoding and format. Throws a `FatalInputError` if this is in no format of ours.
 * `path` is that of a regular file which holds the same bytes as `raw`.
 */
export async function openSourceFile(
  name: string,
  raw: Chunks,
  options: SourceOptions,
  note: (message: string) => void,
  path?: string,
): Promise<SourceFile> {
  let [head, content] = await peek(raw, HEAD_LENGTH);
  const close = (): void => release(content[Symbol.asyncIterator]());
  const compression = compressionOf(head);
  let hasTrailingBytes = false;
  function onTrailingBytes(): void {
    hasTrailingBytes = true;
    note(`other bytes follow the end of the ${compression} data, and are not read`);
  }

  try {
    if (compression) [head, content] = await peek(decompressed(content, compression, onTrailingBytes), HEAD_LENGTH);
    if (compressionOf(head)) throw new FatalInputError('this is compressed twice; decompress it once first');
    const expected = options.inputFormat ?? formatOfName(name);
    if (isParquet(head, expected)) {
      const subject = 'Parquet that is compressed, in an archive or in a pipe';
      const file =
        path === undefined || compression
          ? randomAccessToBytes(await holdWhole(content, subject, 'save it as a file of its own'))
          : randomAccessToFile(path);
      close();
      return openParquetFile(file);
    }
    refuseKnownBinary(head);
    const { codec, evidence: encodingEvidence, bomLength } = detectEncoding(head, options.encoding);
    const text = codec.decoder()(head.subarray(bomLength));
    refuseOtherBinary(text, expected);
    const { format, evidence: formatEvidence } = identify(name, text, options);
    if (expected && FORMATS[expected].isBinary && (formatEvidence !== 'evident' || text === ''))
      throw notOfFormat(expected);

    let bytes = bomLength > 0 ? after(bomLength, content) : content;
    if (codec === UTF8 && encodingEvidence !== 'stated' && (FORMATS[format].family === 'plain' || format === 'html')) {
      bytes = watchingForLegacy(bytes, () => {
        [source.codec, source.encodingEvidence] = [WINDOWS_1252, 'guessed'];
        note(
          'not UTF-8, so read as Windows-1252, and nothing beyond ASCII is an error or is fixed; --encoding sets it',
        );
      });
    }
    const source: SourceFile = {
      format,
      formatEvidence,
      codec,
      encodingEvidence,
      bom: bomLength > 0 ? '\uFEFF' : '',
      compression,
      get hasTrailingBytes() {
        return hasTrailingBytes;
      },
      head: text,
      bytes,
      close,
    };
    noteWhatWasDetected(name, source, options, note);
    return source;
  } catch (error) {
    close();
    throw error;
  }
}

function openParquetFile(file: RandomAccess): SourceFile {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- its library is loaded only when it is needed
    const { openParquet } = require('./parquet') as typeof import('./parquet');
    return sourceOfTable('parquet', openParquet(file), () => file.close());
  } catch (error) {
    file.close();
    throw error;
  }
}

export function sourceOfTable(format: InputFormat, table: StoredTable, close = (): void => undefined): SourceFile {
  return {
    format,
    formatEvidence: 'stated',
    codec: UTF8,
    encodingEvidence: 'stated',
    bom: '',
    compression: undefined,
    hasTrailingBytes: false,
    head: '',
    bytes: {
      [Symbol.asyncIterator](): never {
        throw new FatalInputError(reasonNotToEncode({ format, codec: UTF8 })!);
      },
    },
    table,
    close,
  };
}

function noteWhatWasDetected(
  name: string,
  { format, codec, encodingEvidence }: SourceFile,
  { inputFormat }: SourceOptions,
  note: (message: string) => void,
): void {
  const { title, family } = FORMATS[format];
  if (!inputFormat && format !== (formatOfName(name) ?? 'list')) {
    note(`read as ${title}, going by its content; --input-format sets another`);
  }
  if (isUtf16(codec) && family !== 'plain' && format !== 'xml') {
    note(`read as ${codec.name}, but ${format === 'rdfxml' ? 'many ' : ''}parsers of ${title} expect UTF-8`);
  } else if (encodingEvidence !== 'stated' && codec !== UTF8) {
    note(`read as ${codec.name}, going by its content; --encoding sets another`);
  }
}

async function* after(count: number, chunks: Chunks): Chunks {
  for await (const chunk of chunks) {
    yield chunk.subarray(Math.min(count, chunk.length));
    count = Math.max(0, count - chunk.length);
  }
}

/** Decodes a file's bytes in order, and follows a change of its codec. */
export class TextDecoding {
  #codec: Codec;
  #decode: Decode;
  #hasBadUtf8 = false;

  constructor(private readonly source: SourceFile) {
    this.#codec = source.codec;
    this.#decode = this.#newDecoder();
  }

  /** False means that every byte so far was valid. */
  get mayHaveBadBytes(): boolean {
    return this.#hasBadUtf8 || this.#codec !== UTF8;
  }

  *textsOf(chunk: Buffer): Generator<string> {
    if (this.source.codec !== this.#codec) {
      this.#codec = this.source.codec;
      this.#decode = this.#newDecoder();
    }
    for (const slice of slices(chunk, PIECE_LENGTH)) yield this.#decode(slice);
  }

  /** Gives what was held back of a character that the file's end cuts. */
  end(): string {
    return this.#decode();
  }

  #newDecoder(): Decode {
    return this.#codec.decoder(() => (this.#hasBadUtf8 = true));
  }
}

export async function* textOf(source: SourceFile, bytes = source.bytes): AsyncGenerator<string> {
  const decoding = new TextDecoding(source);
  for await (const chunk of bytes) yield* decoding.textsOf(chunk);
  yield decoding.end();
}

export function reasonNotToEncode({ format, codec }: Pick<SourceFile, 'format' | 'codec'>): string | undefined {
  if (FORMATS[format].isBinary) return `${FORMATS[format].title} is only read, not written; export it as CSV first`;
  return codec.encode ? undefined : `${codec.name} is only read, not written; convert the file to UTF-8 first`;
}

/** Gives a function that turns text back into the bytes that it was read from. */
export function encoderOf(source: SourceFile): (text: string) => Buffer {
  const reason = reasonNotToEncode(source);
  if (reason) throw new FatalInputError(reason);
  return (text) => source.codec.encode!(text);
}
