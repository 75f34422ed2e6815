import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { decodeComponent } from '../syntax/percent';
import type { InputFile } from './input-file';
import { realPath, statsOf } from './paths';
import { readTextFile } from './text-file';

/**
 * The text of the file that a document names by a relative reference. A document must not make us read any file on the
 * disk, so that file has to lie, with its links followed, in the folder being checked or in the working folder.
 */
export function readNearbyFile({ path, stats, folder }: InputFile, reference: string): string | undefined {
  if (path === undefined || !stats) return undefined;
  const target = nearbyPath(path, reference);
  if (!statsOf(target)?.isFile()) return undefined;
  const isAllowed = [folder ?? '.', '.'].some((root) => isWithin(realPath(root), realPath(target)));
  try {
    return isAllowed ? readTextFile(target) : undefined;
  } catch {
    // The document gets the warning for a context that is not loaded.
    return undefined;
  }
}

/** Where a relative reference in the file at `path` leads. */
export function nearbyPath(path: string, reference: string): string {
  return resolve(dirname(path), decodeComponent(reference.replace(/[?#].*/s, '')));
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}
