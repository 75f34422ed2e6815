// The ustar and pax formats of POSIX, and GNU's long names and large sizes:
// https://pubs.opengroup.org/onlinepubs/9799919799/utilities/pax.html#tag_20_94_13
// The libraries for tar give each member once, while a file may have to be read again.
import { FatalInputError } from '../formats/reader';
import { plural } from '../util/describe';
import { peek, release, type Chunks } from './chunks';
import { compressionOf, decompressed } from './compression';
import { cutOff, damaged } from './compression/errors';
import { chunksOfFile, type Member, type OnExpansion } from './input-file';
import { SeekableBytes } from './seekable-bytes';

const BLOCK_LENGTH = 512;
const EMPTY_BLOCK = Buffer.alloc(BLOCK_LENGTH);
/** A long name and a member's other attributes are held whole. */
const MAX_ATTRIBUTES_LENGTH = 16 * 2 ** 20;

// The type flags
const FILE = /[07\0S]/;
const LINK = /[12]/;
/** Links, devices, folders and pipes have no content, whatever size they state. */
const WITHOUT_CONTENT = /[1-6]/;
const PAX_ATTRIBUTES = /[xX]/;
const LONG_NAME = 'L';
const SPARSE = 'S';

interface Header {
  readonly name: string;
  readonly size: number;
  readonly type: string;
  /** A sparse file is stored without its holes, so its content is not the file's. */
  readonly isSparse: boolean;
}

/** The files of a tar archive, in the order in which they are stored. It is decompressed as far as they are asked for. */
export async function* tarMembers(
  path: string,
  onExpansion: OnExpansion,
  note: (message: string) => void,
): AsyncGenerator<Member> {
  let hasTrailingBytes = false;
  const bytes = new SeekableBytes(() => unpacked(path, () => (hasTrailingBytes = true)));
  const incomplete = cutOff('tar');

  async function* contentAt(start: number, length: number): Chunks {
    let missing = length;
    for await (const chunk of bytes.range(start, start + length)) {
      missing -= chunk.length;
      yield chunk;
    }
    if (missing > 0) throw incomplete;
  }

  /** What earlier headers have said about the next file. */
  let attributes: Partial<Header> = {};
  let isAtEndMark = false;
  let links = 0;
  try {
    for (let position = 0; ;) {
      onExpansion(position);
      const block = await joined(bytes.range(position, position + BLOCK_LENGTH));
      const start = (position += BLOCK_LENGTH);
      // Reading goes on past the end mark, since another archive may follow and a compression's checksum comes last.
      if (block.equals(EMPTY_BLOCK)) {
        isAtEndMark = true;
        continue;
      }
      const own = headerIn(block);
      if (!own && isAtEndMark) {
        hasTrailingBytes ||= block.some((byte) => byte !== 0);
        break;
      }
      if (!own && start === BLOCK_LENGTH)
        throw new FatalInputError('this tar archive is cut off or damaged, or is none');
      if (!own) throw block.length < BLOCK_LENGTH ? incomplete : damaged('tar', 'a header is wrong');
      isAtEndMark = false;

      const { name, size, type, isSparse } = FILE.test(own.type) ? { ...own, ...attributes } : own;
      if (type === SPARSE)
        position += await sparseMapLength(block, (offset) => contentAt(start + offset, BLOCK_LENGTH));
      if (!WITHOUT_CONTENT.test(type)) position += Math.ceil(size / BLOCK_LENGTH) * BLOCK_LENGTH;
      onExpansion(position);
      if (type === LONG_NAME || PAX_ATTRIBUTES.test(type)) {
        if (size > MAX_ATTRIBUTES_LENGTH) throw damaged('tar', 'a header is too long');
        const content = await joined(contentAt(start, size));
        attributes = { ...attributes, ...(type === LONG_NAME ? { name: textIn(content) } : paxAttributesIn(content)) };
      } else if (FILE.test(type) || WITHOUT_CONTENT.test(type)) {
        attributes = {};
      }
      if (LINK.test(type)) links++;
      if (!FILE.test(type) || name.endsWith('/')) continue;
      yield {
        name: name.replace(/^(?:\.?\/)+/, ''),
        statedSize: size,
        open: isSparse ? refuseSparse : () => contentAt(start, size),
      };
    }
  } finally {
    bytes.close();
  }
  if (links > 0) note(`passed over ${plural(links, 'link')}; a file is read only where the archive holds its content`);
  if (hasTrailingBytes) note('other bytes follow the end of the archive, and are not read');
}

