import { stemOf } from '../rules/vocabulary/namespaces';
import { editsBetween, spellingOf, typoDistance } from '../rules/vocabulary/spelling';

/** How two namespaces or ontology IRIs differ. `form` is the scheme, "www.", letter case or the last "/" or "#". */
export type Difference = 'form' | 'spelling' | 'version';

const VERSION = /^v?\d[\d._-]*$/;

/**
 * Gives `undefined` unless the two are nearly the same. A short word such as `def` is one letter from many others, so that
 * letter counts as a typo only with `sharesNames`, which says that the two have several names in common.
 */
export function differenceBetween(written: string, known: string, sharesNames = false): Difference | undefined {
  const [a, b] = [written, known].map((iri) => stemOf(iri).split('/')) as [string[], string[]];
  if (a.join() === b.join()) return 'form';
  const withoutVersions = (segments: string[]): string => segments.filter((each) => !VERSION.test(each)).join();
  if (withoutVersions(a) === withoutVersions(b)) return 'version';
  const changed = a.flatMap((segment, index) => (segment === b[index] ? [] : index));
  if (a.length !== b.length || changed.length > 1) return undefined;
  const [x, y] = [spellingOf(a[changed[0]!]!), spellingOf(b[changed[0]!]!)];
  const isOneLetter = sharesNames && !/\d/.test(x.name + y.name) && editsBetween(x.letters, y.letters, 1) <= 1;
  return isOneLetter || typoDistance(x, y) !== Infinity ? 'spelling' : undefined;
}
