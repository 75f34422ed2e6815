import { detached } from '../util/strings';

const MAX_PREFIXES = 10_000;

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

  /** The IRI as a prefixed name whose local part has only ASCII letters, digits and "_", if a prefix allows that. */
  abbreviate(iri: string): string | undefined {
    let start = iri.length;
    while (/\w/.test(iri.charAt(start - 1))) start--;
    for (; start < iri.length; start++) {
      const [prefix] = this.#prefixes.get(iri.slice(0, start)) ?? [];
      if (prefix !== undefined) return `${prefix}:${iri.slice(start)}`;
    }
    return undefined;
  }

  #unbind(prefix: string, namespace: string): void {
    const prefixes = this.#prefixes.get(namespace)!;
    prefixes.delete(prefix);
    if (prefixes.size === 0) this.#prefixes.delete(namespace);
  }
}
