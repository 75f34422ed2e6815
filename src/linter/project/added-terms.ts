import { wellKnownVocabularyAt } from '../rules/vocabulary';
import { definedIn, type Owners } from './ownership';
import type { ProjectIndex } from './project-index';
import { MAX_UNDEFINED_TERMS } from './undefined-terms';
import type { Verdicts } from './verdicts';

/**
 * Finds the terms that the project's files add to a vocabulary that is known from elsewhere: to one of the `listed`
 * namespaces, which come from the setting `vocabularies`, or to a well-known one of which they hold another edition.
 */
export function judgeAddedTerms(
  index: ProjectIndex,
  owners: Owners,
  listed: ReadonlySet<string>,
  verdicts: Verdicts,
): void {
  for (const contribution of index.contributions) {
    const { mentions, headers, typedTerms } = contribution;
    if (headers.size + typedTerms.size === 0) continue;
    for (const [namespace, names] of definedIn(contribution)) {
      const isOwner = owners.get(namespace)?.includes(contribution) === true;
      const isDescribed = (name: string): boolean => mentions.get(namespace + name)!.isDescribed;
      const wellKnown = wellKnownVocabularyAt(namespace);
      let added: string[] = [];
      if (wellKnown?.facts.namespace === namespace) {
        const unknown = names.filter((name) => !wellKnown.has(name) && isDescribed(name));
        // Another ontology's few unknown terms are slips, but many are a copy of a draft.
        if (isOwner || (headers.size > 0 && unknown.length > MAX_UNDEFINED_TERMS)) added = unknown;
      } else if (listed.has(namespace)) {
        added = names.filter((name) => isOwner || (typedTerms.has(namespace + name) && isDescribed(name)));
      }
      for (const name of added) verdicts.addedTerms.add(namespace + name);
    }
  }
}
