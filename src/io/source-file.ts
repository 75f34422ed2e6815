import { FORMATS, type InputFormat } from '../formats';
import { formatOfName, HEAD_LENGTH } from '../formats/detect';
import { FatalInputError, PIECE_LENGTH } from '../formats/reader';
import type { StoredTable } from '../formats/table/stored-table';
import { isParquet } from './binary';
import { peek, release, slices, type Chunks } from './chunks';
import { UTF8, type Codec, type Decode } from './codecs';
import { compressionOf, decompressed, type Compression } from './compression';
import { holdWhole, randomAccessToBytes, randomAccessToFile, type RandomAccess } from './random-access';
import { detectText, type SourceOptions, type TextSource } from './text-source';

/** An open input, and what has been found out about it. */
export interface SourceFile extends TextSource {
  readonly compression: Compression | undefined;
  /** Whether something that is not read follows the compressed data. It is known once `bytes` has ended. */
  hasTrailingBytes(): boolean;
  /** Present for a format that is stored as rows, which has no `head` and whose `bytes` cannot be read. */
  readonly table?: StoredTable;
  /** Frees the file and any decompressor, however much has been read. */
  close(): void;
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
  const close = (): void => release(content);
  const compression = compressionOf(head);
  let hasTrailingBytes = false;
  function onTrailingBytes(): void {
    hasTrailingBytes = true;
    note(`other bytes follow the end of the ${compression} data, and are not read`);
  }

  try {
    if (compression) [head, content] = await peek(decompressed(content, compression, onTrailingBytes), HEAD_LENGTH);
    if (compressionOf(head)) throw new FatalInputError('this is compressed twice; decompress it once first');
    if (isParquet(head, options.inputFormat ?? formatOfName(name))) {
      const file =
        path === undefined || compression
          ? randomAccessToBytes(await holdWhole(content, 'Parquet'))
          : randomAccessToFile(path);
      close();
      return openParquetFile(file);
    }
    // The text source is extended and not copied, because its encoding may still change.
    const source = detectText(name, head, content, options, note);
    return Object.assign(source, { compression, hasTrailingBytes: () => hasTrailingBytes, close });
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
    hasTrailingBytes: () => false,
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
