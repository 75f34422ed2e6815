// These rules look up what `project/judge.ts` has worked out from the index of the whole project.
import { formatOfName } from '../../formats/detect/names';
import type { Occurrence } from '../../formats/reader';
import type { ViolationCode } from '../../rules/codes.generated';
import { difference } from '../../util/edits';
import { detached } from '../../util/strings';
import { isPropertyPosition } from '../project/contribution';
import { namespaceOf } from '../project/names';
import { twinVerdict } from '../project/twin-namespaces';
import { nearMissesOf, undefinedVerdict, vocabularyOf } from '../project/undefined-terms';
import type { Verdict, Verdicts } from '../project/verdicts';
import type { LinterRule, Report } from './rule';
import { vocabulariesOf } from './vocabulary';
import { stemOf, variantsOf } from './vocabulary/namespaces';
import { isAttemptAtTerm, type Vocabulary } from './vocabulary/vocabulary';

const MAX_REMEMBERED = 10_000;
const CLASS_NAME = /^\p{Lu}\p{L}+$/u;

/** Finds a term of the project's own vocabulary that nothing defines. */
export const undefinedTerm: LinterRule = {
  code: 'UNDEFINED_TERM',
  judgesRdfTermsAnywhere: true,
  appliesTo: (_settings, _format, project) => project.terms.size + ownedForUnindexed(project).length > 0,
  matches: (_, project) => ({
    startsWith: [...new Set([...project.terms.keys()].map(namespaceOf)), ...ownedForUnindexed(project)],
  }),
  create({ settings, project, file }) {
    if (project.retiredFiles.has(file)) return () => undefined;
    const verdictOnUnindexed = project.unindexed.has(file) ? unindexedTermJudge(project) : undefined;
    return (occurrence) => {
      const { iri, role } = occurrence;
      if (role !== 'term') return undefined;
      const verdict = project.terms.get(iri) ?? verdictOnUnindexed?.(occurrence);
      // The setting `vocabularies` has the last word on the namespaces that it lists.
      const listed = verdict && vocabulariesOf(settings).termOf(iri)?.vocabulary;
      const name = iri.slice(namespaceOf(iri).length);
      return verdict && !listed?.has(name) ? { ...reportOf(verdict, iri), start: iri.length - name.length } : undefined;
    };
  },
};

/** Finds a namespace that is nearly one of the project's. */
export const inconsistentNamespace: LinterRule = {
  code: 'INCONSISTENT_NAMESPACE',
  judgesRdfTermsAnywhere: true,
  appliesTo: (_settings, _format, project) => project.namespaces.size + ownedForUnindexed(project).length > 0,
  matches: (_, project) => ({
    startsWith: [
      ...project.namespaces.keys(),
      ...ownedForUnindexed(project).flatMap((each) => variantsOf(stemOf(each))),
    ],
  }),
  create({ project, file }) {
    if (project.retiredFiles.has(file)) return () => undefined;
    const verdictOnUnindexed = project.unindexed.has(file) ? unindexedTwinJudge(project) : undefined;
    return ({ iri, role, prefix }) => {
      if (role === 'literal' || role === 'base') return undefined;
      const namespace = role === 'namespace' && project.namespaces.has(iri) ? iri : namespaceOf(iri);
      // By itself, `ns/` may be the address of a page, and `ns/v2.rdf` is that of a file.
      if (role === 'term' && (namespace === iri || formatOfName(iri) !== undefined)) return undefined;
      const verdict = project.namespaces.get(namespace) ?? verdictOnUnindexed?.(namespace, iri.slice(namespace.length));
      const isLonger = role === 'namespace' && prefix !== undefined && namespace !== iri;
      return verdict && !isLonger ? { ...reportOf(verdict, namespace), end: namespace.length } : undefined;
    };
  },
};

