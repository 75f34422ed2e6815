// Which names and attributes may stand where: https://www.w3.org/TR/rdf-syntax-grammar/#section-Infoset-Grammar
import { quote } from '../../util/describe';
import type { Named } from '../xml/tag';

/** What may come next in an element. */
export type Content =
  | 'nodes'
  | 'properties'
  /** Text, or one node element. */
  | 'object'
  | 'text'
  /** Nothing, since the attributes give the object. */
  | 'empty'
  /** Nothing, since a node element has given the object. */
  | 'filled'
  /** Any XML, which is not RDF. */
  | 'xml'
  /** Anything, since after an error it is not known which elements are nodes and which are properties. */
  | 'unknown';

/** An attribute such as `rdf:about`, which is part of the syntax and is not a property. */
export interface SyntaxAttribute {
  readonly term: string;
  readonly attribute: Named;
}

/** A start tag as the grammar sees it. A term is a local name in the RDF namespace, such as `Description`. */
export interface RdfTag {
  readonly name: Named;
  readonly term: string | undefined;
  readonly syntax: readonly SyntaxAttribute[];
  /** The first attribute that makes a statement of its own, such as `dc:title="…"`. */
  readonly firstProperty: Named | undefined;
  readonly parseType: string | undefined;
}

export interface Validation {
  readonly content: Content;
  readonly error?: { readonly at: Named; readonly message: string };
  /** Whether the error suggests that the parent's end tag is missing. */
  readonly affectsParent?: boolean;
}

// coreSyntaxTerms and oldTerms, with the annotations of RDF 1.2
const NODE_ATTRIBUTES = ['about', 'ID', 'nodeID'];
const OBJECT_ATTRIBUTES = ['resource', 'nodeID', 'datatype', 'parseType'];
const PROPERTY_ATTRIBUTES = [...OBJECT_ATTRIBUTES, 'ID', 'annotation', 'annotationNodeID'];
const OLD_TERMS = ['aboutEach', 'aboutEachPrefix', 'bagID'];
const SYNTAX_TERMS = new Set(['RDF', 'Description', 'li', ...NODE_ATTRIBUTES, ...PROPERTY_ATTRIBUTES, ...OLD_TERMS]);

// §6.1.4: these may still be written without a prefix.
const UNPREFIXED = ['about', 'ID', 'resource', 'parseType', 'type'];

const PARSE_TYPES = new Map<string, Content>([
  ['Resource', 'properties'],
  ['Collection', 'nodes'],
  ['Triple', 'object'],
]);

const NO_ELEMENT_HERE: Partial<Record<Content, string>> = {
  text: 'holds text, so it cannot hold an element; its end tag or rdf:parseType="Literal" may be missing',
  empty: 'has its object in attributes, so it must be empty; its "/" may be missing',
  filled: 'can hold only one node element; its end tag or rdf:parseType may be missing',
};

const NO_TEXT_HERE: Partial<Record<Content, string>> = {
  nodes: 'holds node elements, not text',
  properties: 'holds property elements, not text',
  empty: 'has its object in attributes, so it must be empty',
  filled: 'cannot hold text beside a node element',
};

/** Whether a term is syntax only, and so no IRI of the graph. */
export function isSyntaxTerm(term: string | undefined): boolean {
  return term !== undefined && SYNTAX_TERMS.has(term);
}

export function mayLackPrefix(term: string): boolean {
  return UNPREFIXED.includes(term);
}

export function checkText(parent: string, content: Content): string | undefined {
  const problem = NO_TEXT_HERE[content];
  return problem && `${quote(parent)} ${problem}`;
}

export function validateRoot(tag: RdfTag): Validation {
  if (tag.term !== 'RDF') return validateNode(tag);
  const at = tag.syntax[0]?.attribute ?? tag.firstProperty;
  return { content: 'nodes', error: at && { at, message: `${quote(at.name)} cannot stand on rdf:RDF` } };
}

export function validateChild(tag: RdfTag, parent: string, content: Content): Validation {
  if (content === 'nodes' || content === 'object') return validateNode(tag);
  if (content === 'unknown') return looksLikeNode(tag) ? validateNode(tag) : { content: guessContent(tag) };
  if (content === 'properties' && !looksLikeNode(tag)) return validateProperty(tag);
  const problem = NO_ELEMENT_HERE[content] ?? 'holds property elements, and this is a node; an end tag may be missing';
  const error = { at: tag.name, message: `${quote(parent)} ${problem}` };
  return { content: guessContent(tag), error, affectsParent: true };
}

/** Returns what an element may hold when an error leaves its place in the grammar unknown. */
export function guessContent({ parseType }: RdfTag): Content {
  return parseType === undefined ? 'unknown' : (PARSE_TYPES.get(parseType) ?? 'xml');
}

function attributeOf({ syntax }: RdfTag, term: string): Named | undefined {
  for (const each of syntax) if (each.term === term) return each.attribute;
  return undefined;
}

function looksLikeNode(tag: RdfTag): boolean {
  return tag.term === 'Description' || attributeOf(tag, 'about') !== undefined;
}

// §7.2.11 nodeElement
function validateNode(tag: RdfTag): Validation {
  const error = checkTerms(tag, 'node', 'Description', NODE_ATTRIBUTES) ?? checkExclusive(tag, NODE_ATTRIBUTES);
  return { content: error ? guessContent(tag) : 'properties', error };
}

// §7.2.14 propertyElt
function validateProperty(tag: RdfTag): Validation {
  const { firstProperty, parseType } = tag;
  const forLiteral = attributeOf(tag, 'datatype') ?? attributeOf(tag, 'parseType');
  const error =
    checkTerms(tag, 'property', 'li', PROPERTY_ATTRIBUTES) ??
    checkExclusive(tag, OBJECT_ATTRIBUTES) ??
    (forLiteral && firstProperty && conflict(forLiteral, firstProperty));
  if (error || parseType !== undefined) return { content: guessContent(tag), error };
  if (attributeOf(tag, 'resource') || attributeOf(tag, 'nodeID') || firstProperty) return { content: 'empty' };
  return { content: attributeOf(tag, 'datatype') ? 'text' : 'object' };
}

function checkTerms(tag: RdfTag, kind: string, ownTerm: string, ownAttributes: readonly string[]): Validation['error'] {
  if (tag.term !== ownTerm && isSyntaxTerm(tag.term)) {
    return { at: tag.name, message: `${quote(tag.name.name)} cannot name a ${kind} element` };
  }
  for (const { term, attribute: at } of tag.syntax) {
    if (ownAttributes.includes(term)) continue;
    const problem = OLD_TERMS.includes(term) ? 'is withdrawn from RDF/XML' : `cannot stand on a ${kind} element`;
    return { at, message: `${quote(at.name)} ${problem}` };
  }
  return undefined;
}

function checkExclusive({ syntax }: RdfTag, exclusiveTerms: readonly string[]): Validation['error'] {
  if (syntax.length < 2) return undefined;
  const [first, second] = syntax.filter(({ term }) => exclusiveTerms.includes(term));
  return first && second && conflict(first.attribute, second.attribute);
}

function conflict(other: Named, at: Named): Validation['error'] {
  return { at, message: `${quote(at.name)} cannot stand beside ${quote(other.name)}` };
}
