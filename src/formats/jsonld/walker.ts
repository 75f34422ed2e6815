import { maskPasswords } from '../../syntax/password';
import { hasScheme } from '../../syntax/split';
import { plural, quote } from '../../util/describe';
import {
  isLiteral,
  isString,
  itemsOf,
  textsOf,
  valueOf,
  type Member,
  type Node,
  type ObjectNode,
  type Scalar,
} from '../json/tree';
import { ANY_URI, type Position } from '../reader';
import type { Context } from './context';
import { expand, hasKeywordForm } from './expand';
import type { ContextProcessor } from './processor';
import type { JsonLdTerms } from './reporter';
import type { Term } from './term';
import type { Values } from './values';

const MAP_CONTAINERS = ['@language', '@index', '@id', '@type'];

/** What is known of an object while its members are read. */
interface Scope {
  readonly context: Context;
  /** The context before the object's types added their scoped contexts. The types themselves are expanded in it. */
  readonly typeContext: Context;
  /** The key that the object is a value of. */
  readonly property: string | undefined;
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

  /** `property` is the key that the element is a value of. */
  element(context: Context, node: Node, property?: string, isFromMap = false): void {
    if (node.kind === 'array') for (const item of node.items) this.element(context, item, property, isFromMap);
    else if (node.kind === 'object') this.object(context, node, property, isFromMap);
    else if (property !== undefined) this.values.ofProperty(this.scopedTo(context, property), node, property);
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

  private object(outer: Context, node: ObjectNode, property: string | undefined, isFromMap: boolean): void {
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
    this.members(node, { context, typeContext, property, isValueObject, isAnyUri });
  }

  private members(node: ObjectNode, scope: Scope): void {
    this.reporter.protectLookalikeKeys(node);
    for (const member of node.members) {
      const { key } = member;
      const { value: meaning } = expand(scope.context, key.text, 'vocabulary');
      if (meaning === null) continue;
      if (meaning === '@id') this.id(scope.context, member.value, node.members.length > 1 ? 'subject' : undefined);
      else if (meaning !== undefined && hasKeywordForm(meaning)) this.keyword(meaning, member, scope);
      else this.property(scope.context, member, meaning);
    }
  }

  private keyword(keyword: string, { key, value }: Member, scope: Scope): void {
    const { context } = scope;
    switch (keyword) {
      case '@type':
        for (const item of itemsOf(value)) this.type(scope.typeContext, item, scope.isValueObject);
        return;
      case '@value':
        if (scope.isAnyUri && isString(value)) this.values.anyUri(value);
        return;
      case '@graph':
      case '@included':
      case '@reverse':
        return this.element(context, value);
      case '@list':
      case '@set':
        return this.element(context, value, scope.property);
      case '@nest':
        for (const item of itemsOf(value)) {
          if (item.kind === 'object') this.members(item, { ...scope, context: this.scopedTo(context, key.text) });
        }
    }
  }

  private id(context: Context, node: Node, position: Position | undefined): void {
    if (isString(node)) this.values.identifier(context, node, position);
    else this.expectNoValue(node, '@id');
  }

  private type(context: Context, node: Node, isDatatype: boolean): void {
    if (!isString(node)) return this.expectNoValue(node, '@type');
    // A published context that aliases `type` belongs to a JSON format, such as IIIF, whose specification names the types.
    const mayBeDefined = context.vocabulary !== undefined || context.isIncomplete || context.term('type')?.isRemote;
    const place = isDatatype ? { position: 'datatype' as const } : { isTypeWithoutVocabulary: !mayBeDefined };
    this.values.name(context, node, 'either', this.reporter.isUnderDroppedKey ? undefined : place);
  }

  /** In place of a string, `null` is harmless, and `{}` is the wildcard of a JSON-LD frame. */
  private expectNoValue(node: Node, keyword: string): void {
    if (isLiteral(node, 'null') || (node.kind === 'object' && node.members.length === 0)) return;
    this.reporter.syntaxError(node, `a value of "${keyword}" must be a string`);
  }

  /** `iri` is what the key expands to. It is `undefined` if that depends on a context that was not loaded. */
  private property(context: Context, { key, value }: Member, iri: string | undefined): void {
    const term = context.term(key.text);
    const isDropped = iri === key.text && !hasScheme(iri) && !term;
    if (isDropped) this.droppedKeys.add(key.text);
    else this.values.name(context, key, 'vocabulary');
    if (term?.type === '@json') return;

    const { isUnderDroppedKey } = this.reporter;
    this.reporter.isUnderDroppedKey ||= isDropped || iri === undefined;
    const container = term?.containers.find((each) => MAP_CONTAINERS.includes(each));
    if (!term || !container || value.kind !== 'object') this.element(context, value, key.text);
    else if (container !== '@language') this.map(context, value, key.text, term);
    this.reporter.isUnderDroppedKey = isUnderDroppedKey;
  }

  private map(context: Context, map: ObjectNode, property: string, term: Term): void {
    this.reporter.protectLookalikeKeys(map);
    for (const entry of map.members) {
      if (expand(context, entry.key.text, 'vocabulary').value !== '@none') this.mapKey(context, entry.key, term);
      let inner = term.containers.includes('@index') ? context : (context.previous ?? context);
      if (term.containers.includes('@type')) inner = this.scopedTo(inner, entry.key.text);
      this.element(inner, entry.value, property, true);
    }
  }

  /** The keys of an id map, a type map or a property-based index map are themselves values. */
  private mapKey(context: Context, key: Scalar, { containers, index }: Term): void {
    if (containers.includes('@id')) this.id(context, key, 'subject');
    else if (containers.includes('@type')) this.type(context, key, false);
    else if (index !== undefined) {
      this.reporter.implied(key, expand(context, index, 'vocabulary').value);
      this.values.ofProperty(context, key, index);
    }
  }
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
