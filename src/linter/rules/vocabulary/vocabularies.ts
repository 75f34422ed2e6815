import { wellKnownNamespace } from '../../../rules/suspicious/unexpanded-prefix';
import { WELL_KNOWN_VOCABULARIES } from '../../../rules/suspicious/vocabularies.generated';
import { namespaceOf } from '../../project/names';
import type { OwnVocabulary } from '../../settings';
import { Vocabulary, type Names } from './vocabulary';

/** A vocabulary from the setting `vocabularies`, with the file that has its header, or else its first term. */
export interface ListedVocabulary extends OwnVocabulary {
  readonly file?: string;
}

/** A name in a vocabulary's namespace, which the vocabulary may or may not define. */
export interface Term {
  readonly vocabulary: Vocabulary;
  readonly name: string;
}

/** The well-known vocabularies and the user's own, by namespace. */
export class Vocabularies {
  readonly #byNamespace = new Map<string, Vocabulary>();

  /** Own terms in a well-known namespace extend that vocabulary. Any other namespace becomes a closed one. */
  constructor(own: readonly ListedVocabulary[]) {
    const ownNames = (namespaces: readonly string[]): string[] =>
      own.flatMap(({ namespace, terms }) => (namespaces.includes(namespace) ? terms : []));
    for (const { namespace, file } of own) {
      const names = (): Names => ({ current: [...new Set(ownNames([namespace]))], accepted: [] });
      this.#byNamespace.set(namespace, new Vocabulary({ namespace, file, isClosed: true, siblings: [] }, names));
    }
    for (const { prefix, namespaces, isClosed, siblings } of WELL_KNOWN_VOCABULARIES) {
      const facts = { prefix, isClosed, siblings: siblings.flatMap((each) => wellKnownNamespace(each) ?? []) };
      const names = (): Names => wellKnownNames(prefix, ownNames(namespaces));
      for (const namespace of namespaces)
        this.#byNamespace.set(namespace, new Vocabulary({ ...facts, namespace }, names));
    }
  }

  get all(): Vocabulary[] {
    return [...this.#byNamespace.values()];
  }

  siblingsOf({ facts }: Vocabulary): Vocabulary[] {
    return facts.siblings.flatMap((namespace) => this.#byNamespace.get(namespace) ?? []);
  }

  /** The IRI as a name in one of the vocabularies, if it is directly in the namespace of one. */
  termOf(iri: string): Term | undefined {
    const afterDelimiter = Math.max(iri.lastIndexOf('#'), iri.lastIndexOf('/')) + 1;
    const vocabulary = this.#byNamespace.get(iri.slice(0, afterDelimiter)) ?? this.#byNamespace.get(namespaceOf(iri));
    return vocabulary && { vocabulary, name: iri.slice(vocabulary.facts.namespace.length) };
  }
}

function wellKnownNames(prefix: string, ownNames: readonly string[]): Names {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the table is large, and only RDF needs it
  const { TERMS } = require('./terms.generated') as typeof import('./terms.generated');
  const { current, accepted } = TERMS[prefix]!;
  return { current: [...new Set([...current.split(' '), ...ownNames])], accepted: accepted.match(/\S+/g) ?? [] };
}
