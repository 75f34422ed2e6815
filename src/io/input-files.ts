/* eslint-disable @typescript-eslint/no-require-imports -- globs and archives are seldom met, so they load on demand */
import { resolve } from 'node:path';
import { isEnforcedKind } from '../formats/detect/folder';
import { formatOfName } from '../formats/detect/names';
import { filesInFolder, isArchive, isWorkbook, type FindOptions } from './folder';
import {
  failedInput,
  inputFileAt,
  inputStream,
  standardInput,
  statsOfInput,
  type InputFile,
  type NamedStream,
} from './input-file';
import { isSameRegularFile, realPath, statsOf } from './paths';

export type { FindOptions } from './folder';
export type { InputFile, NamedStream } from './input-file';

/** A file, folder or glob; `-` for standard input; or a stream. */
export type Input = string | AsyncIterable<Uint8Array | string> | NamedStream;

/** The files in the order given, a folder's sorted by name, and none twice. An archive is still one file here. */
export function* findInputFiles(inputs: readonly Input[], options: FindOptions): Generator<InputFile, void, void> {
  const seen = new Set<string>();
  const isOutput = (inputFile: InputFile): boolean =>
    options.outputs?.some((each) => isSameRegularFile(each, statsOfInput(inputFile))) === true;
  const all = inputs.flatMap((input) => expand(input, options));
  // If nothing else is left, the shell has most likely emptied the input, which must not pass as a clean run.
  if (all.length > 0 && all.every(isOutput)) {
    return yield failedInput(all[0]!.name, 'the output goes to the input itself; send it to another file');
  }
  const named = new Set(all.filter(({ isFromFolder }) => !isFromFolder).map(identityOf));
  for (const inputFile of all) {
    if (isOutput(inputFile)) {
      options.note(inputFile.name, 'passed over, as this run writes to it', 'passed-over');
      continue;
    }
    const identity = inputFile.streamSource === 0 ? '-' : identityOf(inputFile);
    // A file that would only be advisory in its folder is left to its turn as a named one.
    const isAdvisory = inputFile.isFromFolder && !isEnforcedKind(inputFile.name, formatOfName(inputFile.name));
    if (isAdvisory && identity !== undefined && named.has(identity)) continue;
    if (identity === undefined || !seen.has(identity)) yield inputFile;
    if (identity !== undefined) seen.add(identity);
  }
}

/** Puts the members of each archive, and the sheets of each workbook, in its place. */
export async function* withArchiveMembers(
  inputFiles: Iterable<InputFile> | AsyncIterable<InputFile>,
  options: FindOptions,
): AsyncGenerator<InputFile> {
  for await (const inputFile of inputFiles) {
    const files =
      inputFile.stats && isArchive(inputFile.name)
        ? (require('./archive') as typeof import('./archive')).filesInArchive(inputFile, options)
        : [inputFile];
    for await (const file of files) {
      if (file.sheet || !isWorkbook(file.name, options)) yield file;
      else yield* await (require('./workbook') as typeof import('./workbook')).sheetsOf(file, options);
    }
  }
}

function identityOf({ path, stats }: InputFile): string | undefined {
  if (!stats || path === undefined) return undefined;
  try {
    return realPath(path);
  } catch {
    // The file has gone since it was found, which is reported when it is opened.
    return resolve(path);
  }
}

function expand(input: Input, options: FindOptions): InputFile[] {
  if (input === '-') return [standardInput()];
  if (typeof input !== 'string') {
    return [inputStream(Symbol.asyncIterator in input ? { name: '<stream>', stream: input } : input)];
  }
  const stats = statsOf(input);
  if (stats) return stats.isDirectory() ? filesInFolder(input, options) : [inputFileAt(input)];
  if (/^[a-z]+:\/\//i.test(input)) {
    return [failedInput(input, 'nothing is fetched from a network; to check one IRI, use "iri-lint show"')];
  }
  if (!/[*?[{]/.test(input)) return [inputFileAt(input)];
  return (require('./glob') as typeof import('./glob')).filesMatching(input, options);
}
