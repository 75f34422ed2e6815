import { hasDotSegment, removeDotSegments } from '../syntax/dot-segments';
import { hasScheme, join, joinAuthority, split, type Parts } from '../syntax/split';
import { commonPrefixLength } from '../util/edits';
import { merge, resolve } from './resolve';

/** The forms that `relativize` may use; combine them with `|`. The values are Jena's. */
export const Relativize = Object.freeze({
  /** `""` or `#fragment` */
  SAMEDOCUMENT: 1,
  /** `//host/path` */
  NETWORK: 2,
  /** `/path` */
  ABSOLUTE: 4,
  /** `name`, `folder/name` or `?query` */
  CHILD: 8,
  /** `../name` */
  PARENT: 16,
  /** `../../name` */
  GRANDPARENT: 32,
  /** Three or more `../` */
  ANCESTOR: 64,
} as const);

const { SAMEDOCUMENT, NETWORK, ABSOLUTE, CHILD, PARENT, GRANDPARENT, ANCESTOR } = Relativize;

export const DEFAULT_FORMS = SAMEDOCUMENT | ABSOLUTE | CHILD | PARENT | GRANDPARENT;

/** The inverse of https://www.rfc-editor.org/rfc/rfc3986#section-5.2: the first allowed form that resolves back. */
export function relativize(base: Parts, targetText: string, flags: number): string {
  const target = split(targetText);
  if (base.host === null || target.scheme !== base.scheme || hasDotSegment(target.path)) return targetText;
  for (const [form, reference] of candidates(base, target)) {
    if (flags & form && resolve(base, reference) === targetText) return reference;
  }
  return targetText;
}

function* candidates(base: Parts, target: Parts): Generator<[form: number, reference: string]> {
  const withPath = (path: string, query = target.query): string =>
    join({ scheme: null, userinfo: null, host: null, port: null, path, query, fragment: target.fragment });
  if (joinAuthority(base) === joinAuthority(target)) {
    yield [SAMEDOCUMENT, withPath('', null)];
    if (target.query !== null) yield [CHILD, withPath('')];
    const folder = removeDotSegments(merge(base, ''));
    const shared = folder.lastIndexOf('/', commonPrefixLength(folder, target.path) - 1) + 1;
    const fewestClimbs = folder.slice(shared).split('/').length - 1;
    // With a nearer form disallowed, a farther one still reaches the target, by naming folders again.
    for (let climbs = fewestClimbs, cut = shared; climbs <= Math.max(3, fewestClimbs); climbs++) {
      yield [[CHILD, PARENT, GRANDPARENT][climbs] ?? ANCESTOR, withPath(climb(climbs, target.path.slice(cut)))];
      if (cut <= 1) break;
      cut = folder.lastIndexOf('/', cut - 2) + 1;
    }
    yield [ABSOLUTE, withPath(target.path.startsWith('//') ? `/.${target.path}` : target.path)];
  }
  yield [NETWORK, join({ ...target, scheme: null })];
}

function climb(levels: number, rest: string): string {
  if (levels > 0) return rest === '' ? `${'../'.repeat(levels - 1)}..` : '../'.repeat(levels) + rest;
  if (rest === '') return '.';
  return rest.startsWith('/') || hasScheme(rest) ? `./${rest}` : rest;
}
