import { FORMATS, type InputFormat } from '../../formats';
import type { Position } from '../../formats/reader';
import type { Place } from '../diagnostic';

/** What one document does with one IRI. */
export interface Mention {
  /** Where the IRI first stands. */
  readonly first: Place;
  /** Where it first is a subject. */
  definition: Place | undefined;
  /** Whether more than its type is stated. */
  isDescribed: boolean;
  /** Whether it is used as a term, and not only linked to as a document or a version. */
  isUsed: boolean;
  /** Whether it is used as a predicate, a datatype or a shape's path, which an individual never is. */
  isProperty: boolean;
  /** If it is used only as an object of one subject, that subject. */
  onlyUser: string | undefined;
}

/** A namespace that a statement gives as its value, as `vann:preferredNamespaceUri` and `sh:namespace` do. */
export interface StatedNamespace {
  readonly namespace: string;
  /** Whether the statement says that this is the ontology's own namespace. */
  readonly isOwn: boolean;
  /**
   * The occurrence at which it can be reported: the literal if that is an `xsd:anyURI`, or else the predicate. A rule
   * may not be shown the repeats of a predicate, so a plain literal has one only in the first such statement.
   */
  readonly anchor: { readonly iri: string; readonly place: Place } | undefined;
}

/** What one document adds to a `ProjectIndex`. It is plain data, which can pass between threads. */
export interface Contribution {
  readonly file: string;
  readonly mentions: Map<string, Mention>;
  /** The prefixes that are bound to each declared namespace. */
  readonly prefixes: Map<string, Set<string>>;
  /** The IRIs that it declares as an ontology or a concept scheme, each with that type. */
  readonly headers: Map<string, string>;
  /** The IRIs that it declares as a class, a property or a concept. */
  readonly typedTerms: Set<string>;
  /** The objects of the predicates that point to an ontology or a scheme. */
  readonly links: Record<'import' | 'version' | 'definedBy' | 'inScheme', Set<string>>;
  readonly statedNamespaces: StatedNamespace[];
  /** Whether a fault of the file may have hidden some of its statements. */
  isDamaged: boolean;
}

/** Whether a format's subjects are definitions. A query or a table of mappings has subjects, but only uses them. */
export function canDefine(format: InputFormat): boolean {
  return FORMATS[format].family === 'rdf' && format !== 'sparql';
}

export function isPropertyPosition(position: Position | undefined): boolean {
  return position === 'predicate' || position === 'datatype';
}

/** The contribution of a file that is not checked itself. It defines terms, but uses none and claims no namespace. */
export function definitionsIn(contribution: Contribution): Contribution {
  const { mentions, headers, links } = contribution;
  const defined = [...mentions].filter(([, { definition }]) => definition);
  return {
    ...contribution,
    mentions: new Map(defined.map(([iri, mention]) => [iri, { ...mention, isUsed: false }])),
    headers: new Map(),
    links: { ...links, version: new Set([...links.version, ...headers.keys()]) },
  };
}

/** The same for a file of the setting `vocabularies`, which does claim its namespaces. */
export function asListedVocabulary(contribution: Contribution): Contribution {
  return { ...definitionsIn(contribution), headers: contribution.headers };
}
