import * as zlib from 'node:zlib';
import { lazy } from '../../util/lazy';

/** The CRC-32 of gzip and zip. `previous` is that of the bytes before these. */
export function crc32(bytes: Buffer, previous = 0): number {
  // Node has its own from version 20.15.
  return 'crc32' in zlib ? zlib.crc32(bytes, previous) : portableCrc32(bytes, previous);
}

const table = lazy(() =>
  Int32Array.from({ length: 256 }, (_, byte) => {
    let remainder = byte;
    for (let bit = 0; bit < 8; bit++) remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
    return remainder;
  }),
);

/** RFC 1952 §8 */
export function portableCrc32(bytes: Buffer, previous: number): number {
  const remainders = table();
  let crc = ~previous;
  for (const byte of bytes) crc = remainders[(crc ^ byte) & 0xff]! ^ (crc >>> 8);
  return ~crc >>> 0;
}
