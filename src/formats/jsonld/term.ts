import { maskPasswords } from '../../syntax/password';
import { quote } from '../../util/describe';
import { isLiteral, isString, textsOf, valueOf, type Member, type Node, type Scalar } from '../json/tree';
import { expand, expandNonTerm, hasKeywordForm, isKeyword, type Expansion, type ExpansionContext } from './expand';
import type { LocalContext, Remote } from './local-context';

/** A term definition: https://www.w3.org/TR/json-ld11-api/#dfn-term-definition */
export interface Term {
  readonly iri: Expansion['value'];
  readonly isPrefix: boolean;
  /** Whether the term's values are the subjects of its statements, and the node that has it is their object. */
  readonly isReverse: boolean;
  /** What the term's values are coerced to: a keyword such as `@id`, or a datatype. */
  readonly type: Expansion['value'];
  readonly containers: readonly string[];
  /** In a property-based index map, the property whose values the map's keys are. */
  readonly index: string | undefined;
  readonly scoped: LocalContext | undefined;
  /** Whether the definition comes from outside the document. */
  readonly isRemote: boolean;
  /** Whether it comes from one of the well-known contexts, rather than from a file of the user's. */
  readonly isBuiltIn: boolean;
  /** The strings in the definition that give `iri` and `type`. */
  readonly iriSource: TermSource | undefined;
  readonly typeSource: TermSource | undefined;
}

export interface TermSource {
  readonly token: Scalar;
  readonly expansion: Expansion;
}

/** https://www.w3.org/TR/json-ld11-api/#create-term-definition */
export function defineTerm(context: ExpansionContext, { key, value }: Member, remote: Remote | undefined): Term {
  const sourceOf = (token: Scalar): TermSource => ({ token, expansion: expand(context, token.text, 'vocabulary') });
  const id = idOf(value);
  let iriSource: TermSource | undefined;
  if (isString(id) && id.text !== key.text) {
    iriSource = sourceOf(id);
  } else if (id === undefined || isString(id)) {
    iriSource = { token: key, expansion: expandNonTerm(context, key.text, 'vocabulary', true) };
  }
  const iri = iriSource ? iriSource.expansion.value : null;

  const containers = textsOf(valueOf(value, '@container'));
  const [type, index, scoped] = ['@type', '@index', '@context'].map((keyword) => valueOf(value, keyword));
  const typeSource = isString(type) ? sourceOf(type) : undefined;
  const defaultType = containers.includes('@type') ? '@id' : null;
  return {
    iri,
    isPrefix:
      value.kind === 'object'
        ? isLiteral(valueOf(value, '@prefix'), 'true')
        : !isSpeltAsIri(key.text) && endsAsNamespace(iri ?? ''),
    isReverse: valueOf(value, '@reverse') !== undefined,
    type: typeSource ? typeSource.expansion.value : defaultType,
    containers,
    index: isString(index) ? index.text : undefined,
    scoped: scoped && { node: scoped, remote },
    isRemote: remote !== undefined,
    isBuiltIn: remote?.isBuiltIn === true,
    iriSource,
    typeSource,
  };
}

const DEFINITION_KEY = /^@(?:id|reverse|container|context|direction|index|language|nest|prefix|protected|type)$/;

/** Why a JSON-LD 1.1 processor refuses a definition that can be read all the same, by steps 14.2.4 and 26 of that algorithm. */
export function faultOfDefinition(context: ExpansionContext, { key, value }: Member, term: Term): string | undefined {
  const unknown = value.kind === 'object' && value.members.find((each) => !DEFINITION_KEY.test(each.key.text));
  if (unknown) return `${quote(maskPasswords(unknown.key.text))} cannot stand in the definition of a term`;
  if (!/.:.|\//.test(key.text) || term.isReverse || term.iriSource?.token === key || !term.iri) return undefined;
  const spelt = expandNonTerm(context, key.text, 'vocabulary').value;
  if (spelt === undefined || spelt === term.iri) return undefined;
  return 'a term that is spelt as an IRI must stand for that IRI; its prefix may lack a definition';
}

export function isSpeltAsIri(name: string): boolean {
  return /[:/]/.test(name);
}

/** Processors ignore a definition whose IRI has the form of a keyword but is none, as in `"a": "@ignoreMe"`. */
export function isIgnoredDefinition(definition: Node): boolean {
  const id = idOf(definition);
  return isString(id) && hasKeywordForm(id.text) && !isKeyword(id.text);
}

function idOf(definition: Node): Node | undefined {
  return definition.kind === 'object' ? (valueOf(definition, '@reverse') ?? valueOf(definition, '@id')) : definition;
}

/** A simple term is a prefix only if its IRI ends in one of RFC 3986's gen-delims, or is a blank node. */
function endsAsNamespace(iri: string): boolean {
  return /[:/?#[\]@]/.test(iri.slice(-1)) || iri.startsWith('_:');
}
