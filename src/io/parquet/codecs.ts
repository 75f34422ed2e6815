// https://parquet.apache.org/docs/file-format/data-pages/compression/
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { decompress as decompressZstd } from 'fzstd';
import { FatalInputError } from '../../formats/reader';
import { lazy } from '../../util/lazy';
import {
  decompressLz4,
  decompressLz4Raw,
  decompressPage,
  snappyUncompressor,
  type CompressionCodec,
  type Compressors,
} from './hyparquet';

/** WebAssembly never gives memory back, so a longer page of Snappy is left to the slower JavaScript in hyparquet. */
const MAX_WASM_PAGE_LENGTH = 32 * 2 ** 20;

/** Node's own gzip and Brotli are faster than the library's. Each is told how much it may give. */
const COMPRESSORS: Compressors = {
  GZIP: (input, length) => gunzipSync(input, { maxOutputLength: length }),
  BROTLI: (input, length) => brotliDecompressSync(input, { maxOutputLength: length }),
  ZSTD: (input, length) => decompressZstd(input, new Uint8Array(length)),
  LZ4: decompressLz4,
  LZ4_RAW: decompressLz4Raw,
};

const withWasm = lazy((): Compressors => {
  try {
    return { ...COMPRESSORS, SNAPPY: snappyUncompressor() };
  } catch {
    // WebAssembly is disabled, or cannot reserve its memory.
    return COMPRESSORS;
  }
});

/** Decompresses a page, which must come to `size` bytes. */
export function unpack(stored: Buffer, size: number, codec: CompressionCodec): Buffer {
  if (codec === 'LZO') throw new FatalInputError('Parquet with the codec LZO is not read; write it with another');
  const compressors = codec === 'SNAPPY' && size <= MAX_WASM_PAGE_LENGTH ? withWasm() : COMPRESSORS;
  const bytes = size === 0 ? new Uint8Array() : decompressPage(stored, size, codec, compressors);
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
