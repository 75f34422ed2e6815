import { isRetired } from '../../formats/detect/set-aside';
import { plural } from '../../util/describe';
import { commonPrefixLength } from '../../util/edits';
import type { Place } from '../diagnostic';
import type { Contribution } from './contribution';
import { namespaceOf } from './names';
import { ONTOLOGY } from './predicates';

/** The most IRIs that an index takes, counting each once for every file that has it. */
export const MAX_MENTIONS = 1_000_000;

export function fullIndexReason(): string {
  return `the index is full at ${plural(MAX_MENTIONS, 'IRI')}`;
}

/** The note for an index that lacks definitions, so that any finding might be false. */
export function uncheckedProjectNote(reason: string): string {
  return `${reason}, so the project's own terms and namespaces are not checked`;
}

const EXAMPLE_NAMESPACE = /[/._-](?:example|test|demo|sample)s?(?:data)?[/#._-]|\.(?:ttl|jsonld)#$/i;
const TEST_NAMESPACE = /\/tests?\//i;

/** With this many classes and properties, a namespace holds a vocabulary however many individuals it has too. */
const MIN_LARGE_VOCABULARY = 30;

/** What the project's documents do in one namespace. The maps are by local name, in the order of the documents. */
export interface NamespaceUse {
  readonly namespace: string;
  /** Where each term is first a subject. */
  readonly defined: Map<string, Place>;
  /** The defined terms of which more than a type is stated. */
  readonly described: Set<string>;
  /** The defined terms that are classes, properties or concepts. */
  readonly typed: Set<string>;
  /** Where each term that is used first stands. */
  readonly used: Map<string, Place>;
  /** The terms that are used as a predicate, a datatype or a shape's path. */
  readonly properties: Set<string>;
}

/** What a project's documents define and declare. A document can be added or replaced at any time. */
export class ProjectIndex {
  readonly #contributions = new Map<string, Contribution>();
  #namespaces: Map<string, NamespaceUse> | undefined;

  constructor(contributions: Iterable<Contribution> = []) {
    for (const each of contributions) this.set(each);
  }

  /** Adds a document's contribution, in place of any earlier one of the same file. */
  set(contribution: Contribution): void {
    this.#contributions.set(contribution.file, contribution);
    this.#namespaces = undefined;
  }

  get contributions(): Contribution[] {
    return [...this.#contributions.values()];
  }

  /** The first place in each document at which the IRI is a subject. */
  definitionsOf(iri: string): Place[] {
    return this.contributions.flatMap(({ mentions }) => mentions.get(iri)?.definition ?? []);
  }

  /** The IRIs of the project's ontologies and concept schemes, and of their versions. */
  get headerIris(): string[] {
    return this.contributions.flatMap(({ headers, links }) => [...headers.keys(), ...links.version]);
  }

  /** The namespaces in which the project defines a term. */
  get definingNamespaces(): NamespaceUse[] {
    return [...this.namespaces.values()].filter(({ defined }) => defined.size > 0);
  }

  /** The local names that a prefix for this namespace can take: `GO_0008150` under `obo/`, and `0008150` under `obo/GO_`. */
  termsIn(namespace: string): string[] {
    return [...this.namespaces.values()]
      .filter((each) => each.namespace.startsWith(namespace) && !/[#/]/.test(each.namespace.slice(namespace.length)))
      .flatMap((each) => Array.from(each.defined.keys(), (name) => each.namespace.slice(namespace.length) + name));
  }

  /** Every namespace that has a defined or used term. It is worked out again after a change. */
  get namespaces(): ReadonlyMap<string, NamespaceUse> {
    return (this.#namespaces ??= groupByNamespace(this.contributions, this.retiredFiles));
  }

  /**
   * The files in folders for migrations and retired work, where terms that no longer exist are used on purpose. A folder
   * that holds the whole project is no such folder, whatever it is called.
   */
  get retiredFiles(): Set<string> {
    const files = [...this.#contributions.keys()];
    const shared = files.reduce((length, file) => Math.min(length, commonPrefixLength(file, files[0]!)), Infinity);
    const start = (files[0] ?? '').slice(0, shared).search(/[^\\/]*$/);
    return new Set(files.filter((file) => isRetired(file.slice(start))));
  }
}

/** Whether a namespace holds a vocabulary, and not mainly individuals or shapes. */
export function isVocabulary({ typed, defined }: NamespaceUse): boolean {
  return typed.size * 2 > defined.size || typed.size >= MIN_LARGE_VOCABULARY;
}

/** Whether a namespace holds a test case or the individuals of examples, which describe only what their point needs. */
export function isExample(use: NamespaceUse): boolean {
  return (isVocabulary(use) ? TEST_NAMESPACE : EXAMPLE_NAMESPACE).test(use.namespace);
}

function groupByNamespace(
  contributions: readonly Contribution[],
  retiredFiles: ReadonlySet<string>,
): Map<string, NamespaceUse> {
  const groups = new Map<string, NamespaceUse>();
  for (const { file, mentions, headers, typedTerms } of contributions) {
    const isCurrent = !retiredFiles.has(file);
    for (const [iri, { first, definition, isDescribed, isUsed, isProperty, onlyUser }] of mentions) {
      // The objects of an ontology's own statements are its authors, logos and releases.
      const isTerm = isUsed && isCurrent && !(onlyUser !== undefined && headers.get(onlyUser) === ONTOLOGY);
      const namespace = namespaceOf(iri);
      if (namespace === iri || !(definition || isTerm)) continue;
      const name = iri.slice(namespace.length);
      if (!groups.has(namespace)) groups.set(namespace, unused(namespace));
      const group = groups.get(namespace)!;
      if (isProperty) group.properties.add(name);
      if (definition && !group.defined.has(name)) group.defined.set(name, definition);
      if (typedTerms.has(iri)) group.typed.add(name);
      if (isDescribed) group.described.add(name);
      if (isTerm && !group.used.has(name)) group.used.set(name, first);
    }
  }
  return groups;
}

function unused(namespace: string): NamespaceUse {
  return {
    namespace,
    defined: new Map(),
    described: new Set(),
    typed: new Set(),
    used: new Map(),
    properties: new Set(),
  };
}
