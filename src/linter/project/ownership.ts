import { addTo } from '../../util/groups';
import type { Contribution } from './contribution';
import { namespaceOf, ontologyStemOf } from './names';
import { isVocabulary, type ProjectIndex } from './project-index';

/** Many publishers share these hosts, so the first segments of the path are part of a publisher's address. */
const SHARED_SITE =
  /^(?:purl\.obolibrary\.org\/.*|purl\.org\/(?:net|ontology)\/[^/#]*|w3\.org\/(?:ns|\d+\/\d+|\d+)\/[^/#]*|(?:w3id\.org|purl\.org|data\.europa\.eu|[\w.-]*github[\w.-]*)\/[^/#]*)/;

/** For each namespace that the project claims, the documents that claim it. */
export type Owners = ReadonlyMap<string, readonly Contribution[]>;

/**
 * A document claims a namespace that is its ontology's or scheme's IRI, or that its header names as its own. It also
 * claims the one in which most of its definitions are, if that holds a vocabulary and is at its ontology's site.
 */
export function ownersIn(index: ProjectIndex): Owners {
  const { contributions, namespaces } = index;
  const present = new Set(index.headerIris.map(ontologyStemOf));
  const owners = new Map<string, Contribution[]>();
  const namedByAny = new Set<string>();
  const incomplete = new Set<string>();
  const byStem = new Map<string, string[]>();
  for (const { namespace } of index.definingNamespaces) addTo(byStem, ontologyStemOf(namespace), namespace);
  for (const contribution of contributions.filter(({ headers }) => headers.size > 0)) {
    const headers = [...contribution.headers.keys()];
    const stated = contribution.statedNamespaces.filter(({ isOwn }) => isOwn).map(({ namespace }) => namespace);
    const named = [...headers, ...stated].flatMap((iri) => byStem.get(ontologyStemOf(iri)) ?? []);
    for (const namespace of new Set(named)) {
      addTo(owners, namespace, contribution);
      namedByAny.add(namespace);
    }

    const main = mainNamespaceOf(contribution);
    if (main === undefined || named.includes(main) || !isVocabulary(namespaces.get(main)!)) continue;
    if (!headers.some((iri) => siteOf(iri) === siteOf(main))) continue;
    addTo(owners, main, contribution);
    // One module of a larger ontology adds to a namespace whose other terms are in the modules that it imports.
    const missing = [...contribution.links.import].filter((iri) => !present.has(ontologyStemOf(iri)));
    if (missing.some((iri) => siteOf(iri) === siteOf(main))) incomplete.add(main);
  }
  for (const namespace of incomplete) if (!namedByAny.has(namespace)) owners.delete(namespace);
  return owners;
}

/** The local names that a document defines, by namespace. */
export function definedIn({ mentions }: Contribution): Map<string, string[]> {
  const groups = new Map<string, string[]>();
  for (const [iri, { definition }] of mentions) {
    const namespace = definition ? namespaceOf(iri) : iri;
    if (namespace !== iri) addTo(groups, namespace, iri.slice(namespace.length));
  }
  return groups;
}

/** The namespace that has more than half of the terms that a document defines. */
export function mainNamespaceOf(contribution: Contribution): string | undefined {
  const counts = Array.from(definedIn(contribution), ([namespace, names]) => ({
    namespace,
    count: names.filter((name) => !contribution.headers.has(namespace + name)).length,
  }));
  const total = counts.reduce((sum, { count }) => sum + count, 0);
  return counts.find(({ count }) => count * 2 > total)?.namespace;
}

export function siteOf(iri: string): string {
  const address = iri.toLowerCase().replace(/^https?:\/\/(?:www\.)?/, '');
  return SHARED_SITE.exec(address)?.[0] ?? /^[^/#]*/.exec(address)![0];
}
