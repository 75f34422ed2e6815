/** A context is a list of steps: a layer's number, the URL of a context that it includes, or `null` to start afresh. */
export type Step = number | string | null;

/**
 * What a family of well-known contexts says about IRIs. A layer stands for one context object, at the top of a
 * context or scoped to a term. Terms that are defined alike are listed together, once for all layers that have them.
 */
export interface ContextTable {
  /** By URL, in the form that `knownContext` reduces it to. */
  readonly contexts: Readonly<Record<string, readonly Step[]>>;
  /** The `@vocab` of each layer that has one. */
  readonly vocabularies: Readonly<Record<number, string | null>>;
  readonly groups: readonly TermGroup[];
}

interface TermGroup {
  readonly layers: readonly number[];
  /** `null` for terms that the context undefines. */
  readonly namespace: string | null;
  /** Separated by spaces. `name` stands for that name in the namespace, and `File=MediaObject` for another. */
  readonly terms: string;
  readonly type?: string;
  readonly containers?: readonly string[];
  readonly scoped?: readonly Step[];
  readonly isPrefix?: true;
}

/** Builds a value for `@context` that expands every string as the published context does. */
export function contextOf(table: ContextTable, steps: readonly Step[]): unknown[] {
  return steps.map((step) => (typeof step === 'number' ? layerOf(table, step) : step));
}

function layerOf(table: ContextTable, layer: number): Record<string, unknown> {
  const context: Record<string, unknown> = { '@vocab': table.vocabularies[layer] };
  for (const { layers, namespace, terms, type, containers, scoped, isPrefix } of table.groups) {
    if (!layers.includes(layer)) continue;
    const scopedContext = scoped && contextOf(table, scoped);
    const traits = { '@type': type, '@container': containers, '@context': scopedContext, '@prefix': isPrefix };
    for (const term of terms.split(' ')) {
      const [name = '', local = name] = term.split('=');
      context[name] = namespace === null ? null : { '@id': namespace + local, ...traits };
    }
  }
  return context;
}
