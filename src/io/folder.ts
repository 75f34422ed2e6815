import type { Stats } from 'node:fs';
import { basename, join } from 'node:path';
import type { InputFormat } from '../formats';
import { isEnforcedKind, mayBeData } from '../formats/detect/folder';
import { extensionOf, formatOfName } from '../formats/detect/names';
import type { NoteTopic } from '../formats/reader';
import { plural } from '../util/describe';
import type { GitIgnore } from './gitignore';
import { failedInput, inputFileAt, type InputFile } from './input-file';
import { readFolder, realPath, statsOf } from './paths';

export interface FindOptions {
  /** A folder is excluded only if everything in it is. */
  readonly isExcluded: (path: string, isFolder: boolean) => boolean;
  /** Whether an override states the format of this file. */
  readonly hasOwnFormat?: (path: string) => boolean;
  /** The format that is stated for every file of the run. */
  readonly inputFormat?: InputFormat | undefined;
  /** The format that is stated for this file, in whatever way. */
  readonly statedFormatOf?: (path: string) => InputFormat | undefined;
  /** The files that the run writes. Reading one would never end, since its findings would be added to it. */
  readonly outputs?: readonly (Stats | undefined)[];
  readonly followsGitignore?: boolean;
  readonly note: (name: string, message: string, topic: NoteTopic) => void;
}

export function archiveKindOf(name: string): 'zip' | 'tar' | undefined {
  if (/\.zip$/i.test(name)) return 'zip';
  return /^(?:tar|tgz|tbz2?|txz|tzst)$/.test(extensionOf(name)) ? 'tar' : undefined;
}

export function isArchive(name: string): boolean {
  return archiveKindOf(name) !== undefined;
}

export function isWorkbook(name: string, { statedFormatOf }: FindOptions): boolean {
  return (statedFormatOf?.(name) ?? formatOfName(name)) === 'xlsx';
}

/** Whether a folder or an archive brings in the file at this path. */
export function isBroughtIn(path: string, { hasOwnFormat, inputFormat }: FindOptions): boolean {
  if (hasOwnFormat?.(path)) return true;
  // With `--input-format csv`, a GeoJSON file beside the tables would be misread, and fail the job.
  if (inputFormat !== undefined && !isEnforcedKind(path)) return formatOfName(path) === inputFormat;
  return mayBeData(path) || isArchive(path);
}

/** Hidden files, installed packages, and the folder that macOS adds to an archive. */
export function isAlwaysSkipped(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules' || name === '__MACOSX';
}

export function skippedFilesNote(count: number): string {
  return `passed over ${plural(count, 'file')} without the extension of a known format`;
}

/** The files under a folder that may be data by their names. Symbolic links are followed, each folder once. */
export function filesInFolder(root: string, options: FindOptions): InputFile[] {
  const { isExcluded, followsGitignore, note } = options;
  const inputFiles: InputFile[] = [];
  const visited = new Set<string>();
  let skipped = 0;
  // Spark and others write one table as a folder with a name such as "events.parquet", so to name that is to name its parts.
  const isTable = formatOfName(basename(root)) === 'parquet';
  const folderOf = (path: string): string | undefined =>
    isTable && formatOfName(path) === 'parquet' ? undefined : root;

  function visit(folder: string, outerIgnore: GitIgnore | undefined): void {
    const real = realPath(folder);
    if (visited.has(real)) return;
    visited.add(real);
    const entries = readFolder(folder);
    const gitIgnore = outerIgnore?.within(folder);
    for (const entry of entries) {
      if (isAlwaysSkipped(entry.name)) continue;
      const path = join(folder, entry.name);
      // A broken link has no type. It is reported if it is named like data.
      const type = entry.isSymbolicLink() ? statsOf(path) : entry;
      const isFolder = type?.isDirectory() === true;
      if (isExcluded(path, isFolder) || gitIgnore?.ignores(path, entry.isDirectory())) continue;
      if (isFolder) tryToVisit(path, gitIgnore);
      else if (type?.isFile() !== false && isBroughtIn(path, options))
        inputFiles.push(inputFileAt(path, folderOf(path)));
      else skipped++;
    }
  }

  function tryToVisit(folder: string, outerIgnore: GitIgnore | undefined): void {
    try {
      visit(folder, outerIgnore);
    } catch (error) {
      inputFiles.push(failedInput(folder, error));
    }
  }

  tryToVisit(root, followsGitignore ? gitIgnoreAbove(root) : undefined);
  if (inputFiles.length === 0) {
    const exception = followsGitignore ? ', besides what .gitignore names' : '';
    return [failedInput(root, `this folder holds no file with the extension of a known format${exception}`)];
  }
  if (skipped > 0) note(root, skippedFilesNote(skipped), 'unknown-extensions');
  return inputFiles;
}

function gitIgnoreAbove(folder: string): GitIgnore {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- only a run without paths needs it
  return (require('./gitignore') as typeof import('./gitignore')).GitIgnore.above(folder);
}
