import { looksLikeIri } from '../../guess/iri-start';
import { isTemplate } from '../../guess/templates';
import { isAddress, isFilePath } from '../../guess/values';
import { hasScheme } from '../../syntax/split';
import { isLiteral, isString, type Scalar } from '../json/tree';
import { ANY_URI, type Certainty } from '../reader';
import type { Context } from './context';
import { expand, isIri, type RelativeTo } from './expand';
import { allowsText, rangeOf } from './known/schema-org';
import type { JsonLdTerms, Standing } from './reporter';

const PLAIN_LITERAL: Standing = { isPlainLiteral: true };
const PLAIN_RELATIVE_REFERENCE = /^[\w./~+-]*(?:#[\w.-]*)?$/;

/** Decides which of a document's strings are IRIs, and reports them. */
export class Values {
  /** The strings that no loaded context explains. They are left to be judged as plain JSON. */
  readonly unexplained = new Set<Scalar>();

  constructor(
    private readonly reporter: JsonLdTerms,
    /** Guessing is disabled when the user names the keys that hold IRIs. */
    private readonly isGuessingEnabled: boolean,
  ) {}

  /** Takes a value of a property: https://www.w3.org/TR/json-ld11-api/#value-expansion */
  ofProperty(context: Context, token: Scalar, property: string, standing: Standing | undefined): void {
    if (isLiteral(token, 'null')) return;
    const term = context.term(property);
    const type = term?.type;
    this.reporter.implied(token, type, 'datatype', term?.isBuiltIn);
    if (!isString(token)) return;
    if (type === ANY_URI) return this.anyUri(token);
    if (type === '@vocab') return this.name(context, token, 'either', standing);

    const { value: iri } = expand(context, property, 'vocabulary');
    if (type !== '@id') {
      if (isIri(iri) && hasScheme(iri)) this.literal(token, iri);
      else if (!term) this.unexplained.add(token);
    } else if (term?.isRemote && isIri(iri) && allowsText(iri)) {
      this.referenceOrText(context, token, iri, standing);
    } else {
      // Escaping the spaces of "not available" would hide the fault instead of fixing it.
      const isReadOnly = /\S\s+\S/.test(token.text) && !token.text.includes(':') && !isFilePath(token.text);
      this.reporter.iri(token, expand(context, token.text, 'base'), { role: 'term', isReadOnly }, standing);
    }
  }

  /** Takes the identifier of a node. */
  identifier(context: Context, token: Scalar, standing: Standing | undefined): void {
    this.reporter.iri(token, expand(context, token.text, 'base'), { role: 'term' }, standing);
  }

  /** Takes a key, a type or another string that may be a term. */
  name(context: Context, token: Scalar, relativeTo: Exclude<RelativeTo, 'base'>, standing: Standing | undefined): void {
    // A bare name such as "Software Application" is a wrong term, and "Software%20Application" is no better.
    const isReadOnly = !/[:/#]/.test(token.text);
    this.reporter.iri(
      token,
      expand(context, token.text, relativeTo),
      { role: 'term', isReadOnly, terms: context },
      standing,
    );
  }

  anyUri(token: Scalar): void {
    this.reporter.iri(token, { value: token.text, localStart: 0 }, { role: 'literal' });
  }

  /** JSON-LD makes this string a literal, but schema.org may still expect a URL in it, as in RO-Crate's `url`. */
  private literal(token: Scalar, property: string): void {
    const range = rangeOf(property);
    if (range && isAddress(token.text))
      this.guess(token, range === 'url' ? 'likely' : 'possible', undefined, PLAIN_LITERAL);
  }

  /** Takes a value that the context coerces to an IRI although the vocabulary allows text, such as a `license`. */
  private referenceOrText(context: Context, token: Scalar, property: string, standing: Standing | undefined): void {
    const text = token.text.trim();
    // The target of an action is meant to be a template, as in "https://example.org/?q={search_term_string}".
    if (property.endsWith('/target') && isTemplate(text)) return;
    const hasSpace = /\s/.test(text);
    if (looksLikeIri(text)) {
      const isFileWithSpace = hasSpace && !isTemplate(text) && isAddress(text) && isFilePath(text);
      if (isFileWithSpace) this.identifier(context, token, standing);
      else this.guess(token, hasSpace ? 'possible' : 'likely', context.base, standing);
      return;
    }
    const isPrefixedName = !hasSpace && expand(context, text, 'base').localStart > 0;
    const isReference = isPrefixedName || PLAIN_RELATIVE_REFERENCE.test(token.text) || isFilePath(text);
    if (isReference && !isTemplate(text)) this.identifier(context, token, standing);
  }

  private guess(token: Scalar, certainty: Certainty, base: string | undefined, standing?: Standing): void {
    if (this.isGuessingEnabled) this.reporter.guess(token, certainty, base, standing);
  }
}
