import { judgeEditions } from './editions';
import { ownersIn } from './ownership';
import type { ProjectIndex } from './project-index';
import { judgeHeaders } from './stray-headers';
import { judgeNamespaces } from './twin-namespaces';
import { judgeTerms } from './undefined-terms';
import { noVerdicts, type Verdicts } from './verdicts';

/** Works out what is wrong in a project. `unindexed` names its RDF files that are not in the index. */
export function judge(index: ProjectIndex, unindexed?: ReadonlySet<string>): Verdicts {
  const verdicts = { ...noVerdicts(unindexed), retiredFiles: index.retiredFiles };
  const owners = ownersIn(index);
  judgeNamespaces(index, owners, verdicts);
  judgeTerms(index, owners, verdicts);
  judgeHeaders(index, verdicts);
  judgeEditions(index, owners, verdicts);
  const [file] = verdicts.unindexed;
  if (file !== undefined && verdicts.owned.size > 0) {
    const message =
      "this data is not indexed, so of the project's undefined terms only properties and near misses are reported";
    verdicts.notes.push({ file, message });
  }
  return verdicts;
}
