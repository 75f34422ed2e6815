import type picomatch from 'picomatch';
import { readingsOf, posixPath } from '../io/paths';

/** A folder matches only if everything in it does. */
export type PathMatcher = (path: string, isFolder?: boolean) => boolean;

/**
 * Matches paths against globs that count from `folder`. A glob without a slash matches a name in any folder,
 * one that matches a folder covers its files, and one that begins with `!` makes an exception.
 */
export function globMatcher(globs: readonly string[], folder: string): PathMatcher {
  if (globs.length === 0) return () => false;
  const exceptions = globs.filter((glob) => glob.startsWith('!')).map((glob) => rooted(glob.slice(1)));
  const isIncluded = matcherOf(globs.filter((glob) => !glob.startsWith('!')).map(rooted), '/**');
  const isExcepted = matcherOf(exceptions, '/**');
  const holdsException = matcherOf(exceptions.flatMap(foldersAbove));
  return (path, isFolder = false) => {
    // "**" does not cross "..", yet a bare name should match outside the folder too.
    const inFolder = posixPath(folder, path).replace(/\.\.\//g, '_/');
    return isIncluded(inFolder) && !isExcepted(inFolder) && !(isFolder && holdsException(inFolder));
  };
}

/** The glob as it applies from the top folder: a name may be at any depth, and `./a/b/` is `a/b`. */
function rooted(glob: string): string {
  const bare = glob.replace(/\/$/, '');
  return bare.includes('/') ? bare.replace(/^\.?\//, '') : `**/${bare}`;
}

/**
 * Globs for the folders on the way to an exception, which must be entered although they are excluded.
 * As in git, an exception that may be anywhere, such as `!keep.nt`, opens no excluded folder.
 */
function foldersAbove(glob: string): string[] {
  const slashes = Array.from(glob.matchAll(/\//g), ({ index }) => index);
  return slashes.map((index) => withBracesClosed(glob.slice(0, index))).filter((start) => start !== '**');
}

/** A glob may have been cut inside its braces, as `{a/b,c/d}` is at either slash. */
function withBracesClosed(start: string): string {
  const unclosed = start.split('{').length - start.split('}').length;
  return start + ',}'.repeat(Math.max(0, unclosed));
}

/** Matches any of the globs, with or without the suffix. */
function matcherOf(globs: readonly string[], suffix = ''): (path: string) => boolean {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- most runs have no globs
  const compile = require('picomatch') as typeof picomatch;
  const readings = globs.filter((glob) => glob !== '').flatMap(readingsOf);
  return compile([...new Set(readings.flatMap((glob) => [glob, glob + suffix]))], { dot: true });
}
