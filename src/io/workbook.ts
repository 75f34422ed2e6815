// An xlsx file is a zip archive of XML parts, which name each other in lists of relationships (ECMA-376 part 2, §9.3).
import { posix } from 'node:path';
import { FatalInputError, PIECE_LENGTH, type OnNote } from '../formats/reader';
import type { StoredTable, Workbook } from '../formats/table/stored-table';
import {
  damagedWorkbook,
  PartReader,
  sharedStringsHandler,
  unescapedString,
  type PartHandler,
} from '../formats/xlsx/part';
import { Hyperlinks, SheetHandler } from '../formats/xlsx/sheet';
import { lazy } from '../util/lazy';
import { detached } from '../util/strings';
import { expansionLimitFor } from './archive';
import { isZip, notOfFormat, refuseKnownBinary } from './binary';
import { peek, release, slices } from './chunks';
import { compressionOf, decompressed } from './compression';
import { detectEncoding } from './encoding';
import type { FindOptions } from './folder';
import { failedInput, type InputFile, type Member } from './input-file';
import { holdWhole } from './random-access';
import { zipMembers } from './zip';

/** For each part whose content is held whole: the shared strings, the list of sheets, and a sheet's hyperlinks. */
const MAX_HELD_PART_LENGTH = 256 * 2 ** 20;
const HEAD_LENGTH = 512;

/** Puts a workbook's sheets in its place. A file that is no zip archive stays as it is, and goes by its content. */
export async function sheetsOf(file: InputFile, { isExcluded }: FindOptions): Promise<InputFile[]> {
  const isFromFolder = file.isFromFolder === true;
  try {
    let [head, content] = await peek(file.open(), HEAD_LENGTH);
    const compression = file.isStream ? undefined : compressionOf(head);
    if (compression) [head, content] = await peek(decompressed(content, compression), HEAD_LENGTH);
    if (!isZip(head) && file.isStream) return [{ ...file, open: () => content }];
    const isHeld = isZip(head) && (compression !== undefined || !file.stats);
    if (!isHeld) release(content);
    if (!isZip(head)) return [file];
    const zip = isHeld ? await holdWhole(content, 'a workbook') : file.path!;
    const parts = await Parts.of(zip, typeof zip === 'string' ? file.stats!.size : zip.length);
    // An OpenDocument file has a message of its own.
    if (parts.has('mimetype')) refuseKnownBinary(head);
    const all = await tablesOf(parts);
    const sheets = all.filter(({ name }) => file.path === undefined || !isExcluded(`${file.path}/${name}`, false));
    const workbook: Workbook = { columnsFound: new Set() };
    return sheets.map(({ name, cells }) => ({
      ...failedInput(`${file.name}/${name}`, 'a sheet has no bytes of its own'),
      ...(file.path !== undefined && { path: `${file.path}/${name}`, archive: file.archive ?? file.path }),
      isFromFolder,
      // A sheet may be named like a file of another kind, such as "export.csv".
      isFromAdvisoryArchive: isFromFolder,
      sheet: (workbook.lastSheet = { cells, workbook }),
    }));
  } catch (error) {
    return [{ ...failedInput(file.name, error), isFromFolder }];
  }
}

interface Relationship {
  readonly id: string;
  /** The last segment of its type, which the two editions of the format have in common. */
  readonly type: string;
  /** The path of a part, or where a hyperlink leads. */
  readonly target: string;
}

const relationshipsPathOf = (path: string): string =>
  posix.join(posix.dirname(path), '_rels', `${posix.basename(path)}.rels`);