/** Finds a link to the file's own ontology or concept scheme that spells it otherwise than the header does. */
export const inconsistentOntologyIri: LinterRule = {
  code: 'INCONSISTENT_ONTOLOGY_IRI',
  appliesTo: (_settings, _format, project) => project.headerLinks.size > 0,
  matches: (_, project) => ({ startsWith: [...project.headerLinks.values()].flatMap((each) => [...each.keys()]) }),
  create:
    ({ project, file }) =>
    ({ iri, role, position }) => {
      const verdict = role === 'term' && position === 'object' ? project.headerLinks.get(file)?.get(iri) : undefined;
      return verdict && reportOf(verdict, iri);
    },
};

/** Reports the verdicts of one code that have a place of their own. */
export function placedVerdicts(code: ViolationCode): LinterRule {
  const placedIn = (project: Verdicts): Verdicts['placed'] => project.placed.filter((each) => each.code === code);
  return {
    code,
    judgesRdfTermsAnywhere: true,
    remembers: 'document',
    appliesTo: (_settings, _format, project) => placedIn(project).length > 0,
    matches: (_, project) => ({ startsWith: placedIn(project).map(({ iri }) => iri) }),
    create({ project, file, placeOf }) {
      const waiting = new Set(placedIn(project).filter(({ place }) => place.file === file));
      return (occurrence) => {
        for (const verdict of waiting) {
          if (verdict.iri !== occurrence.iri || verdict.place.line !== placeOf(occurrence).line) continue;
          waiting.delete(verdict);
          return { message: verdict.message, related: verdict.related };
        }
        return undefined;
      };
    },
  };
}

function reportOf({ message, meant, related }: Verdict, written: string): Report {
  return { message, related, fix: meant === undefined ? undefined : difference(written, meant) };
}

function ownedForUnindexed({ owned, unindexed }: Verdicts): string[] {
  return unindexed.size > 0 ? [...owned.keys()] : [];
}

const ownedVocabularies = new WeakMap<Verdicts, ReadonlyMap<string, Vocabulary>>();

/** Every file of a run may ask for these, so they are made once. */
function ownedVocabulariesOf(project: Verdicts): ReadonlyMap<string, Vocabulary> {
  if (!ownedVocabularies.has(project)) {
    const entries = Array.from(
      project.owned,
      ([namespace, { names }]) => [namespace, vocabularyOf(namespace, names)] as const,
    );
    ownedVocabularies.set(project, new Map(entries));
  }
  return ownedVocabularies.get(project)!;
}

/** A file that is not in the index may define its individuals further on, so only properties and misspelt classes count. */
function unindexedTermJudge(project: Verdicts): (occurrence: Occurrence) => Verdict | undefined {
  const vocabularies = ownedVocabulariesOf(project);
  const nearMisses = new Map<string, string[]>();
  return ({ iri, position }) => {
    const namespace = namespaceOf(iri);
    const name = iri.slice(namespace.length);
    const vocabulary = vocabularies.get(namespace);
    const isProperty = isPropertyPosition(position);
    if (!vocabulary || !(isProperty || (position === 'object' && CLASS_NAME.test(name)))) return undefined;
    if (vocabulary.has(name) || !isAttemptAtTerm(namespace, name)) return undefined;
    if (nearMisses.size >= MAX_REMEMBERED) nearMisses.clear();
    if (!nearMisses.has(iri)) nearMisses.set(detached(iri), nearMissesOf(name, vocabulary));
    const meant = nearMisses.get(iri)!.map((each) => namespace + each);
    return isProperty || meant.length > 0 ? undefinedVerdict(namespace, name, meant) : undefined;
  };
}

/** In a file that is not in the index, a namespace is known for a twin by each name that the owned one defines. */
function unindexedTwinJudge(project: Verdicts): (namespace: string, name: string) => Verdict | undefined {
  const { owned } = project;
  const byStem = new Map(Array.from(ownedVocabulariesOf(project), ([namespace, each]) => [stemOf(namespace), each]));
  return (namespace, name) => {
    const meant = owned.has(namespace) ? undefined : byStem.get(stemOf(namespace));
    if (!meant?.has(name)) return undefined;
    return twinVerdict(namespace, meant.facts.namespace, owned.get(meant.facts.namespace)!.place);
  };
}
