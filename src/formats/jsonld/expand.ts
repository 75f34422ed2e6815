import { beginsAsIri } from '../../guess/iri-start';
import { hasScheme } from '../../syntax/split';
import { resolved } from '../reader';

/** What a string without a scheme is relative to. With `either`, the vocabulary wins if there is one. */
export type RelativeTo = 'base' | 'vocabulary' | 'either';

export interface Expansion {
  /**
   * An IRI, a blank node or a keyword. It is `null` if the context says to ignore the string, and `undefined` if
   * the answer lies in a context that was not loaded.
   */
  readonly value: string | null | undefined;
  /** Where the part of the string that ends up in the IRI begins: 3 in `ex:name`, and the string's length for a term. */
  readonly localStart: number;
  /** For a string such as `CHEBI:15377` whose first part is a term that cannot serve as a prefix, that term's IRI. */
  readonly nonPrefixIri?: string | undefined;
  /** Whether the term or prefix that was expanded is one of a built-in context. */
  readonly isBuiltIn?: boolean;
  /** What the string was resolved against, if it was. */
  readonly base?: string | undefined;
}

/** The part of an active context that expansion reads. */
export interface ExpansionContext {
  readonly base: string | undefined;
  readonly vocabulary: string | undefined;
  readonly isIncomplete: boolean;
  term(
    name: string,
  ): { readonly iri: Expansion['value']; readonly isPrefix: boolean; readonly isBuiltIn: boolean } | undefined;
}

const KEYWORD =
  /^@(?:base|container|context|direction|graph|id|import|included|index|json|language|list|nest|none|prefix|propagate|protected|reverse|set|type|value|version|vocab)$/;

export const isKeyword = (text: string): boolean => KEYWORD.test(text);
export const hasKeywordForm = (text: string): boolean => /^@[a-zA-Z]+$/.test(text);

export function isIri(value: Expansion['value']): value is string {
  return typeof value === 'string' && !hasKeywordForm(value) && !value.startsWith('_:');
}

/** https://www.w3.org/TR/json-ld11-api/#iri-expansion */
export function expand(context: ExpansionContext, text: string, relativeTo: RelativeTo): Expansion {
  if (hasKeywordForm(text)) return { value: text, localStart: 0 };
  const term = relativeTo === 'base' ? undefined : context.term(text);
  return term
    ? { value: term.iri, localStart: text.length, isBuiltIn: term.isBuiltIn }
    : expandNonTerm(context, text, relativeTo);
}

/**
 * Expands a string without looking it up as a term. `allowsAnyPrefix` is for a definition without `@id`, such as
 * `"ex:age": { "@type": "xsd:integer" }`, where `ex` need not qualify as a prefix.
 */
export function expandNonTerm(
  context: ExpansionContext,
  text: string,
  relativeTo: RelativeTo,
  allowsAnyPrefix = false,
): Expansion {
  const whole = (value: Expansion['value']): Expansion => ({ value, localStart: 0 });
  const localStart = text.indexOf(':') + 1;
  if (localStart > 1) {
    if (text.startsWith('_:') || text.startsWith('//', localStart)) return whole(text);
    const prefix = context.term(text.slice(0, localStart - 1));
    if (prefix?.iri && (prefix.isPrefix || allowsAnyPrefix)) {
      return { value: prefix.iri + text.slice(localStart), localStart, isBuiltIn: prefix.isBuiltIn };
    }
    if (/^\s*[a-z][a-z\d+.-]*:/i.test(text) || (relativeTo === 'base' && hasScheme(text))) {
      if (isIri(prefix?.iri)) return { ...whole(text), nonPrefixIri: prefix.iri };
      const mayBePrefixed = context.isIncomplete && !beginsAsIri(text.trimStart());
      return mayBePrefixed ? { value: undefined, localStart } : whole(text);
    }
  }
  if (relativeTo === 'base') return reference(text, context.base);
  if (context.isIncomplete) return whole(undefined);
  if (context.vocabulary !== undefined) return whole(context.vocabulary + text);
  return relativeTo === 'either' ? reference(text, context.base) : whole(text);
}

export function reference(text: string, base: string | undefined): Expansion {
  return { value: resolved(text, base), localStart: 0, base };
}
