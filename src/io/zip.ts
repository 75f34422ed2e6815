import { closeSync, openSync } from 'node:fs';
import { fromBufferPromise, fromFdPromise, getFileNameLowLevel, type Entry } from 'yauzl';
import { FatalInputError } from '../formats/reader';
import { chunksOf, type Chunks } from './chunks';
import { ByteReader } from './compression/byte-reader';
import { crc32 } from './compression/crc32';
import { damaged } from './compression/errors';
import { inflate } from './compression/inflate';
import { chunksOfFile, type Member, type OnExpansion } from './input-file';
import { systemPath } from './paths';

// The compression methods of APPNOTE.TXT §4.4.5
const STORED = 0;
const DEFLATED = 8;

/** The files of a zip archive, sorted by name. The archive is given by its path, or as its bytes. */
export async function* zipMembers(zip: string | Buffer, onExpansion: OnExpansion): AsyncGenerator<Member> {
  const entries = await entriesOf(zip);
  let expansion = entries.reduce((sum, { entry }) => sum + entry.uncompressedSize, 0);
  onExpansion(expansion);
  for (const { name, entry, start } of entries) {
    // The size that the archive states may be false.
    let size = entry.uncompressedSize;
    const onLength = (length: number): void => {
      if (length <= size) return;
      expansion += length - size;
      size = length;
      onExpansion(expansion);
    };
    yield { name, statedSize: entry.uncompressedSize, open: () => contentOf(zip, start, entry, onLength) };
  }
}

interface StoredFile {
  readonly name: string;
  readonly entry: Entry;
  /** Where its content begins. It is absent if the header before the content is damaged. */
  readonly start: number | undefined;
}

async function entriesOf(archive: string | Buffer): Promise<StoredFile[]> {
  const source = typeof archive === 'string' ? openSync(systemPath(archive), 'r') : archive;
  try {
    const options = { decodeStrings: false };
    const zip = await (typeof source === 'number'
      ? fromFdPromise(source, options)
      : fromBufferPromise(source, options));
    const files: StoredFile[] = [];
    for await (const entry of zip.eachEntry()) {
      const name = nameOf(entry);
      if (name.endsWith('/')) continue;
      const header = await zip.readLocalFileHeaderPromise(entry, { minimal: true }).catch(() => undefined);
      files.push({ name, entry, start: header?.fileDataStart });
    }
    return files.sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch (error) {
    const isSystemError = (error as NodeJS.ErrnoException).errno !== undefined;
    throw isSystemError ? error : new FatalInputError('this zip archive is cut off or damaged, or is none');
  } finally {
    if (typeof source === 'number') closeSync(source);
  }
}

/** Many programs write a name in UTF-8 without setting the flag for it. */
function nameOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  const utf8Flag = fileNameRaw.toString().includes('\uFFFD') ? 0 : 0x800;
  return getFileNameLowLevel(generalPurposeBitFlag | utf8Flag, fileNameRaw, extraFields, false);
}

/** The content is read here and not by yauzl, which checks no CRC and would keep the archive open meanwhile. */
async function* contentOf(
  zip: string | Buffer,
  start: number | undefined,
  entry: Entry,
  onLength: (length: number) => void,
): Chunks {
  if (entry.isEncrypted()) throw new Error('this member is encrypted; unpack the archive');
  if (entry.compressionMethod !== STORED && entry.compressionMethod !== DEFLATED) {
    throw new Error(`this member has compression method ${entry.compressionMethod}; unpack the archive`);
  }
  if (start === undefined) throw damaged('zip', 'a header is wrong');
  const end = start + entry.compressedSize;
  const stored = typeof zip === 'string' ? chunksOfFile(zip, start, end) : chunksOf(zip.subarray(start, end));
  const reader = new ByteReader(stored, 'zip');
  let [crc, length] = [0, 0];
  try {
    for await (const chunk of entry.compressionMethod === DEFLATED ? inflate(reader) : stored) {
      crc = crc32(chunk, crc);
      onLength((length += chunk.length));
      yield chunk;
    }
  } finally {
    reader.close();
  }
  if (crc !== entry.crc32) throw damaged('zip', 'wrong checksum');
}