/** The names of parts are compared without regard to case, and some programs write them with backslashes. */
const keyOf = (path: string): string => path.replaceAll('\\', '/').replace(/^\//, '').toLowerCase();

class Parts {
  private constructor(private readonly members: ReadonlyMap<string, Member>) {}

  static async of(zip: string | Buffer, size: number): Promise<Parts> {
    const members = new Map<string, Member>();
    for await (const member of zipMembers(zip, expansionLimitFor(size))) {
      members.set(keyOf(member.name), member);
    }
    return new Parts(members);
  }

  has(path: string): boolean {
    return this.members.has(keyOf(path));
  }

  /** Gives a part to a handler, and yields after each piece of it. `held` names its content if the handler keeps that. */
  async *stream(path: string, handler: PartHandler, held?: string): AsyncGenerator<void> {
    const member = this.members.get(keyOf(path));
    if (!member) throw damagedWorkbook('a part is missing');
    function checkLength(length: number): void {
      if (held === undefined || length <= MAX_HELD_PART_LENGTH) return;
      const limit = `${MAX_HELD_PART_LENGTH / 2 ** 20} MB of XML`;
      throw new FatalInputError(`${held} are held whole, up to ${limit}; save the sheets as CSV`);
    }
    checkLength(member.statedSize);
    const [head, content] = await peek(member.open(), HEAD_LENGTH);
    try {
      const { codec, bomLength } = detectEncoding(head);
      const decode = codec.decoder();
      const reader = new PartReader(path, handler);
      let length = 0;
      for await (const chunk of content) {
        const bytes = chunk.subarray(Math.max(0, bomLength - length));
        checkLength((length += chunk.length));
        for (const piece of slices(bytes, PIECE_LENGTH)) yield reader.push(decode(piece));
      }
      yield reader.push(decode(), true);
    } finally {
      release(content);
    }
  }

  async read(path: string, held: string | undefined, handler: PartHandler): Promise<void> {
    const pieces = this.stream(path, handler, held);
    while (!(await pieces.next()).done);
  }

  /** Those of the part at this path, or of the whole package if the path is empty. */
  async relationshipsOf(path: string): Promise<Relationship[]> {
    const found: Relationship[] = [];
    if (!this.has(relationshipsPathOf(path))) return found;
    await this.read(relationshipsPathOf(path), "a sheet's hyperlinks", {
      open(name, attribute) {
        if (name !== 'Relationship') return;
        const [id = '', type = '', target = ''] = ['Id', 'Type', 'Target'].map((each) => attribute(each));
        const isLink = type.endsWith('/hyperlink');
        found.push({
          id: detached(id),
          type: detached(posix.basename(type)),
          target: detached(isLink ? target : posix.resolve('/', posix.dirname(path), target).slice(1)),
        });
      },
    });
    return found;
  }
}

/** The sheets of cells in the order of their tabs, hidden ones too. */
async function tablesOf(parts: Parts): Promise<{ name: string; cells: StoredTable['cells'] }[]> {
  const path = (await parts.relationshipsOf('')).find(({ type }) => type === 'officeDocument')?.target;
  if (path?.endsWith('.bin')) throw new FatalInputError('this is a binary workbook (.xlsb); save it as .xlsx or CSV');
  if (path === undefined) throw notOfFormat('xlsx');
  const relationships = await parts.relationshipsOf(path);
  const strings = lazy(async () => {
    const found: string[] = [];
    const part = relationships.find(({ type }) => type === 'sharedStrings')?.target;
    if (part && parts.has(part)) await parts.read(part, "a workbook's strings", sharedStringsHandler(found));
    return found;
  });

  const byId = new Map(relationships.map((each) => [each.id, each]));
  const tables: { name: string; cells: StoredTable['cells'] }[] = [];
  await parts.read(path, "a workbook's names", {
    open(element, attribute, parent) {
      if (parent === undefined && element !== 'workbook') {
        throw new FatalInputError('this Office document is not a workbook');
      }
      if (element !== 'sheet' || parent !== 'sheets') return;
      const part = byId.get(attribute('id') ?? '');
      // A sheet without a part is an empty module of macros.
      if (!part && attribute('id')) throw damagedWorkbook('a sheet is missing');
      if (part?.type !== 'worksheet') return;
      const name = unescapedString(attribute('name') ?? '');
      tables.push({ name, cells: cellsOf(parts, part.target, strings) });
    },
  });
  if (tables.length === 0) throw new FatalInputError('this workbook has no sheet of cells');
  return tables;
}

function cellsOf(parts: Parts, path: string, strings: () => Promise<string[]>): StoredTable['cells'] {
  /** The links are found once for all the readings of a sheet, and are let go after the one that reaches its end. */
  let links: Hyperlinks | undefined;
  return async function* (_, note) {
    links ??= await hyperlinksOf(parts, path, note);
    const sheet = new SheetHandler(await strings(), links, note);
    const pieces = parts.stream(path, sheet);
    try {
      while (!(await pieces.next()).done) yield sheet.batch.splice(0);
      links = undefined;
    } finally {
      await pieces.return(undefined);
    }
  };
}

async function hyperlinksOf(parts: Parts, path: string, note: OnNote): Promise<Hyperlinks> {
  const targets = (await parts.relationshipsOf(path)).filter(({ type }) => type === 'hyperlink');
  const links = new Hyperlinks(new Map(targets.map(({ id, target }) => [id, target])), note);
  if (targets.length > 0) await parts.read(path, undefined, links);
  return links;
}