async function* unpacked(path: string, onTrailingBytes: () => void): Chunks {
  const [head, content] = await peek(chunksOfFile(path), BLOCK_LENGTH);
  // The name of the first member may begin like the signature of a compression.
  const compression = headerIn(head) ? undefined : compressionOf(head);
  try {
    yield* compression ? decompressed(content, compression, onTrailingBytes) : content;
  } finally {
    release(content);
  }
}

async function joined(chunks: Chunks): Promise<Buffer> {
  const pieces: Buffer[] = [];
  for await (const chunk of chunks) pieces.push(chunk);
  return Buffer.concat(pieces);
}

function refuseSparse(): never {
  throw new FatalInputError('this member is a sparse file; unpack the archive');
}

/** GNU lists the holes of a sparse file in its header, and goes on in further blocks if there are many. */
async function sparseMapLength(header: Buffer, blockAt: (offset: number) => Chunks): Promise<number> {
  let length = 0;
  for (let goesOn = header[482]; goesOn; length += BLOCK_LENGTH) goesOn = (await joined(blockAt(length)))[504];
  return length;
}

/** Gives `undefined` if the block is no header. */
function headerIn(block: Buffer): Header | undefined {
  if (block.length < BLOCK_LENGTH) return undefined;
  // The checksum is worked out with spaces in its own place.
  const sum = block.reduce((total, byte, index) => total + (index >= 148 && index < 156 ? 0x20 : byte), 0);
  const size = numberIn(block.subarray(124, 136));
  if (sum !== numberIn(block.subarray(148, 156)) || !Number.isSafeInteger(size)) return undefined;
  const folder = block.toString('latin1', 257, 263) === 'ustar\0' ? textIn(block.subarray(345, 500)) : '';
  const name = textIn(block.subarray(0, 100));
  const type = block.toString('latin1', 156, 157);
  return { name: folder ? `${folder}/${name}` : name, size, type, isSparse: type === SPARSE };
}

function textIn(field: Buffer): string {
  const end = field.indexOf(0);
  return field.toString('utf8', 0, end < 0 ? field.length : end);
}

/** A number is octal, or binary if its first bit is set. */
function numberIn(field: Buffer): number {
  if (field[0] === 0x80) return field.subarray(1).reduce((total, byte) => total * 256 + byte, 0);
  return Number(`0o0${textIn(field).trim()}`);
}

/** Each record is `LENGTH key=value` and a line break, where the length counts the whole record. */
function paxAttributesIn(content: Buffer): Partial<Header> {
  const records = new Map<string, string>();
  for (let start = 0; start < content.length && content[start] !== 0;) {
    const end = start + parseInt(content.toString('latin1', start, start + 10), 10);
    const record = end > start ? /^\d+ ([^=]+)=(.*)\n$/s.exec(content.toString('utf8', start, end)) : null;
    if (!record) throw damaged('tar', 'a header is wrong');
    records.set(record[1]!, record[2]!);
    start = end;
  }
  const name = records.get('GNU.sparse.name') ?? records.get('path');
  const size = records.get('size');
  if (size && !/^\d{1,15}$/.test(size)) throw damaged('tar', 'a header is wrong');
  const isSparse = records.has('GNU.sparse.realsize') || records.has('GNU.sparse.size');
  return { ...(name && { name }), ...(size && { size: Number(size) }), ...(isSparse && { isSparse }) };
}
