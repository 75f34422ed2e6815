import { statsOf } from '../io/paths';

/** Where a document lies. */
export interface Location {
  readonly uri: string;
  /** A document that is not a file on this machine has none. */
  readonly path: string | undefined;
  /** The folders that are open in the editor. */
  readonly workspaceFolders: readonly string[];
}

/** One version of a document, as plain data that can go to another thread. */
export interface Snapshot extends Location {
  readonly text: string;
  /** The editor's name for the document's language, such as `turtle`. */
  readonly languageId: string;
}

/** For each path, its stamp at some earlier time. */
export type FileStamps = ReadonlyMap<string, string>;

/** A string that changes whenever the file does. It is empty while there is no such file. */
export function stampOf(path: string): string {
  const stats = statsOf(path);
  return stats ? `${stats.ino} ${stats.size} ${stats.ctimeMs}` : '';
}

export function haveChanged(stamps: FileStamps): boolean {
  return [...stamps].some(([path, stamp]) => stampOf(path) !== stamp);
}
