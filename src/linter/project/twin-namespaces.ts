import { shown } from '../../syntax/password';
import { addTo } from '../../util/groups';
import type { Place } from '../diagnostic';
import { namespacesOf } from '../rules/vocabulary';
import { stemOf } from '../rules/vocabulary/namespaces';
import { differenceBetween, type Difference } from './likeness';
import type { Owners } from './ownership';
import { isExample, isVocabulary, type NamespaceUse, type ProjectIndex } from './project-index';
import type { Verdict, Verdicts } from './verdicts';

/** A name such as `name` is in many namespaces, and only this many of them are tried. */
const MAX_CANDIDATES = 20;
/** Two namespaces may share one name by chance. */
const MIN_SHARED_NAMES = 2;
/** A namespace that defines terms itself is the wrong one only beside one that defines this many times more. */
const MIN_SIZE_RATIO = 10;

/** Finds the namespaces that are nearly one of the project's, which has the terms that they lack. */
export function judgeNamespaces(index: ProjectIndex, owners: Owners, verdicts: Verdicts): void {
  const { namespaces } = index;
  const declarations = new Declarations(index);
  // The owned namespaces come first, so that they are among the candidates for a common name.
  const defining = index.definingNamespaces.sort(
    (a, b) => Number(owners.has(b.namespace)) - Number(owners.has(a.namespace)),
  );
  const byName = new Map<string, NamespaceUse[]>();
  for (const use of defining) {
    for (const name of use.defined.keys())
      if ((byName.get(name)?.length ?? 0) < MAX_CANDIDATES) addTo(byName, name, use);
  }

  function isTwin(written: NamespaceUse, meant: NamespaceUse, difference: Difference | undefined): boolean {
    // Examples that have nothing to do with each other share `example.org/`, with either scheme.
    if (difference === 'form') return !(isExample(meant) && !stemOf(meant.namespace).includes('/'));
    if (!(owners.has(meant.namespace) || isVocabulary(meant)) || declarations.areTogether(written, meant)) return false;
    if (![...written.used.keys()].some((name) => /\p{L}/u.test(name))) return false;
    if (difference === 'spelling') return true;
    // One prefix for two unlike namespaces is usually meant, unless one of them is the project's own.
    const isRelated = difference === 'version' || owners.has(meant.namespace);
    return isRelated && declarations.haveSamePrefix(written.namespace, meant.namespace);
  }

  for (const use of namespaces.values()) {
    const missing = [...use.used.keys()];
    if (use.defined.size > 0 || namespacesOf({}).withSameStem(use.namespace)) continue;
    const counts = new Map<NamespaceUse, number>();
    for (const each of missing.flatMap((name) => byName.get(name) ?? [])) counts.set(each, (counts.get(each) ?? 0) + 1);
    const differenceTo = (other: NamespaceUse): Difference | undefined =>
      differenceBetween(use.namespace, other.namespace, counts.get(other)! >= MIN_SHARED_NAMES);
    const [meant] =
      [...counts]
        .sort((a, b) => b[1] - a[1])
        .find(([each, count]) => count * 2 >= missing.length && isTwin(use, each, differenceTo(each))) ?? [];
    if (!meant) continue;
    // Where the project only describes another publisher's terms, or the two are not alike, either may be the wrong one.
    const isSure = owners.has(meant.namespace) && differenceTo(meant) !== undefined;
    const verdictOf = isSure ? twinVerdict : undecidedVerdict;
    verdicts.namespaces.set(use.namespace, verdictOf(use.namespace, meant.namespace, firstPlaceIn(meant)));
  }

  const ownedByStem = new Map(
    defining
      .filter(({ namespace }) => owners.has(namespace))
      .reverse()
      .map((use) => [stemOf(use.namespace), use]),
  );
  for (const use of defining) {
    const meant = ownedByStem.get(stemOf(use.namespace));
    if (meant && isStrayModule(use, meant, declarations))
      verdicts.namespaces.set(use.namespace, twinVerdict(use.namespace, meant.namespace, firstPlaceIn(meant)));
  }
  // A namespace that is only declared or stated has no names to go by, so it must differ in nothing but its form.
  const verdictOnUnused = (namespace: string): Verdict | undefined => {
    const meant = ownedByStem.get(stemOf(namespace));
    const isUnused = !namespaces.has(namespace) && !namespacesOf({}).withSameStem(namespace);
    return meant && isUnused ? twinVerdict(namespace, meant.namespace, firstPlaceIn(meant)) : undefined;
  };
  for (const { statedNamespaces, prefixes } of index.contributions) {
    for (const namespace of prefixes.keys()) {
      // Without its delimiter, a prefix may stand for the ontology itself.
      const verdict = /[#/]$/.test(namespace) ? verdictOnUnused(namespace) : undefined;
      if (verdict && !prefixes.has(verdict.meant!) && declarations.haveSamePrefix(namespace, verdict.meant!))
        verdicts.namespaces.set(namespace, verdict);
    }
    for (const { namespace, anchor, isOwn } of statedNamespaces) {
      const verdict = isOwn ? undefined : (verdicts.namespaces.get(namespace) ?? verdictOnUnused(namespace));
      if (verdict && anchor) verdicts.placed.push({ ...verdict, code: 'INCONSISTENT_NAMESPACE', ...anchor });
    }
  }
}

/**
 * A module with the wrong scheme defines a few terms of its own, or only annotates the others, as a translation does.
 * An earlier edition would declare the same terms again.
 */
function isStrayModule(written: NamespaceUse, meant: NamespaceUse, declarations: Declarations): boolean {
  const repeated = [...written.defined.keys()].filter((name) => meant.defined.has(name));
  const isMostlyRepeated = repeated.length * 2 > written.defined.size;
  const isTranslation = written.typed.size === 0 && repeated.every((name) => meant.typed.has(name));
  const isSmall = written.defined.size * MIN_SIZE_RATIO <= meant.defined.size;
  return (
    (isMostlyRepeated ? isTranslation : isSmall) &&
    declarations.haveSamePrefix(written.namespace, meant.namespace) &&
    !declarations.areTogether(written, meant)
  );
}

export function twinVerdict(written: string, meant: string, related: Place): Verdict {
  return { message: `the project defines its terms in ${shown(meant)}, not in ${shown(written)}`, meant, related };
}

function undecidedVerdict(written: string, other: string, related: Place): Verdict {
  const message = `the project describes these terms in ${shown(other)}, not in ${shown(written)}; correct whichever is wrong`;
  return { message, related };
}

export function firstPlaceIn({ defined }: NamespaceUse): Place {
  return defined.values().next().value!;
}

/** Which files declare each namespace, and under which prefixes. */
class Declarations {
  readonly #byNamespace = new Map<string, ReadonlyMap<string, ReadonlySet<string>>[]>();

  constructor(index: ProjectIndex) {
    for (const { prefixes } of index.contributions)
      for (const namespace of prefixes.keys()) addTo(this.#byNamespace, namespace, prefixes);
  }

  /** A file that declares both namespaces maps one to the other, and so means them both. */
  areTogether(a: NamespaceUse, b: NamespaceUse): boolean {
    return this.#byNamespace.get(a.namespace)?.some((prefixes) => prefixes.has(b.namespace)) === true;
  }

  /** The default prefix and numbered ones such as `ns1` say nothing of what was meant. */
  haveSamePrefix(a: string, b: string): boolean {
    const prefixesOf = (namespace: string): string[] =>
      (this.#byNamespace.get(namespace) ?? []).flatMap((each) => [...each.get(namespace)!]);
    const others = new Set(prefixesOf(b));
    return prefixesOf(a).some((prefix) => others.has(prefix) && !/^(?:|ns\d*|j\.\d+|ex\w*|eg|base|this)$/.test(prefix));
  }
}
