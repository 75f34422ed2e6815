import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { FatalInputError } from '../formats/reader';
import type { Chunks } from './chunks';
import { systemPath } from './paths';

/** The most that is held of a file that must be read out of order, and cannot be read so from the disk. */
const MAX_HELD_LENGTH = 256 * 2 ** 20;

/** Bytes that can be read in any order, as the formats need whose index is at their end. */
export interface RandomAccess {
  readonly size: number;
  /** It gives fewer bytes only at the end of the file. */
  read(start: number, length: number): Buffer;
  close(): void;
}

export function randomAccessToFile(path: string): RandomAccess {
  const descriptor = openSync(systemPath(path), 'r');
  const { size } = fstatSync(descriptor);
  let isOpen = true;
  return {
    size,
    read(start, length) {
      const buffer = Buffer.allocUnsafeSlow(Math.max(0, Math.min(length, size - start)));
      return buffer.subarray(0, readSync(descriptor, buffer, 0, buffer.length, start));
    },
    close() {
      // The number of a closed file is soon given to another.
      if (isOpen) closeSync(descriptor);
      isOpen = false;
    },
  };
}

export function randomAccessToBytes(bytes: Buffer): RandomAccess {
  return { size: bytes.length, read: (start, length) => bytes.subarray(start, start + length), close() {} };
}

/** All the bytes of a file that cannot be read from the disk in any order. `kind` names it in the message for too many. */
export async function holdWhole(chunks: Chunks, kind: string): Promise<Buffer> {
  const held: Buffer[] = [];
  let length = 0;
  for await (const chunk of chunks) {
    if ((length += chunk.length) > MAX_HELD_LENGTH) {
      const subject = `${kind} that is compressed, in an archive or in a pipe`;
      throw new FatalInputError(
        `${subject} is held whole, up to ${MAX_HELD_LENGTH / 2 ** 20} MB; save it as a file of its own`,
      );
    }
    held.push(chunk);
  }
  return Buffer.concat(held);
}
