import { maskPasswords } from '../../syntax/password';
import { hasScheme } from '../../syntax/split';
import { plural, quote } from '../../util/describe';
import { isLiteral, isString, itemsOf, textsOf, valueOf, type Member, type Node, type ObjectNode } from '../json/tree';
import { ANY_URI, RDF_FIRST, RDF_TYPE } from '../reader';
import type { Context } from './context';
import { expand, hasKeywordForm, isIri, type RelativeTo } from './expand';
import type { ContextProcessor } from './processor';
import type { JsonLdTerms, Standing } from './reporter';
import type { Term } from './term';
import type { Values } from './values';

const MAP_CONTAINERS = ['@language', '@index', '@id', '@type'];
/** The keys that make no statement about their node. A term that is defined as `null` is ignored. */
const SAYS_NOTHING = new Set<string | null | undefined>(['@id', '@context', '@index', '@included', null]);

const SUBJECT: Standing = { position: 'subject' };
const PREDICATE: Standing = { position: 'predicate' };
const DATATYPE: Standing = { position: 'datatype' };
const GRAPH: Standing = { position: 'graph' };
const LIST_ITEM: Standing = { position: 'object', predicate: RDF_FIRST };

/** How an element is tied to what holds it. */
interface Link {
  /** The key that the element is a value of. */
  readonly property?: string | undefined;
  /** Where the element stands in the statement that the key makes. */
  readonly standing?: Standing | undefined;
  readonly isFromMap?: boolean;
  /** The IRI of the node that the element describes, where an id map or the object around `@reverse` gives it. */
  readonly id?: string | undefined;
  /** Whether the element is the value of `@reverse`. */
  readonly isReverseMap?: boolean;
}

/** What is known of an object while its members are read. */
interface Scope {
  readonly context: Context;
  /** The context before the object's types added their scoped contexts. The types themselves are expanded in it. */
  readonly typeContext: Context;
  readonly node: ObjectNode;
  readonly link: Link;
  /** The object's IRI, unless it is a blank node. */
  readonly id: string | undefined;
  readonly isValueObject: boolean;
  readonly isAnyUri: boolean;
}

/**
 * Goes through a document as https://www.w3.org/TR/json-ld11-api/#expansion-algorithm does. Unlike a processor, it
 * also goes into the values of keys that have no IRI.
 */
export class Walker {
  private readonly droppedKeys = new Set<string>();

  constructor(
    private readonly reporter: JsonLdTerms,
    private readonly contexts: ContextProcessor,
    private readonly values: Values,
  ) {}

  element(context: Context, node: Node, link: Link = {}): void {
    const { property, standing } = link;
    if (node.kind === 'array') for (const item of node.items) this.element(context, item, link);
    else if (node.kind === 'object') this.object(context, node, link);
    else if (property !== undefined) this.values.ofProperty(this.scopedTo(context, property), node, property, standing);
  }

  finish(): void {
    const [first] = this.droppedKeys;
    if (first === undefined) return;
    const keys = plural(this.droppedKeys.size, 'key');
    const example = quote(maskPasswords(first));
    this.reporter.sink.note(`no IRI is defined for ${keys}, such as ${example}; processors drop those`);
  }

  private scopedTo(context: Context, property: string): Context {
    return this.contexts.applyShared(context, context.term(property)?.scoped);
  }

  private object(outer: Context, node: ObjectNode, link: Link): void {
    const { property, isFromMap } = link;
    let context = outer.previous && !isFromMap && isNewNode(outer, node) ? outer.previous : outer;
    if (property !== undefined) context = this.contexts.applyShared(context, outer.term(property)?.scoped);
    const own = valueOf(node, '@context');
    if (own) context = this.contexts.applyEmbedded(context, own);

    const typeContext = context;
    const types = membersMeaning(context, node, '@type')
      .sort((a, b) => (a.key.text < b.key.text ? -1 : 1))
      .flatMap(({ value }) => textsOf(value).sort());
    for (const type of types) context = this.contexts.applyShared(context, typeContext.term(type)?.scoped, true);
    const isValueObject = types.length > 0 && membersMeaning(context, node, '@value').length > 0;
    const isAnyUri = isValueObject && types.some((type) => expand(typeContext, type, 'either').value === ANY_URI);
    const id = idOf(context, node) ?? link.id;
    this.members(node, { context, typeContext, node, link, id, isValueObject, isAnyUri });
  }

