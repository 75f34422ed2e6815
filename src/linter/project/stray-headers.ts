import { shown } from '../../syntax/password';
import type { Contribution } from './contribution';
import { differenceBetween } from './likeness';
import { ontologyStemOf } from './names';
import { mainNamespaceOf } from './ownership';
import type { ProjectIndex } from './project-index';
import { firstPlaceIn, twinVerdict } from './twin-namespaces';
import type { Verdict, Verdicts } from './verdicts';

/** Finds where a file disagrees with its own header, as it does after one of the two was copied or renamed. */
export function judgeHeaders(index: ProjectIndex, verdicts: Verdicts): void {
  const { contributions, namespaces } = index;
  const known = new Set(index.headerIris);
  const knownStems = new Set(
    [...known, ...index.definingNamespaces.map(({ namespace }) => namespace)].map(ontologyStemOf),
  );
  for (const contribution of contributions.filter(({ headers }) => headers.size === 1)) {
    const { file, headers, links, mentions, statedNamespaces } = contribution;
    const [header] = [...headers.keys()] as [string];

    // `rdfs:isDefinedBy` may as well name the namespace or a file, but `skos:inScheme` must name the scheme exactly.
    const unknown = [
      ...[...links.definedBy].filter((iri) => !knownStems.has(ontologyStemOf(iri))),
      ...[...links.inScheme].filter((iri) => !known.has(iri)),
    ].filter((iri) => differenceBetween(iri, header) && index.definitionsOf(iri).length === 0);
    const strays = new Set([...unknown, ...(links.definedBy.has(header) ? [] : otherVersionsOf(header, links))]);
    const verdictOn = (iri: string): Verdict => ({
      message: `this file's header declares ${shown(header)}, not ${shown(iri)}`,
      meant: header,
      related: mentions.get(header)?.first,
    });
    if (strays.size > 0) verdicts.headerLinks.set(file, new Map(Array.from(strays, (iri) => [iri, verdictOn(iri)])));

    const stated = statedNamespaces.find(({ isOwn }) => isOwn);
    if (!stated?.anchor || namespaces.get(stated.namespace)?.defined.size) continue;
    const main = mainNamespaceOf(contribution);
    if (!main || !differenceBetween(stated.namespace, main)) continue;
    const verdict = twinVerdict(stated.namespace, main, firstPlaceIn(namespaces.get(main)!));
    verdicts.placed.push({ ...verdict, code: 'INCONSISTENT_NAMESPACE', ...stated.anchor });
  }
}

/** A file that was copied for a new version says that its terms are defined by the old one, unless it imports that. */
function otherVersionsOf(header: string, links: Contribution['links']): string[] {
  const withoutNumbers = (iri: string): string => iri.replace(/\d+/g, '0');
  return [...links.definedBy].filter(
    (iri) =>
      withoutNumbers(iri) === withoutNumbers(header) &&
      differenceBetween(iri, header) === 'version' &&
      !links.import.has(iri) &&
      !links.version.has(iri),
  );
}
