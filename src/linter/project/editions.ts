import { vocabulariesOf } from '../rules/vocabulary';
import { definedIn, type Owners } from './ownership';
import type { ProjectIndex } from './project-index';
import { MAX_UNDEFINED_TERMS } from './undefined-terms';
import type { Verdicts } from './verdicts';

/**
 * Finds the terms that a file describes as part of a well-known vocabulary, in an edition that our table does not know.
 * Either the file is that vocabulary's own ontology, or it has too many new terms for them to be slips.
 */
export function judgeEditions(index: ProjectIndex, owners: Owners, verdicts: Verdicts): void {
  for (const contribution of index.contributions) {
    if (contribution.headers.size === 0) continue;
    for (const [namespace, names] of definedIn(contribution)) {
      const wellKnown = vocabulariesOf({}).termOf(`${namespace}a`)?.vocabulary;
      if (wellKnown?.facts.namespace !== namespace) continue;
      const added = names.filter(
        (name) => !wellKnown.has(name) && contribution.mentions.get(namespace + name)!.isDescribed,
      );
      if (added.length <= MAX_UNDEFINED_TERMS && !owners.get(namespace)?.includes(contribution)) continue;
      for (const name of added) verdicts.addedTerms.add(namespace + name);
    }
  }
}
