/* eslint-disable @typescript-eslint/no-require-imports -- each kind of archive loads when it is met */
import { isEnforcedKind } from '../formats/detect/folder';
import { FatalInputError } from '../formats/reader';
import { archiveKindOf, isAlwaysSkipped, isArchive, isBroughtIn, skippedFilesNote, type FindOptions } from './folder';
import { failedInput, type InputFile, type Member, type OnExpansion } from './input-file';

/** An archive may expand to this many bytes, or to `MAX_EXPANSION_RATIO` times its size if that is more. */
const MAX_EXPANSION = 2 ** 30;
const MAX_EXPANSION_RATIO = 200;

/** The members that may be data. An archive is like a folder, except that its only member is read like a named file. */
export async function* filesInArchive(archive: InputFile, options: FindOptions): AsyncGenerator<InputFile, void, void> {
  const path = archive.path!;
  const isFromAdvisoryArchive = archive.isFromFolder === true && !isEnforcedKind(archive.name);
  let [chosen, skipped] = [0, 0];

  function* choose({ name, statedSize, open }: Member, isFromFolder: boolean): Generator<InputFile> {
    const member = { name: `${archive.name}/${name}`, path: `${path}/${name}`, archive: path, statedSize, open };
    if (isArchive(name))
      return options.note(member.name, 'passed over, as it is an archive in an archive', 'passed-over');
    if (isFromFolder && !isBroughtIn(member.path, options)) return void skipped++;
    chosen++;
    yield { ...member, isFromFolder, isFromAdvisoryArchive };
  }

  /** The first member waits until it is known whether it is the only one. */
  let first: Member | undefined;
  let isLikeFolder = archive.isFromFolder === true;
  let failure: InputFile | undefined;
  try {
    for await (const member of membersOf(archive, options)) {
      if (isHidden(member) || options.isExcluded(`${path}/${member.name}`, false)) continue;
      if (!isLikeFolder && !first) {
        first = member;
        continue;
      }
      if (first) yield* choose(first, true);
      [first, isLikeFolder] = [undefined, true];
      yield* choose(member, true);
    }
  } catch (error) {
    failure = { ...failedInput(archive.name, error), isFromFolder: archive.isFromFolder === true };
  }
  if (first) yield* choose(first, failure !== undefined);

  if (!failure && chosen === 0 && !archive.isFromFolder) {
    return yield failedInput(archive.name, 'this archive holds no file with the extension of a known format');
  }
  if (skipped > 0) options.note(archive.name, skippedFilesNote(skipped), 'unknown-extensions');
  if (failure) yield failure;
}

/** Refuses an archive of this size if it expands too far. */
export function expansionLimitFor(size: number): OnExpansion {
  return (bytes) => {
    if (bytes <= Math.max(MAX_EXPANSION, MAX_EXPANSION_RATIO * size)) return;
    const limit = `${MAX_EXPANSION / 2 ** 30} GB and ${MAX_EXPANSION_RATIO} times its size`;
    throw new FatalInputError(`this archive expands to more than ${limit}; if you trust it, unpack it`);
  };
}

function membersOf({ name, path, stats }: InputFile, { note }: FindOptions): AsyncIterable<Member> {
  const onExpansion = expansionLimitFor(stats!.size);
  if (archiveKindOf(name) === 'zip') return (require('./zip') as typeof import('./zip')).zipMembers(path!, onExpansion);
  const onPassedOver = (message: string): void => note(name, message, 'passed-over');
  return (require('./tar') as typeof import('./tar')).tarMembers(path!, onExpansion, onPassedOver);
}

function isHidden({ name }: Member): boolean {
  return name.split('/').some((segment) => !/^\.\.?$/.test(segment) && isAlwaysSkipped(segment));
}
