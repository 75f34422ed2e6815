import { detached } from '../util/strings';

const MAX_PREFIXES = 10_000;
/** Each place where a local part could begin costs a lookup, so longer ones are not looked for. */
const MAX_LOCAL_LENGTH = 256;

/** The prefixes that a document has declared so far, which can be looked up in either direction. */
export class DeclaredPrefixes {
  readonly #namespaces = new Map<string, string>();
  readonly #prefixes = new Map<string, Set<string>>();

  /** The namespaces by their prefixes. */
  get namespaces(): ReadonlyMap<string, string> {
    return this.#namespaces;
  }

  declare(prefix: string, namespace: string): void {
    const previous = this.#namespaces.get(prefix);
    if (previous === namespace || (previous === undefined && this.#namespaces.size === MAX_PREFIXES)) return;
    if (previous !== undefined) this.#unbind(prefix, previous);
    const [key, value] = [detached(prefix), detached(namespace)];
    this.#namespaces.set(key, value);
    this.#prefixes.set(value, (this.#prefixes.get(value) ?? new Set<string>()).add(key));
  }

  /** The prefixes and local parts that make up the IRI, where the local part lies within its last segment. */
  *namesOf(iri: string): Generator<[prefix: string, local: string]> {
    const segment = Math.max(iri.lastIndexOf('/'), iri.lastIndexOf('#')) + 1;
    for (let start = Math.max(segment, iri.length - MAX_LOCAL_LENGTH); start < iri.length; start++) {
      for (const prefix of this.#prefixes.get(iri.slice(0, start)) ?? []) yield [prefix, iri.slice(start)];
    }
  }

  #unbind(prefix: string, namespace: string): void {
    const prefixes = this.#prefixes.get(namespace)!;
    prefixes.delete(prefix);
    if (prefixes.size === 0) this.#prefixes.delete(namespace);
  }
}
