import { fstatSync, readdirSync, readlinkSync, realpathSync, statSync, type Dirent, type Stats } from 'node:fs';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import { percentEncode } from '../syntax/percent';
import { UTF8 } from './codecs';

export const STDOUT = 1;
export const STDERR = 2;

const MAX_LINKS = 40;
const DESCRIPTOR_FOLDER = /^\/(?:dev|proc\/\d+(?:\/task\/\d+)?)\/fd$/;

/**
 * A path as `node:fs` must be given it. A file name need not be UTF-8; in our paths, as in our text, each byte
 * that is not is a lone surrogate.
 */
export function systemPath(path: string): string | Buffer {
  return path.isWellFormed() ? path : UTF8.encode!(path);
}

function decodedPath(bytes: Buffer): string {
  const decode = UTF8.decoder();
  return decode(bytes) + decode();
}

/** The way from a folder to a path, with forward slashes on every system. */
export function posixPath(folder: string, path: string): string {
  return relative(folder, path).split(sep).join('/');
}

export function realPath(path: string): string {
  return decodedPath(realpathSync.native(systemPath(path), 'buffer'));
}

/** A folder's entries, sorted by name. */
export function readFolder(path: string): Dirent[] {
  const entries = readdirSync(systemPath(path), { withFileTypes: true, encoding: 'buffer' });
  return entries
    .map((entry) => Object.assign(entry as unknown as Dirent, { name: decodedPath(entry.name) }))
    .sort((a, b) => (a.name < b.name ? -1 : 1));
}

/** Of a path or a file descriptor. Whatever keeps it from being examined will show, with its reason, when it is used. */
export function statsOf(file: string | number | undefined): Stats | undefined {
  try {
    if (file === undefined) return undefined;
    return typeof file === 'number' ? fstatSync(file) : statSync(systemPath(file));
  } catch {
    return undefined;
  }
}

/** Whether a path is surely not there. A file in a folder that cannot be read may be, and so may a member of an archive. */
export function isGone(path: string): boolean {
  try {
    if (statSync(systemPath(path), { throwIfNoEntry: false })) return false;
  } catch {
    return false;
  }
  const parent = dirname(path);
  return parent !== path && (statsOf(parent)?.isDirectory() ?? isGone(parent));
}

/** The descriptor or path behind a stream, if it has one as the streams of `node:fs` and `process` do. */
export function fileBehind(stream: object): string | number | undefined {
  const { fd, path } = stream as { fd?: unknown; path?: unknown };
  if (typeof fd === 'number') return fd;
  if (Buffer.isBuffer(path)) return decodedPath(path);
  return typeof path === 'string' ? path : undefined;
}

export function isSameRegularFile(a: Stats | undefined, b: Stats | undefined): boolean {
  return a?.isFile() === true && a.ino === b?.ino && a.dev === b.dev;
}

/**
 * The open descriptor that a path such as `/dev/stdin` or `/dev/fd/3` stands for. Such a path names a stream,
 * even when the shell has connected that to a regular file.
 */
export function descriptorNamedBy(path: string): number | undefined {
  try {
    for (let current = resolve(path), links = 0; links < MAX_LINKS; links++) {
      const folder = realpathSync.native(dirname(current));
      if (DESCRIPTOR_FOLDER.test(folder) && /^\d+$/.test(basename(current))) return Number(basename(current));
      current = resolve(folder, readlinkSync(current));
    }
  } catch {
    // The path does not exist, or the chain of links has ended at an ordinary file.
  }
  return undefined;
}

/** Whether this process has the file open. Windows cannot tell. */
export function isOpen(stats: Stats | undefined): boolean {
  if (!stats?.isFile() || !statsOf('/dev/fd')) return false;
  return readdirSync('/dev/fd').some((descriptor) => isSameRegularFile(stats, statsOf(Number(descriptor))));
}

/** A file's own URL. Node leaves some characters in it that no IRI may hold, so those are escaped here. */
export function fileUrlOf(path: string): string {
  return pathToFileURL(path).href.replace(/[[\]|^]/g, percentEncode);
}

/** Parentheses with no bar between them, which do not belong to an extended glob such as `@(a)`. */
const PLAIN_PARENTHESES = /(?<![\\@?*+!])\(([^()|]*)(?<!\\)\)/g;
const REGEXP_SYNTAX = /(?<!\\)[()|]/g;

/**
 * The globs to give picomatch for one that a user wrote. It reads parentheses as a regular expression does, so that
 * `old (2019)` would match "old 2019". Here they stand for themselves, and `(a|b)` is a choice as well.
 */
export function readingsOf(glob: string): string[] {
  return [...new Set([glob.replace(PLAIN_PARENTHESES, '\\($1\\)'), glob.replace(REGEXP_SYNTAX, '\\$&')])];
}
