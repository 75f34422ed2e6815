import { fileURLToPath } from 'node:url';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { statsOf } from '../io/paths';
import { decodeComponent } from '../syntax/percent';

/** One version of a document, as plain data that can go to another thread. */
export interface Snapshot {
  /** Its name in findings, which for a file is its path. */
  readonly name: string;
  /** A document that is not a file on this machine has none. */
  readonly path: string | undefined;
  /** The folders that are open in the editor. */
  readonly workspaceFolders: readonly string[];
  readonly text: string;
  /** The editor's name for the document's language, such as `turtle`. */
  readonly languageId: string;
}

/** The document that a task is about. A task that reads the workspace gets the other open documents too. */
export interface View {
  readonly current: Snapshot;
  readonly others: readonly Snapshot[];
}

export function snapshotOf(text: TextDocument, workspaceFolders: readonly string[]): Snapshot {
  const { uri, languageId } = text;
  const path = pathOf(uri);
  return { name: path ?? nameOfUri(uri), path, workspaceFolders, text: text.getText(), languageId };
}

/** A document that has not been saved yet, or that lies on another machine, has no path. */
export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

/**
 * Editors name documents like `untitled:a.ttl`, `git:/data/a.ttl?ref=HEAD` and `vscode-vfs://github/me/data/a.ttl`.
 * The scheme is kept, so that an old revision is not taken for the file itself.
 */
function nameOfUri(uri: string): string {
  const name = uri.replace(/[?#].*/s, '');
  return name.includes('://') ? name : decodeComponent(name);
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
