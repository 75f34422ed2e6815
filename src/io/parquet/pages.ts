// The pages of a column of byte arrays: https://parquet.apache.org/docs/file-format/data-pages/
// hyparquet's own `parquetRead` is not used, since it holds all the values of a row group at once, checks no checksum,
// and lets a damaged length fill the heap. Its decoders are given arrays of a fixed size instead.
import { isAscii } from 'node:buffer';
import { crc32 } from '../compression/crc32';
import { damaged } from '../compression/errors';
import { unpack } from './codecs';
import {
  deltaBinaryUnpack,
  readRleBitPackedHybrid,
  readVarInt,
  type CompressionCodec,
  type DataReader,
  type PageHeader,
} from './hyparquet';
import type { Leaf } from './schema';

/** In bytes: how much of a page is turned into a string at once. */
const WINDOW_LENGTH = 32 * 1024;

/** Writers fill up the last run of a page with entries that do not count. */
const MAX_PADDING = 2 ** 16;

/** Gives a page's values in turn. Each becomes a string only then, so that few strings are alive at once. */
type NextValue = () => string;

export interface DataPage {
  /** The number of entries, those for nulls and empty lists included. */
  readonly count: number;
  /** The levels of each entry. They are empty where the schema allows only one level. */
  readonly repetitions: Uint16Array;
  readonly definitions: Uint16Array;
  readonly nextValue: NextValue;
}

export function readerOf(bytes: Uint8Array): DataReader {
  return { view: new DataView(bytes.buffer, bytes.byteOffset, bytes.length), offset: 0 };
}

export function verifyChecksum({ crc }: PageHeader, stored: Buffer): void {
  if (crc !== undefined && crc >>> 0 !== crc32(stored)) throw damaged('Parquet', 'wrong checksum');
}

export function readDictionary(header: PageHeader, stored: Buffer, codec: CompressionCodec): string[] {
  const nextValue = plainValues(unpack(stored, header.uncompressed_page_size, codec));
  return Array.from({ length: header.dictionary_page_header!.num_values }, nextValue);
}

export function readDataPage(
  header: PageHeader,
  stored: Buffer,
  codec: CompressionCodec,
  { maxRepetition, maxDefinition }: Leaf,
  dictionary: readonly string[],
): DataPage {
  const { uncompressed_page_size: size, data_page_header: v1, data_page_header_v2: v2 } = header;
  const { num_values: count, encoding } = v2 ?? v1!;
  // In version 2 the levels are not compressed, and their lengths are in the header.
  const bytes = v2 ? stored : unpack(stored, size, codec);
  const reader = readerOf(bytes);
  const repetitions = readLevels(reader, count, maxRepetition, v2?.repetition_levels_byte_length);
  const definitions = readLevels(reader, count, maxDefinition, v2?.definition_levels_byte_length);
  let values = bytes.subarray(reader.offset);
  if (v2 && v2.is_compressed !== false) values = unpack(values, size - reader.offset, codec);
  let present = count;
  for (let index = 0; index < definitions.length; index++) if (definitions[index] !== maxDefinition) present--;
  const nextValue = present === 0 ? () => '' : decoderOf(encoding, values, present, dictionary);
  return { count, repetitions, definitions, nextValue };
}

function readLevels(reader: DataReader, count: number, max: number, length: number | undefined): Uint16Array {
  const levels = new Uint16Array(max > 0 ? count : 0);
  if (max > 0) readRuns(reader, 32 - Math.clz32(max), levels, length);
  else reader.offset += length ?? 0;
  return levels;
}

/** Reads runs of numbers. Their lengths are checked first, since hyparquet would spend seconds on one of billions. */
function readRuns(
  reader: DataReader,
  width: number,
  output: Uint16Array | Int32Array,
  length: number | undefined,
): void {
  const ahead = { view: reader.view, offset: reader.offset + (length === undefined ? 4 : 0) };
  for (let seen = 0; seen < output.length;) {
    const header = readVarInt(ahead);
    const [size, isPacked] = [header >>> 1, header % 2 !== 0];
    seen += isPacked ? 8 * size : size;
    ahead.offset += isPacked ? size * width : Math.ceil(width / 8);
    if (seen > output.length + MAX_PADDING) throw damaged('Parquet', 'a run is longer than its page');
  }
  readRleBitPackedHybrid(reader, width, output as never, length);
}

/** https://parquet.apache.org/docs/file-format/data-pages/encodings/ */
function decoderOf(encoding: string, bytes: Buffer, count: number, dictionary: readonly string[]): NextValue {
  if (encoding === 'PLAIN') return plainValues(bytes);
  if (encoding === 'PLAIN_DICTIONARY' || encoding === 'RLE_DICTIONARY') return lookedUp(bytes, count, dictionary);
  if (encoding === 'DELTA_LENGTH_BYTE_ARRAY') return deltaValues(bytes, count, false);
  if (encoding === 'DELTA_BYTE_ARRAY') return deltaValues(bytes, count, true);
  throw damaged('Parquet', 'a page has an unknown encoding');
}

/** Decodes ranges of the bytes from left to right. Cutting a value from a longer string is far quicker than making one. */
function textsOf(bytes: Buffer): (start: number, end: number) => string {
  let [window, windowStart, isAllAscii] = ['', 0, true];
  return (start, end) => {
    if (end < start || end > bytes.length) throw damaged('Parquet', 'a value is longer than its page');
    if (end > windowStart + window.length) {
      const part = bytes.subarray(start, Math.max(end, start + WINDOW_LENGTH));
      [window, windowStart, isAllAscii] = [part.toString('latin1'), start, isAscii(part)];
    }
    const text = window.slice(start - windowStart, end - windowStart);
    return isAllAscii || /^[\0-\x7F]*$/.test(text) ? text : bytes.toString('utf8', start, end);
  };
}

function plainValues(bytes: Buffer): NextValue {
  const [{ view }, textOf] = [readerOf(bytes), textsOf(bytes)];
  let end = 0;
  return () => {
    const start = end + 4;
    end = start + view.getUint32(end, true);
    return textOf(start, end);
  };
}

function lookedUp(bytes: Buffer, count: number, dictionary: readonly string[]): NextValue {
  const indices = new Int32Array(count);
  const width = bytes.readUInt8(0);
  if (width > 0) readRuns(readerOf(bytes.subarray(1)), width, indices, bytes.length - 1);
  let next = 0;
  return () => {
    const value = dictionary[indices[next++]!];
    if (value === undefined) throw damaged('Parquet', 'a value is not in its dictionary');
    return value;
  };
}

/** All the lengths come first. With `hasPrefixes`, each value begins with some bytes of the one before it. */
function deltaValues(bytes: Buffer, count: number, hasPrefixes: boolean): NextValue {
  const [reader, textOf] = [readerOf(bytes), textsOf(bytes)];
  const [prefixes, lengths] = [new Int32Array(count), new Int32Array(count)];
  if (hasPrefixes) deltaBinaryUnpack(reader, count, prefixes);
  deltaBinaryUnpack(reader, count, lengths);
  let [end, next] = [reader.offset, 0];
  let previous: Buffer = Buffer.alloc(0);
  return () => {
    const [start, prefix] = [end, prefixes[next]!];
    end += lengths[next++]!;
    if (!hasPrefixes) return textOf(start, end);
    if (end < start || end > bytes.length || prefix < 0 || prefix > previous.length) {
      throw damaged('Parquet', 'a value is longer than its page');
    }
    previous = Buffer.concat([previous.subarray(0, prefix), bytes.subarray(start, end)]);
    return previous.toString();
  };
}
