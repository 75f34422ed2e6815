// OWL/XML: https://www.w3.org/TR/owl2-xml-serialization/#IRIs
// The XML must be well-formed, but which element may stand where is not checked.
import { quote } from '../util/describe';
import { detached } from '../util/strings';
import { STANDARD_PREFIXES, UndeclaredPrefixes } from './prefixes';
import { ANY_URI, FatalInputError, type CreateReader, type Sink, type Position } from './reader';
import { createXmlReader } from './xml';
import { XmlDocument, type OpenElement } from './xml/document';
import { ABBREVIATED_IRI_WRITER } from './xml/name-writers';
import type { Attribute, StartTag } from './xml/tag';
import { readBase, occurrenceOf, referenceOf, sliceValue, trimmed, type Value, type Values } from './xml/values';

const FULL_IRI_ATTRIBUTES = new Set(['IRI', 'ontologyIRI', 'versionIRI', 'datatypeIRI', 'facet']);
const IRI_ELEMENTS = new Set(['IRI', 'AbbreviatedIRI', 'Import']);
const ASSERTIONS = new Set(['Annotation', 'AnnotationAssertion', 'ObjectPropertyAssertion', 'DataPropertyAssertion']);

interface OwlElement extends OpenElement {
  readonly local: string;
}

class OwlDocument extends XmlDocument<OwlElement> {
  /** These come from `Prefix` elements, and have nothing to do with XML's namespaces. */
  readonly #prefixes = new Map(Object.entries(STANDARD_PREFIXES));
  readonly #undeclared: UndeclaredPrefixes;

  constructor(
    sink: Sink,
    values: Values,
    private readonly base: string | undefined,
  ) {
    super(sink, values);
    this.#undeclared = new UndeclaredPrefixes(sink);
  }

  protected enterElement(source: string, tag: StartTag, parent: OwlElement | undefined): OwlElement {
    const { name, local } = tag.qualifiedName;
    if (!this.hasRoot && local !== 'Ontology') {
      const advice = local === 'RDF' ? '; use --input-format rdfxml' : '';
      throw new FatalInputError(`it is not OWL/XML: its root element is ${quote(name)}${advice}`, tag.start);
    }
    const namespaceMark = this.namespaces.mark;
    const attributes = this.namespaces.enter(source, tag);
    for (const each of [tag, ...attributes]) this.namespaces.namespaceOf(each, tag);
    const base = readBase(this.sink, this.values, source, attributes, parent ? parent.base : this.base);
    this.expectsIriText = IRI_ELEMENTS.has(local);
    if (local === 'Prefix') {
      this.#declarePrefix(source, attributes, base);
    } else {
      const position = parent && positionOf(local, parent.local);
      for (const attribute of attributes) this.#readAttribute(source, attribute, base, position);
    }
    return { name, local, base, namespaceMark, hasError: tag.error !== undefined };
  }

  protected checkText(): void {
    // Text may stand anywhere, since the structure is not checked.
  }

  protected reportIriText(value: Value, { local, base }: OwlElement): void {
    if (local === 'Literal') return this.sink.iri(occurrenceOf(value, value.whole, 'literal'));
    const iri = trimmed(value);
    if (local === 'AbbreviatedIRI') this.#reportAbbreviated(iri, undefined);
    else this.sink.iri(referenceOf(iri, base, 'term', local === 'Import' ? 'object' : undefined));
  }

  #declarePrefix(source: string, attributes: readonly Attribute[], base: string | undefined): void {
    const name = attributes.find((each) => each.name === 'name');
    const iri = attributes.find((each) => each.name === 'IRI');
    const prefix = name && this.values.readPlain(source, name.value)?.whole;
    const value = iri && this.values.read(source, iri.value, 'attribute');
    if (!value) return;
    const namespace = referenceOf(value, base, 'namespace', undefined, prefix);
    this.sink.iri(namespace);
    // Some tools write the name with its colon.
    if (prefix !== undefined) this.#prefixes.set(detached(prefix.replace(/:$/, '')), detached(namespace.iri));
  }

  #readAttribute(source: string, attribute: Attribute, base: string | undefined, position: Position | undefined): void {
    const { name, value: span } = attribute;
    if (name === 'xml:base') return;
    if (name !== 'abbreviatedIRI' && !FULL_IRI_ATTRIBUTES.has(name))
      return this.values.check(source, span, 'attribute');
    const value = this.values.read(source, span, 'attribute');
    if (value === null) return;
    if (name === 'abbreviatedIRI') return this.#reportAbbreviated(value, position);
    const occurrence = referenceOf(value, base, 'term', name === 'datatypeIRI' ? 'datatype' : position);
    this.sink.iri(occurrence);
    this.expectsIriText ||= name === 'datatypeIRI' && occurrence.iri === ANY_URI;
  }

  #reportAbbreviated(value: Value, position: Position | undefined): void {
    const localStart = value.text.indexOf(':') + 1;
    const prefix = value.text.slice(0, Math.max(0, localStart - 1));
    const namespace = this.#prefixes.get(prefix);
    const local = sliceValue(value, localStart, value.text.length);
    if (namespace === undefined)
      return this.#undeclared.report(`${prefix}:`, { start: value.termStart, end: local.start });
    const occurrence = occurrenceOf({ ...local, termStart: value.termStart }, namespace + local.text, 'term', position);
    if (occurrence.encode) occurrence.writer = ABBREVIATED_IRI_WRITER;
    this.sink.iri(occurrence);
  }
}

function positionOf(element: string, parent: string): Position | undefined {
  if (parent === 'Declaration') return 'subject';
  return element.endsWith('Property') && ASSERTIONS.has(parent) ? 'predicate' : undefined;
}

export const createReader: CreateReader = (output, { base }) =>
  createXmlReader(output, (sink, values) => new OwlDocument(sink, values, base));
