import type { OwnVocabulary } from '../settings';
import { judgeAddedTerms } from './added-terms';
import { ownersIn } from './ownership';
import type { ProjectIndex } from './project-index';
import { judgeHeaders } from './stray-headers';
import { judgeNamespaces } from './twin-namespaces';
import { judgeTerms } from './undefined-terms';
import { noVerdicts, type Verdicts } from './verdicts';

/**
 * Works out what is wrong in a project. `listed` has the vocabularies that the setting's files define, and `unindexed`
 * names the RDF files that are not in the index.
 */
export function judge(
  index: ProjectIndex,
  listed: readonly OwnVocabulary[],
  unindexed?: ReadonlySet<string>,
): Verdicts {
  const verdicts = { ...noVerdicts(unindexed), retiredFiles: index.retiredFiles };
  const owners = ownersIn(index);
  judgeNamespaces(index, owners, verdicts);
  judgeTerms(index, owners, verdicts);
  judgeHeaders(index, verdicts);
  judgeAddedTerms(index, owners, new Set(listed.map(({ namespace }) => namespace)), verdicts);
  const [file] = verdicts.unindexed;
  if (file !== undefined && verdicts.owned.size > 0) {
    const message =
      "this data is not indexed, so of the project's undefined terms only properties and near misses are reported";
    verdicts.notes.push({ file, message });
  }
  return verdicts;
}
