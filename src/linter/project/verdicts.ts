import type { ViolationCode } from '../../rules/codes.generated';
import type { Place } from '../diagnostic';
import type { Message } from '../errors';

/** What is wrong with an IRI or a namespace. */
export interface Verdict {
  readonly message: string;
  /** The IRI or namespace to write instead, where one stands out. */
  readonly meant?: string | undefined;
  readonly related?: Place | undefined;
}

/** A verdict that is reported once, at the first occurrence of an IRI in a file. */
export interface PlacedVerdict extends Verdict {
  readonly code: ViolationCode;
  readonly iri: string;
  readonly place: Place;
}

/** A namespace that the project owns, and in which it defines nearly every term that it uses. */
export interface OwnedNamespace {
  /** Where the first of its terms is defined. */
  readonly place: Place;
  readonly names: readonly string[];
}

/** What follows from a `ProjectIndex`, for the rules to look up. It is plain data, which can pass between threads. */
export interface Verdicts {
  /** By IRI. */
  readonly terms: Map<string, Verdict>;
  /** By namespace. */
  readonly namespaces: Map<string, Verdict>;
  /** By file, the IRIs in it that miswrite its own ontology's. */
  readonly headerLinks: Map<string, Map<string, Verdict>>;
  readonly placed: PlacedVerdict[];
  /** The files that are too large for the index, and streams. Their terms are compared with `owned` as they come. */
  readonly unindexed: ReadonlySet<string>;
  /** The files that may use terms and namespaces of the past. */
  readonly retiredFiles: ReadonlySet<string>;
  readonly owned: Map<string, OwnedNamespace>;
  /** The IRIs that the project's files add to a well-known vocabulary, or to one of the setting `vocabularies`. */
  readonly addedTerms: Set<string>;
  /** What was not looked for, and why. */
  readonly notes: Message[];
}

export function noVerdicts(unindexed: ReadonlySet<string> = new Set()): Verdicts {
  return {
    terms: new Map(),
    namespaces: new Map(),
    headerLinks: new Map(),
    placed: [],
    unindexed,
    retiredFiles: new Set(),
    owned: new Map(),
    addedTerms: new Set(),
    notes: [],
  };
}

export const NO_VERDICTS = noVerdicts();
