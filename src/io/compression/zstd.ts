/* eslint-disable @typescript-eslint/no-require-imports -- the libraries are for systems without the command */
import type { XXHashAPI } from 'xxhash-wasm' with { 'resolution-mode': 'import' };
import { lazy } from '../../util/lazy';
import type { Chunks } from '../chunks';
import { findCommand } from '../system-command';
import { ByteReader } from './byte-reader';
import { cutOff, damaged, needsCommand } from './errors';
import { throughCommand } from './subprocess';

// RFC 8878 §3.1
const FRAME_MAGIC = 0xfd2fb528;
const SKIPPABLE_MAGIC = 0x184d2a50;
const RLE_BLOCK = 1;
const CHECKSUM_LENGTH = 4;
/** The library moves its whole window after every block, so a larger one would take hours. */
const MAX_WINDOW_SIZE = 128 * 2 ** 20;

const loadXxHash = lazy(() => (require('xxhash-wasm') as () => Promise<XXHashAPI>)());

export function unzstd(chunks: Chunks): Chunks {
  const command = findCommand('zstd');
  if (!command) return withLibrary(chunks);
  // Large dumps are made with --long=31, which the command refuses unless it is allowed the memory.
  return throughCommand(chunks, command, ['-dcq', '--memory=2048MB'], (stderr) =>
    /premature end|unexpected end/i.test(stderr) ? cutOff('zstd') : damaged('zstd'),
  );
}

/** The frames are walked here: the library ignores checksums, and would decompress all that it is given at once. */
async function* withLibrary(chunks: Chunks): Chunks {
  const reader = new ByteReader(chunks, 'zstd');
  try {
    while ((await reader.peek(1)).length > 0) {
      const magic = await reader.read(4);
      const number = magic.readUInt32LE();
      if (number === FRAME_MAGIC) yield* decodeFrame(reader, magic);
      else if (number >>> 4 === SKIPPABLE_MAGIC >>> 4) await reader.skip((await reader.read(4)).readUInt32LE());
      else throw damaged('zstd', 'other data follows its end');
    }
  } finally {
    reader.close();
  }
}

async function* decodeFrame(reader: ByteReader, magic: Buffer): Chunks {
  const { Decompress } = require('fzstd') as typeof import('fzstd');
  const { bytes, hasChecksum, contentSize } = await readFrameHeader(reader);
  const hash = (await loadXxHash()).create64();
  const output: Buffer[] = [];
  const decoder = new Decompress((block) => output.push(Buffer.from(block.buffer, block.byteOffset, block.length)));
  let size = 0;
  for (let input = [magic, bytes], isLast = false; !isLast; input = []) {
    const header = await reader.read(3);
    const fields = header.readUIntLE(0, 3);
    isLast = (fields & 1) === 1;
    input.push(header, await reader.read(((fields >> 1) & 3) === RLE_BLOCK ? 1 : fields >> 3));
    // The library wants a checksum with the last block but does not read it, and the real one may be cut off.
    if (isLast && hasChecksum) input.push(Buffer.alloc(CHECKSUM_LENGTH));
    try {
      decoder.push(Buffer.concat(input), isLast);
    } catch {
      throw damaged('zstd');
    }
    for (const block of output.splice(0)) {
      hash.update(block);
      size += block.length;
      yield block;
    }
  }
  if (
    hasChecksum &&
    (await reader.read(CHECKSUM_LENGTH)).readUInt32LE() !== Number(BigInt.asUintN(32, hash.digest()))
  ) {
    throw damaged('zstd', 'wrong checksum');
  }
  if (size !== (contentSize ?? size)) throw damaged('zstd', 'wrong size');
}

interface FrameHeader {
  readonly bytes: Buffer;
  readonly hasChecksum: boolean;
  readonly contentSize: number | undefined;
}

/** RFC 8878 §3.1.1.1 */
async function readFrameHeader(reader: ByteReader): Promise<FrameHeader> {
  const first = await reader.read(1);
  const descriptor = first.readUInt8();
  const isSingleSegment = (descriptor & 0x20) !== 0;
  const window = await reader.read(isSingleSegment ? 0 : 1);
  const dictionary = await reader.read([0, 1, 2, 4][descriptor & 3]!);
  const size = await reader.read([isSingleSegment ? 1 : 0, 2, 4, 8][descriptor >> 6]!);

  const contentSize = size.length === 0 ? undefined : littleEndian(size) + (size.length === 2 ? 256 : 0);
  const windowSize = isSingleSegment ? contentSize! : 2 ** (10 + (window.readUInt8() >> 3));
  if (littleEndian(dictionary) !== 0) throw damaged('zstd', 'it needs a dictionary');
  if (windowSize > MAX_WINDOW_SIZE) throw needsCommand('zstd', `a window of more than ${MAX_WINDOW_SIZE / 2 ** 20} MB`);
  return { bytes: Buffer.concat([first, window, dictionary, size]), hasChecksum: (descriptor & 4) !== 0, contentSize };
}

function littleEndian(bytes: Buffer): number {
  return bytes.reduceRight((value, byte) => value * 256 + byte, 0);
}