  private members(node: ObjectNode, scope: Scope): void {
    this.reporter.protectLookalikeKeys(node);
    for (const member of node.members) {
      const { key } = member;
      const { value: meaning } = expand(scope.context, key.text, 'vocabulary');
      if (meaning === null) continue;
      if (meaning === '@id') this.id(scope.context, member.value, standingOfId(scope));
      else if (meaning !== undefined && hasKeywordForm(meaning)) this.keyword(meaning, member, scope);
      else this.property(scope, member, meaning);
    }
  }

  private keyword(keyword: string, { key, value }: Member, scope: Scope): void {
    const { context, link, id } = scope;
    switch (keyword) {
      case '@type':
        for (const item of itemsOf(value)) this.type(scope.typeContext, item, id, scope.isValueObject);
        return;
      case '@value':
        if (scope.isAnyUri && isString(value)) this.values.anyUri(value);
        return;
      case '@language':
        return this.reporter.languageTag(value);
      case '@graph':
      case '@included':
        return this.element(context, value);
      case '@reverse':
        return this.element(context, value, { isReverseMap: true, id });
      case '@list':
        return this.element(context, value, { property: link.property, standing: LIST_ITEM });
      case '@set':
        return this.element(context, value, { property: link.property, standing: link.standing });
      case '@nest':
        for (const item of itemsOf(value)) {
          if (item.kind === 'object') this.members(item, { ...scope, context: this.scopedTo(context, key.text) });
        }
    }
  }

  private id(context: Context, node: Node, standing: Standing | undefined): void {
    if (isString(node)) this.values.identifier(context, node, standing);
    else this.expectNoValue(node, '@id');
  }

  private type(context: Context, node: Node, subject: string | undefined, isDatatype = false): void {
    if (!isString(node)) return this.expectNoValue(node, '@type');
    // A published context that aliases `type` belongs to a JSON format, such as IIIF, whose specification names the types.
    const mayBeDefined = context.vocabulary !== undefined || context.isIncomplete || context.term('type')?.isRemote;
    const standing: Standing = isDatatype
      ? DATATYPE
      : { position: 'object', predicate: RDF_TYPE, subject, isTypeWithoutVocabulary: !mayBeDefined };
    this.values.name(context, node, 'either', this.reporter.isUnderDroppedKey ? undefined : standing);
  }

  /** In place of a string, `null` is harmless, and `{}` is the wildcard of a JSON-LD frame. */
  private expectNoValue(node: Node, keyword: string): void {
    if (isLiteral(node, 'null') || (node.kind === 'object' && node.members.length === 0)) return;
    this.reporter.syntaxError(node, `a value of "${keyword}" must be a string`);
  }

  /** `iri` is what the key expands to. It is `undefined` if that depends on a context that was not loaded. */
  private property(scope: Scope, { key, value }: Member, iri: string | undefined): void {
    const { context } = scope;
    const term = context.term(key.text);
    const isDropped = iri === key.text && !hasScheme(iri) && !term;
    if (isDropped) this.droppedKeys.add(key.text);
    else this.values.name(context, key, 'vocabulary', PREDICATE);
    if (term?.type === '@json') return;

    const { isUnderDroppedKey } = this.reporter;
    this.reporter.isUnderDroppedKey ||= isDropped || iri === undefined;
    const container = term?.containers.find((each) => MAP_CONTAINERS.includes(each));
    const standing = isDropped ? undefined : standingOfValues(scope, term, iri);
    if (!term || !container || value.kind !== 'object') this.element(context, value, { property: key.text, standing });
    else if (container !== '@language') this.map(context, value, key.text, term, standing);
    else this.languageMap(context, value);
    this.reporter.isUnderDroppedKey = isUnderDroppedKey;
  }

  private languageMap(context: Context, { members }: ObjectNode): void {
    for (const { key } of members) {
      if (key.text !== '@none' && context.term(key.text)?.iri !== '@none') this.reporter.languageTag(key);
    }
  }

