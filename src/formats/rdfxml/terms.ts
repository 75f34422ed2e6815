import { quote } from '../../util/describe';
import type { Span } from '../../util/edits';
import { languageTagError } from '../language-tags';
import { ANY_URI, RDF_FIRST, RDF_TYPE, type MutableOccurrence, type Position, type Sink } from '../reader';
import { reportError } from '../xml/lexical';
import { ATTRIBUTE_NAME_WRITER } from '../xml/name-writers';
import { RDF, XML, type Namespaces } from '../xml/namespaces';
import type { Attribute, StartTag, TagName } from '../xml/tag';
import { readBase, occurrenceOf, referenceOf, type Value, type Values } from '../xml/values';
import { isSyntaxTerm, mayLackPrefix, type Content, type RdfTag, type SyntaxAttribute } from './grammar';
import { Labels } from './labels';
import { assertRdfRoot } from './root';

const XML_SCHEMA = 'http://www.w3.org/2001/XMLSchema';
const XML_SCHEMA_INSTANCE = `${XML_SCHEMA}-instance`;
const ITS = 'http://www.w3.org/2005/11/its';

/** These are right as they are, although they look like RDF namespaces that have lost their "#". */
const XML_ONLY_NAMESPACES = new Set([XML, XML_SCHEMA, XML_SCHEMA_INSTANCE, ITS, 'http://www.w3.org/1999/xhtml']);

/** What an element passes on to its children. */
export interface Context {
  readonly base: string | undefined;
  readonly content: Content;
  /** The subject of the statements that its children make or complete, unless that is a blank node. */
  readonly subject: string | undefined;
  /** The predicate whose object a node element inside it is. */
  readonly predicate: string | undefined;
  /** How many `rdf:li` children it has had. */
  itemCount: number;
}

/** A start tag whose IRIs have been reported. It is filled in as its attributes are read. */
export interface ReportedTag extends RdfTag {
  readonly base: string | undefined;
  subject: Context['subject'];
  predicate: Context['predicate'];
  /** The IRI that the element's name forms. */
  nameIri: MutableOccurrence | undefined;
  /** What `rdf:about` or `rdf:resource` names. Its position depends on the other attributes, so it is reported last. */
  readonly nodes: MutableOccurrence[];
  /** What `rdf:ID` names: the node, or on a property element the statement. */
  id: MutableOccurrence | undefined;
  /** The classes of that node, which are reported last because they need its IRI. */
  readonly types: MutableOccurrence[];
  readonly syntax: SyntaxAttribute[];
  firstProperty: TagName | undefined;
  parseType: string | undefined;
  holdsAnyUri: boolean;
  /** The first of its names that is in no namespace, and so forms no IRI. */
  unqualified: TagName | undefined;
}

/** Reports the IRIs in start tags. It does so wherever a tag stands, so that an error of structure hides none. */
export class RdfXmlTerms {
  readonly #labels: Labels;
  /** The RDF namespace as this file spells it, rightly or not. */
  #rdf = RDF;

  constructor(
    private readonly sink: Sink,
    private readonly values: Values,
    private readonly namespaces: Namespaces,
    private readonly isStrict: boolean,
  ) {
    this.#labels = new Labels(sink, values);
  }

  /** Checks a tag in an XML literal, which must be well-formed but holds no RDF. */
  checkInLiteral(source: string, tag: StartTag): void {
    for (const attribute of this.namespaces.enter(source, tag)) {
      this.namespaces.namespaceOf(attribute, tag);
      this.values.check(source, attribute.value, 'attribute');
    }
    this.namespaces.namespaceOf(tag, tag);
  }

  report(source: string, tag: StartTag, outer: Context, isRoot: boolean): ReportedTag {
    const attributes = this.namespaces.enter(source, tag, this.reportNamespace);
    const namespace = this.namespaces.namespaceOf(tag, tag);
    if (isRoot) this.#checkRoot(tag, namespace, attributes);
    const reported: ReportedTag = {
      name: tag,
      term: this.#termOf(tag, namespace),
      base: readBase(this.sink, this.values, source, attributes, outer.base),
      subject: undefined,
      predicate: undefined,
      nameIri: undefined,
      nodes: [],
      id: undefined,
      types: [],
      syntax: [],
      firstProperty: undefined,
      parseType: undefined,
      holdsAnyUri: false,
      unqualified: undefined,
    };
    const name = isSyntaxTerm(reported.term) || tag.error ? undefined : this.#nameOf(tag, namespace, reported);
    reported.nameIri = name;
    const isProperty = outer.content === 'properties';
    // After an error it is not known whether the element is a node, whose name is its class, or a property.
    if (name && (isProperty || outer.content === 'unknown')) {
      name.position = isProperty ? 'predicate' : undefined;
      this.sink.iri(name);
    } else if (name) {
      reported.types.push(name);
    }
    for (const attribute of attributes) {
      this.#readAttribute(source, attribute, this.namespaces.namespaceOf(attribute, tag), reported);
    }
    if (isProperty) this.#finishProperty(reported, outer, name?.iri);
    else this.#finishNode(reported, outer, name !== undefined || !tag.isEmpty);
    return reported;
  }

