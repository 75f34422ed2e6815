import { closeSync, createReadStream, fstatSync, openSync, readSync, type Stats } from 'node:fs';
import { relative } from 'node:path';
import type { StoredTable } from '../formats/table/stored-table';
import { CHUNK_LENGTH, type Chunks } from './chunks';
import { descriptorNamedBy, fileBehind, statsOf, systemPath } from './paths';

/** A file is read past its stated size too, since it may have grown. */
const MIN_CHUNK_LENGTH = 8 * 1024;

/** Bytes or text from anywhere. The name is shown in findings, and its extension tells the format. */
export interface NamedStream {
  readonly name: string;
  readonly stream: AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>;
}

/** One file or stream to read. */
export interface InputFile {
  readonly name: string;
  /** Absent for a stream without one. A member of an archive has one like `a.zip/member`, which is not on the disk. */
  readonly path?: string;
  /** Present for a regular file, which is the only kind that can be replaced. */
  readonly stats?: Stats;
  /** A pipe or other stream, which can be read once only. */
  readonly isStream?: boolean;
  /** The path or descriptor that a stream reads from, where that is known. */
  readonly streamSource?: string | number | undefined;
  /** The user named its folder or archive and not the file itself, so it may be no data at all. */
  readonly isFromFolder?: boolean;
  /** Its archive was met in a folder, and is of a kind that cannot fail a job there. */
  readonly isFromAdvisoryArchive?: boolean;
  /** The folder that the user named, if the file was found in one. */
  readonly folder?: string | undefined;
  /** The path of the archive that holds it. */
  readonly archive?: string;
  /** A member's size, by its archive's own account. */
  readonly statedSize?: number | undefined;
  /** Present for a sheet of a workbook, which has rows and no bytes. */
  readonly sheet?: StoredTable;
  /** Throws the reason if the file cannot be read. */
  open(): Chunks;
}

/** A file in an archive. */
export interface Member {
  /** Its path in the archive. */
  readonly name: string;
  /** Its size by the archive's own account, which may be false. */
  readonly statedSize: number;
  /** Can be called more than once, and throws the reason if the member cannot be read. */
  readonly open: () => Chunks;
}

/** Is told how far the archive is known to expand, before that much is decompressed. It throws past the limit. */
export type OnExpansion = (bytes: number) => void;

/** The file at a path. The two arguments are all that another thread needs to get the same file. */
export function inputFileAt(path: string, folder?: string): InputFile {
  const isFromFolder = folder !== undefined;
  const name = path.toWellFormed();
  const stats = statsOf(path);
  if (!stats || stats.isDirectory()) return { name, path, isFromFolder, open: () => chunksOfFile(path) };
  const descriptor = isFromFolder ? undefined : descriptorNamedBy(path);
  if (stats.isFile() && descriptor === undefined) {
    return { name, path, stats, isFromFolder, folder, open: () => chunksOfFile(path) };
  }
  if (descriptor === 0) return { ...standardInput(), name };
  return { name, path, isStream: true, streamSource: path, open: () => bytesOf(createReadStream(systemPath(path))) };
}

/** The file on the disk that an input is read from, where that is known. */
export function statsOfInput({ stats, streamSource, archive }: InputFile): Stats | undefined {
  return stats ?? statsOf(streamSource ?? archive);
}

export function standardInput(): InputFile {
  return { name: '<stdin>', isStream: true, streamSource: 0, open: () => bytesOf(process.stdin) };
}

export function inputStream({ name, stream }: NamedStream): InputFile {
  // A string or a buffer is iterable too, but is meant as one chunk.
  const chunks = typeof stream === 'string' || stream instanceof Uint8Array ? [stream] : stream;
  return { name, isStream: true, streamSource: fileBehind(chunks), open: () => bytesOf(chunks) };
}

/** Stands for something that could not be found or listed, so that it is reported in its turn like any other file. */
export function failedInput(name: string, reason: unknown): InputFile {
  return {
    name: name.toWellFormed(),
    open(): never {
      throw reason instanceof Error ? reason : new Error(String(reason));
    },
  };
}

/** A regular file's bytes from `start` up to `end`. */
export async function* chunksOfFile(path: string, start = 0, end = Infinity): Chunks {
  const descriptor = openSync(systemPath(path), 'r');
  try {
    yield* chunksOfDescriptor(descriptor, start, end);
  } finally {
    closeSync(descriptor);
  }
}

/** It reads on this thread, since the system reads ahead anyway and a thread of Node's pool would wait for a busy core. */
export async function* chunksOfDescriptor(descriptor: number, start = 0, end = Infinity): Chunks {
  const { size } = fstatSync(descriptor);
  for (let position = start; position < end;) {
    // A large buffer for each small file would keep the garbage collector busy.
    const remaining = Math.max(size - position, MIN_CHUNK_LENGTH);
    const buffer = Buffer.allocUnsafeSlow(Math.min(CHUNK_LENGTH, remaining, end - position));
    const length = readSync(descriptor, buffer, 0, buffer.length, position);
    if (length === 0) return;
    position += length;
    yield buffer.subarray(0, length);
    await new Promise(setImmediate);
  }
}

async function* bytesOf(stream: NamedStream['stream']): Chunks {
  // Text may be cut between the two halves of a surrogate pair.
  let half = '';
  for await (const chunk of stream) {
    if (typeof chunk !== 'string') {
      yield Buffer.from(chunk);
      continue;
    }
    const text = half + chunk;
    half = /[\uD800-\uDBFF]/.test(text.slice(-1)) ? text.slice(-1) : '';
    yield Buffer.from(half ? text.slice(0, -1) : text);
  }
  if (half) yield Buffer.from(half);
}

/** The folders above the one that the user named say nothing about a file. */
export function pathInFolder({ name, archive, folder }: InputFile): string {
  return relative(archive ?? folder ?? '.', name);
}
