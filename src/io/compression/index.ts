/* eslint-disable @typescript-eslint/no-require-imports -- a decompressor is loaded only when it is needed */
import { extname } from 'node:path';
import { readAhead, type Chunks } from '../chunks';

/** BGZF is gzip in blocks of at most 64 kB, which an index can point into. */
export type Compression = 'gzip' | 'bgzf' | 'bzip2' | 'xz' | 'zstd';

/** `onTrailingBytes` is called if bytes follow the compressed data of which the format's own command only warns. */
export type Decompress = (chunks: Chunks, onTrailingBytes: () => void) => Chunks;

interface Decompressor {
  /** Matches the first bytes, read as Latin-1. */
  readonly signature: RegExp;
  readonly extensions: readonly string[];
  readonly load: () => Decompress;
}

const gzip = (): Decompress => (require('./gzip') as typeof import('./gzip')).gunzip;

const DECOMPRESSORS: Readonly<Record<Compression, Decompressor>> = {
  bgzf: { extensions: ['bgz'], signature: /^\x1F\x8B\x08\x04[^]{8}BC\x02\0/, load: gzip },
  gzip: { extensions: ['gz', 'gzip'], signature: /^\x1F\x8B/, load: gzip },
  bzip2: {
    extensions: ['bz2', 'bzip2'],
    signature: /^BZh[1-9](?:[1\x17]|$)/,
    load: () => (require('./bzip2') as typeof import('./bzip2')).bunzip2,
  },
  xz: { extensions: ['xz'], signature: /^\xFD7zXZ\0/, load: () => (require('./xz') as typeof import('./xz')).unxz },
  zstd: {
    extensions: ['zst', 'zstd'],
    signature: /^(?:\x28\xB5\x2F\xFD|[\x50-\x5F]\x2A\x4D\x18)/,
    load: () => (require('./zstd') as typeof import('./zstd')).unzstd,
  },
};

export function compressionOf(head: Buffer): Compression | undefined {
  const start = head.toString('latin1', 0, 16);
  return (Object.keys(DECOMPRESSORS) as Compression[]).find((name) => DECOMPRESSORS[name].signature.test(start));
}

/** The compression that a file's name promises, which matters only for a file that is yet to be written. */
export function compressionOfName(path: string): Compression | undefined {
  const extension = extname(path).slice(1).toLowerCase();
  return (Object.keys(DECOMPRESSORS) as Compression[]).find((name) =>
    DECOMPRESSORS[name].extensions.includes(extension),
  );
}

/** What comes before a cut or damage is given first, and then a `FatalInputError` is thrown. */
export function decompressed(
  chunks: Chunks,
  compression: Compression,
  onTrailingBytes = (): void => undefined,
): Chunks {
  return readAhead(DECOMPRESSORS[compression].load()(chunks, onTrailingBytes));
}
