import { closeSync, openSync } from 'node:fs';
import { fromFdPromise, getFileNameLowLevel, type Entry, type ZipFile } from 'yauzl';
import type { Chunks } from './chunks';
import { ByteReader } from './compression/byte-reader';
import { crc32 } from './compression/crc32';
import { damaged } from './compression/errors';
import { inflate } from './compression/inflate';
import { isAlwaysSkipped, isBroughtIn, skippedFilesNote, type FindOptions } from './folder';
import { chunksOfFile, failedInput, type InputFile } from './input-file';
import { systemPath } from './paths';

// The compression methods of APPNOTE.TXT §4.4.5
const STORED = 0;
const DEFLATED = 8;

interface Member {
  readonly name: string;
  readonly entry: Entry;
}

/** The members that may be data. An archive is like a folder, except that its only member is read like a named file. */
export async function filesInZip(archive: InputFile, options: FindOptions): Promise<InputFile[]> {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(systemPath(archive.path!), 'r');
    const zip = await fromFdPromise(descriptor, { decodeStrings: false });
    const members = (await membersOf(zip)).filter(({ name }) => !options.isExcluded(`${archive.path}/${name}`, false));
    const isFromFolder = archive.isFromFolder === true || members.length > 1;
    const chosen = members.filter(({ name }) => !isFromFolder || isBroughtIn(`${archive.path}/${name}`, options));
    if (chosen.length === 0 && !archive.isFromFolder) {
      return [failedInput(archive.name, 'this archive holds no file with the extension of a known format')];
    }
    if (chosen.length < members.length)
      options.note(archive.name, skippedFilesNote(members.length - chosen.length), 'unknown-extensions');
    const inputFiles: InputFile[] = [];
    for (const member of chosen) inputFiles.push({ ...(await inputFileOf(archive, zip, member)), isFromFolder });
    return inputFiles;
  } catch (error) {
    const isSystemError = (error as NodeJS.ErrnoException).errno !== undefined;
    return [failedInput(archive.name, isSystemError ? error : 'this zip archive is cut off or damaged, or is none')];
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

async function membersOf(zip: ZipFile): Promise<Member[]> {
  const members: Member[] = [];
  for await (const entry of zip.eachEntry()) {
    const name = nameOf(entry);
    const isSkipped = name.split('/').some((segment) => !/^\.\.?$/.test(segment) && isAlwaysSkipped(segment));
    if (!name.endsWith('/') && !isSkipped) members.push({ name, entry });
  }
  return members.sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Many programs write a name in UTF-8 without setting the flag for it. */
function nameOf({ generalPurposeBitFlag, fileNameRaw, extraFields }: Entry): string {
  const utf8Flag = fileNameRaw.toString().includes('\uFFFD') ? 0 : 0x800;
  return getFileNameLowLevel(generalPurposeBitFlag | utf8Flag, fileNameRaw, extraFields, false);
}

async function inputFileOf(archive: InputFile, zip: ZipFile, member: Member): Promise<InputFile> {
  const { entry } = member;
  const name = `${archive.name}/${member.name}`;
  if (entry.isEncrypted()) return failedInput(name, 'this member is encrypted; unpack the archive');
  if (entry.compressionMethod !== STORED && entry.compressionMethod !== DEFLATED) {
    return failedInput(name, `this member has compression method ${entry.compressionMethod}; unpack the archive`);
  }
  const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
  const path = archive.path!;
  return { name, path: `${path}/${member.name}`, archive: path, open: () => contentOf(path, fileDataStart, entry) };
}

/** The content is read here and not by yauzl, which checks no CRC and would keep the archive open meanwhile. */
async function* contentOf(path: string, start: number, entry: Entry): Chunks {
  const stored = chunksOfFile(path, start, start + entry.compressedSize);
  const reader = new ByteReader(stored, 'zip');
  let crc = 0;
  try {
    for await (const chunk of entry.compressionMethod === DEFLATED ? inflate(reader) : stored) {
      crc = crc32(chunk, crc);
      yield chunk;
    }
  } finally {
    reader.close();
  }
  if (crc !== entry.crc32) throw damaged('zip', 'wrong checksum');
}
