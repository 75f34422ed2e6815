import type { Dirent, readdirSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import type { FindOptions } from './folder';
import { failedInput, inputFileAt, type InputFile } from './input-file';
import { readingsOf, readFolder } from './paths';

// Its ES module declares `createRequire`, as does the line that users put at the top of a bundle for Node, and the two clash.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const { globSync } = require('tinyglobby') as typeof import('tinyglobby');

/** In a glob a backslash escapes, but on Windows, whose shells leave globs to the program, it separates folders. */
export function withSlashes(glob: string, separator: string = sep): string {
  return glob.replaceAll(separator, '/');
}

/** The files that a glob matches, and a failure for each folder that might hold some but cannot be read. */
export function filesMatching(glob: string, { isExcluded }: FindOptions): InputFile[] {
  const absolute = isAbsolute(glob);
  const failures: InputFile[] = [];

  // tinyglobby would skip in silence a folder that cannot be read, or whose name is not UTF-8.
  function read(folder: string): Dirent[] {
    try {
      return readFolder(folder);
    } catch (error) {
      const path = absolute ? resolve(folder) : relative('', folder) || '.';
      const isMissing = ['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code ?? '');
      if (!isMissing && !isExcluded(path, true)) failures.push(failedInput(path, error));
      return [];
    }
  }

  const fs = { readdirSync: read as unknown as typeof readdirSync };
  const paths = globSync(readingsOf(withSlashes(glob)), { expandDirectories: false, absolute, fs }).sort();
  const matches = paths.filter((path) => !isExcluded(path, false)).map((path) => inputFileAt(path));
  const inputFiles = [...failures, ...matches];
  return inputFiles.length > 0 ? inputFiles : [failedInput(glob, 'no file matches this pattern')];
}