  private map(context: Context, map: ObjectNode, property: string, term: Term, standing: Standing | undefined): void {
    this.reporter.protectLookalikeKeys(map);
    const { containers } = term;
    for (const entry of map.members) {
      const { key, value } = entry;
      const isNone = expand(context, key.text, 'vocabulary').value === '@none';
      if (!isNone) this.mapKey(context, entry, term, standing);
      let inner = containers.includes('@index') ? context : (context.previous ?? context);
      if (containers.includes('@type')) inner = this.scopedTo(inner, key.text);
      const isId = !isNone && containers.includes('@id') && !containers.includes('@graph');
      this.element(inner, value, { property, standing, isFromMap: true, id: isId ? iriOf(context, key) : undefined });
    }
  }

  /** The keys of an id map, a type map or a property-based index map are themselves values. */
  private mapKey(
    context: Context,
    { key, value }: Member,
    { containers, index, type }: Term,
    standing: Standing | undefined,
  ): void {
    // The key is written once, so it is given the first of the nodes that it stands for.
    const [node] = itemsOf(value);
    const subject =
      node?.kind === 'object' ? idOf(context, node) : iriOf(context, node, type === '@vocab' ? 'either' : 'base');
    if (containers.includes('@id')) {
      this.id(context, key, containers.includes('@graph') ? GRAPH : { ...standing, position: 'subject' });
    } else if (containers.includes('@type')) {
      this.type(context, key, subject);
    } else if (index !== undefined) {
      const { value: predicate } = expand(context, index, 'vocabulary');
      this.reporter.implied(key, predicate, 'predicate');
      this.values.ofProperty(context, key, index, { position: 'object', predicate: predicate ?? undefined, subject });
    }
  }
}

function iriOf(context: Context, id: Node | undefined, relativeTo: RelativeTo = 'base'): string | undefined {
  const iri = isString(id) ? expand(context, id.text, relativeTo).value : undefined;
  return isIri(iri) ? iri : undefined;
}

function idOf(context: Context, node: ObjectNode): string | undefined {
  const [member] = membersMeaning(context, node, '@id');
  if (member) return iriOf(context, member.value);
  const nested = membersMeaning(context, node, '@nest').flatMap(({ value }) => itemsOf(value));
  return nested.map((each) => (each.kind === 'object' ? idOf(context, each) : undefined)).find(isIri);
}

/** An `@id` is a subject if its object says anything of it. Otherwise it names a graph, or is only referred to. */
function standingOfId({ context, node, link: { standing } }: Scope): Standing | undefined {
  let position = standing?.position;
  for (const { key } of node.members) {
    const term = context.term(key.text);
    const meaning = term ? term.iri : key.text;
    if (meaning === '@graph') position = 'graph';
    else if (meaning === '@reverse' || term?.isReverse) position ??= 'object';
    else if (!SAYS_NOTHING.has(meaning)) return standing ? { ...standing, position: 'subject' } : SUBJECT;
  }
  return position === standing?.position ? standing : { ...standing, position };
}

/** `iri` is what the key of the values expands to. */
function standingOfValues({ link, id }: Scope, term: Term | undefined, iri: string | undefined): Standing | undefined {
  // Each value is put in a graph, and it is that graph which is the object.
  if (term?.containers.includes('@graph')) return undefined;
  if (term?.containers.includes('@list')) return LIST_ITEM;
  if ((link.isReverseMap ?? false) !== (term?.isReverse ?? false)) return SUBJECT;
  return { position: 'object', predicate: isIri(iri) ? iri : undefined, subject: id };
}

/** The members whose key is the keyword or an alias of it. */
function membersMeaning(context: Context, { members }: ObjectNode, keyword: string): Member[] {
  return members.filter(({ key }) => key.text === keyword || context.term(key.text)?.iri === keyword);
}

/** A context that does not propagate still applies to a value object, and to an object that has only an `@id`. */
function isNewNode(context: Context, node: ObjectNode): boolean {
  const has = (keyword: string): boolean => membersMeaning(context, node, keyword).length > 0;
  return !has('@value') && !(node.members.length === 1 && has('@id'));
}