  #finishNode(tag: ReportedTag, outer: Context, hasTypeOrContent: boolean): void {
    if (tag.id) tag.nodes.push(tag.id);
    const isOnlyObject = outer.predicate !== undefined && !hasTypeOrContent;
    this.#reportNode(tag, outer.subject, outer.predicate, isOnlyObject);
  }

  // RDF/XML §7.2.15 to §7.2.21
  #finishProperty(tag: ReportedTag, outer: Context, name: string | undefined): void {
    const predicate = tag.term === 'li' ? `${RDF}_${++outer.itemCount}` : name;
    if (tag.id) this.sink.iri(tag.id);
    this.#reportNode(tag, outer.subject, predicate, true);
    const { parseType } = tag;
    tag.subject = parseType === undefined ? outer.subject : undefined;
    tag.predicate = parseType === undefined ? predicate : parseType === 'Collection' ? RDF_FIRST : undefined;
  }

  /** Reports the node that a tag names, as the object of the given subject and predicate, and the node's classes. */
  #reportNode(
    tag: ReportedTag,
    subject: string | undefined,
    predicate: string | undefined,
    isOnlyObject: boolean,
  ): void {
    for (const node of tag.nodes) {
      node.position = isOnlyObject && !tag.firstProperty ? 'object' : 'subject';
      node.predicate = predicate;
      node.subject = subject;
      tag.subject = node.iri;
      this.sink.iri(node);
    }
    for (const type of tag.types) {
      type.position = 'object';
      type.predicate = RDF_TYPE;
      type.subject = tag.subject;
      this.sink.iri(type);
    }
  }

  // RDF/XML §6.1.2 joins a namespace to a name as it is, without resolving it.
  readonly reportNamespace = (prefix: string, value: Value): void => {
    if (XML_ONLY_NAMESPACES.has(value.whole)) return;
    this.sink.iri(occurrenceOf(value, value.whole, 'namespace', undefined, prefix));
  };

  #checkRoot(root: StartTag, namespace: string | null, attributes: readonly Attribute[]): void {
    // Passing the tag as broken keeps errors in these names from being reported twice.
    const silent = { ...root, error: { start: 0, end: 0, message: '' } };
    const expanded = attributes.map((each) => ({
      namespace: this.namespaces.namespaceOf(each, silent),
      local: each.qualifiedName.local,
    }));
    assertRdfRoot(root, namespace, expanded);
    if (root.qualifiedName.local !== 'RDF' || namespace === RDF || namespace === null) return;
    if (!root.error) reportError(this.sink, root, `${quote(root.name)} must be in the namespace ${RDF}`);
    this.#rdf = namespace;
  }

  /** Returns the local name, if the name is in the RDF namespace. */
  #termOf({ qualifiedName: { local } }: TagName, namespace: string | null): string | undefined {
    if (namespace === '' && local !== 'RDF' && local !== 'Description') return undefined;
    return namespace === RDF || namespace === this.#rdf ? local : undefined;
  }

  #readAttribute(source: string, attribute: Attribute, namespace: string | null, tag: ReportedTag): void {
    const { name, local } = attribute.qualifiedName;
    if (name === 'xml:base') return;
    if (name === 'xml:lang') return this.#readLanguage(source, attribute.value);
    const term = namespace === '' && mayLackPrefix(local) ? local : this.#termOf(attribute, namespace);
    if (term !== undefined && isSyntaxTerm(term)) {
      tag.syntax.push({ term, attribute });
    } else if (!isIgnored(name, namespace, term, tag)) {
      tag.firstProperty ??= attribute;
      const predicate = this.#nameOf(attribute, term === undefined ? namespace : RDF, tag, 'predicate');
      if (predicate) {
        predicate.writer = ATTRIBUTE_NAME_WRITER;
        this.sink.iri(predicate);
      }
    }
    this.#readValue(source, attribute.value, term, tag);
  }

  /** An empty value says that there is no language (XML §2.12). */
  checkLanguage(tag: string, start: number, end: number): void {
    const error = this.isStrict && tag !== '' && languageTagError(tag, { start, end });
    if (error) this.sink.parseError(error);
  }

  #readLanguage(source: string, span: Span): void {
    const value = this.values.readPlain(source, span);
    if (value) this.checkLanguage(value.whole, span.start, span.end);
  }

  #readValue(source: string, span: Span, term: string | undefined, tag: ReportedTag): void {
    switch (term) {
      case 'about':
      case 'resource':
      case 'type': {
        const occurrence = this.#termIn(source, span, tag.base);
        if (occurrence) (term === 'type' ? tag.types : tag.nodes).push(occurrence);
        break;
      }
      case 'annotation':
      case 'datatype': {
        // An annotation's reifier is the subject of rdf:reifies.
        const occurrence = this.#termIn(source, span, tag.base, term === 'datatype' ? 'datatype' : 'subject');
        if (occurrence) this.sink.iri(occurrence);
        if (term === 'datatype') tag.holdsAnyUri = occurrence?.iri === ANY_URI;
        break;
      }
      case 'ID':
        tag.id = this.#labels.readId(source, span, tag.base);
        break;
      case 'nodeID':
      case 'annotationNodeID':
        this.#labels.read(source, span, term);
        break;
      case 'parseType':
        tag.parseType = this.values.readPlain(source, span)?.whole ?? 'Literal';
        break;
      default:
        this.values.check(source, span, 'attribute');
    }
  }

  #termIn(source: string, span: Span, base: string | undefined, position?: Position): MutableOccurrence | undefined {
    const value = this.values.read(source, span, 'attribute');
    return value ? referenceOf(value, base, 'term', position) : undefined;
  }

  #nameOf(
    name: TagName,
    namespace: string | null,
    tag: ReportedTag,
    position?: Position,
  ): MutableOccurrence | undefined {
    if (namespace === '') tag.unqualified ??= name;
    return namespace ? name.qualifiedName.occurrenceAt(name.start, namespace, position) : undefined;
  }
}

/** Some attributes make no statement: those of §6.1.2, the version and direction of RDF 1.2, and hints for validators. */
function isIgnored(name: string, namespace: string | null, term: string | undefined, tag: RdfTag): boolean {
  if (tag.term === 'RDF' && (namespace === XML_SCHEMA_INSTANCE || namespace === null)) return true;
  return /^xml/i.test(name) || term === 'version' || namespace === ITS;
}
