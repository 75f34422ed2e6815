import { WELL_KNOWN_VOCABULARIES } from '../../rules/suspicious/vocabularies.generated';
import type { ListedVocabulary } from '../rules/vocabulary/vocabularies';
import type { OwnVocabulary } from '../settings';
import type { Contribution } from './contribution';
import { ontologyStemOf } from './names';
import { definedIn, ownersIn } from './ownership';
import { ProjectIndex } from './project-index';
import { firstPlaceIn } from './twin-namespaces';

/**
 * The vocabularies that the files of one entry of the setting define.
 *
 * An ontology also describes a few terms that it borrows, and their namespaces must not count as complete. So the
 * namespaces are those that the files own or that lie under their ontologies' IRIs or, if there are none, those with the
 * most terms. Terms in a well-known namespace are kept too, as they can only extend it.
 */
export function vocabulariesIn(contributions: readonly Contribution[]): ListedVocabulary[] {
  const index = new ProjectIndex(contributions);
  const owners = ownersIn(index);
  const groups = index.definingNamespaces
    .filter(({ namespace }) => namespace.includes(':'))
    .map((use) => {
      const { namespace, defined } = use;
      return { namespace, terms: [...defined.keys()], file: (owners.get(namespace)?.[0] ?? firstPlaceIn(use)).file };
    });
  const candidates = groups.filter((group) => !isWellKnown(group));
  const under = new Set(contributions.flatMap(namespacesUnderHeader));
  const own = candidates.filter(({ namespace }) => owners.has(namespace) || under.has(namespace));
  return [...(own.length > 0 ? own : largest(candidates)), ...groups.filter(isWellKnown)];
}

/** The namespaces such as `ns/units#` that a file defines terms in, under its own ontology `ns`. */
function namespacesUnderHeader(contribution: Contribution): string[] {
  const [header] = contribution.headers.keys();
  if (header === undefined) return [];
  return [...definedIn(contribution).keys()].filter((each) =>
    ontologyStemOf(each).startsWith(`${ontologyStemOf(header)}/`),
  );
}

function isWellKnown({ namespace }: OwnVocabulary): boolean {
  return WELL_KNOWN_VOCABULARIES.some(({ namespaces }) => namespaces.includes(namespace));
}

function largest<T extends OwnVocabulary>(groups: readonly T[]): T[] {
  const most = groups.reduce((count, { terms }) => Math.max(count, terms.length), 0);
  return groups.filter(({ terms }) => terms.length * 2 > most);
}
