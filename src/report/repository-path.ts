import { realpathSync } from 'node:fs';
import * as nodePath from 'node:path';

/** What a path depends on. The tests stand in for Windows here. */
export interface FileSystem {
  readonly path: nodePath.PlatformPath;
  readonly realPath: (path: string) => string;
}

const THIS_SYSTEM: FileSystem = { path: nodePath, realPath: (path) => realpathSync.native(path) };

/**
 * A file's path as GitHub knows it: from the working folder, with forward slashes, and with symbolic links resolved,
 * since the findings are in the lines of the link's target. For a file outside that folder it is `undefined`.
 */
export function repositoryPath(file: string, { path, realPath }: FileSystem = THIS_SYSTEM): string | undefined {
  const folder = realPath('.');
  function within(target: string): string | undefined {
    const way = path.relative(folder, target);
    const segments = way.split(path.sep);
    // On Windows, the way to another drive is an absolute path.
    return segments[0] === '..' || path.isAbsolute(way) ? undefined : segments.join('/');
  }
  try {
    const resolved = within(realPath(file));
    // The store of git-annex is no part of what GitHub shows.
    if (resolved !== undefined && !resolved.startsWith('.git/')) return resolved;
  } catch {
    // A stream or a member of an archive has only a name.
  }
  return within(path.resolve(folder, file));
}

/** Remembers the last answer, as a file's findings come together and each answer costs system calls. */
export function oncePerFile(nameOf: (file: string) => string): (file: string) => string {
  let last: readonly [file: string, name: string] | undefined;
  return (file) => (last = last?.[0] === file ? last : [file, nameOf(file)])[1];
}
