import { quote } from '../../util/describe';
import type { Span } from '../../util/edits';
import { ANY_URI, resolved, type Sink, type Position } from '../reader';
import { reportError } from '../xml/lexical';
import { RDF, XML, type Namespaces } from '../xml/namespaces';
import type { Attribute, StartTag, TagName } from '../xml/tag';
import { readBase, occurrenceOf, type Value, type Values } from '../xml/values';
import { isSyntaxTerm, mayLackPrefix, type RdfTag, type SyntaxAttribute } from './grammar';
import { Labels } from './labels';
import { assertRdfRoot } from './root';

const XML_SCHEMA = 'http://www.w3.org/2001/XMLSchema';
const XML_SCHEMA_INSTANCE = `${XML_SCHEMA}-instance`;
const ITS = 'http://www.w3.org/2005/11/its';

/** These are right as they are, although they look like RDF namespaces that have lost their "#". */
const XML_ONLY_NAMESPACES = new Set([XML, XML_SCHEMA, XML_SCHEMA_INSTANCE, ITS, 'http://www.w3.org/1999/xhtml']);

/** A start tag whose IRIs have been reported. It is filled in as its attributes are read. */
export interface ReportedTag extends RdfTag {
  readonly base: string | undefined;
  /** Whether the tag is a node element, as far as its place in the document tells. */
  readonly isNode: boolean;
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

  report(source: string, tag: StartTag, outerBase: string | undefined, isRoot: boolean, isNode: boolean): ReportedTag {
    const attributes = this.namespaces.enter(source, tag, this.reportNamespace);
    const namespace = this.namespaces.namespaceOf(tag, tag);
    if (isRoot) this.#checkRoot(tag, namespace, attributes);
    const reported: ReportedTag = {
      name: tag,
      term: this.#termOf(tag, namespace),
      base: readBase(this.sink, this.values, source, attributes, outerBase),
      isNode,
      syntax: [],
      firstProperty: undefined,
      parseType: undefined,
      holdsAnyUri: false,
      unqualified: undefined,
    };
    if (!isSyntaxTerm(reported.term) && !tag.error) this.#reportName(tag, namespace, reported);
    for (const attribute of attributes) {
      this.#readAttribute(source, attribute, this.namespaces.namespaceOf(attribute, tag), reported);
    }
    return reported;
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
    const term = namespace === '' && mayLackPrefix(local) ? local : this.#termOf(attribute, namespace);
    if (term !== undefined && isSyntaxTerm(term)) {
      tag.syntax.push({ term, attribute });
    } else if (!isIgnored(name, namespace, term, tag)) {
      tag.firstProperty ??= attribute;
      this.#reportName(attribute, term === undefined ? namespace : RDF, tag);
    }
    this.#readValue(source, attribute.value, term, tag);
  }

  #readValue(source: string, span: Span, term: string | undefined, tag: ReportedTag): void {
    switch (term) {
      case 'resource':
      case 'type':
      case 'annotation':
        this.#reportValue(source, span, tag.base, undefined);
        break;
      case 'about':
        this.#reportValue(source, span, tag.base, 'subject');
        break;
      case 'datatype':
        tag.holdsAnyUri = this.#reportValue(source, span, tag.base, 'datatype') === ANY_URI;
        break;
      case 'ID':
        this.#labels.reportId(source, span, tag.base, tag.isNode ? 'subject' : undefined);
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

  #reportValue(
    source: string,
    span: Span,
    base: string | undefined,
    position: Position | undefined,
  ): string | undefined {
    const value = this.values.read(source, span, 'attribute');
    if (value === null) return undefined;
    const iri = resolved(value.whole, base);
    this.sink.iri(occurrenceOf(value, iri, 'term', position));
    return iri;
  }

  #reportName(name: TagName, namespace: string | null, tag: ReportedTag): void {
    if (namespace === '') tag.unqualified ??= name;
    else if (namespace !== null) this.sink.iri(name.qualifiedName.occurrenceAt(name.start, namespace));
  }
}

/** Some attributes make no statement: those of §6.1.2, the version and direction of RDF 1.2, and hints for validators. */
function isIgnored(name: string, namespace: string | null, term: string | undefined, tag: RdfTag): boolean {
  if (tag.term === 'RDF' && (namespace === XML_SCHEMA_INSTANCE || namespace === null)) return true;
  return /^xml/i.test(name) || term === 'version' || namespace === ITS;
}
