import { quote } from '../../util/describe';
import type { Occurrence, ReaderOptions, Sink } from '../reader';
import { XmlDocument, type OpenElement } from '../xml/document';
import { reportError } from '../xml/lexical';
import { END_TAG_WRITER } from '../xml/name-writers';
import { RDF } from '../xml/namespaces';
import type { Named, StartTag } from '../xml/tag';
import { occurrenceOf, type Value, type Values } from '../xml/values';
import { checkText, guessContent, validateChild, validateRoot, type Content } from './grammar';
import { PlainProperties } from './plain-properties';
import { RdfXmlRecords } from './records';
import { RdfXmlTerms, type Context, type ReportedTag } from './terms';

interface RdfElement extends OpenElement, Context {
  content: Content;
  /** The IRI that its name forms, which is kept only for respelling. */
  readonly nameIri: Occurrence | undefined;
}

/** Checks the elements against RDF/XML's grammar. After an error it skips the checks nearby, but finds every IRI. */
export class RdfDocument extends XmlDocument<RdfElement> {
  readonly #terms: RdfXmlTerms;
  readonly #plainProperties: PlainProperties;
  readonly #base: string | undefined;
  /** What was said of the first name that is in no namespace. */
  #unqualifiedMessage: string | undefined;
  readonly #isForRespelling: boolean;

  constructor(
    sink: Sink,
    values: Values,
    { base, keepsRecords, isStrict = false, isForRespelling = false }: ReaderOptions,
  ) {
    super(sink, values);
    this.#base = base;
    this.#isForRespelling = isForRespelling;
    if (keepsRecords) this.afterPiece = new RdfXmlRecords(sink, this).follow;
    this.#terms = new RdfXmlTerms(sink, values, this.namespaces, isStrict);
    this.#plainProperties = new PlainProperties(sink, values, this.namespaces, this.#terms);
  }

  protected override readPlainChildren(source: string, at: number, parent: RdfElement): number {
    const isUsual = parent.content === 'properties' && this.namespaces.boundTo('rdf') === RDF;
    return isUsual && !this.#isForRespelling ? this.#plainProperties.read(source, at, parent) : at;
  }

  protected enterElement(source: string, tag: StartTag, parent: RdfElement | undefined): RdfElement {
    const namespaceMark = this.namespaces.mark;
    const outer = parent ?? {
      base: this.#base,
      content: 'nodes',
      subject: undefined,
      predicate: undefined,
      itemCount: 0,
    };
    let inner: Pick<Context, 'base' | 'subject' | 'predicate'> = outer;
    let content: Content = 'xml';
    let nameIri: Occurrence | undefined;
    if (parent?.content === 'xml') {
      this.#terms.checkInLiteral(source, tag);
      if (this.#isForRespelling) this.#reportNamesInLiteral(tag);
    } else {
      const reported = this.#terms.report(source, tag, outer, !this.hasRoot);
      inner = reported;
      if (this.#isForRespelling) {
        nameIri = reported.nameIri;
        this.#checkDistinctAttributes(tag);
      }
      content = tag.error ? guessContent(reported) : this.#validate(reported, parent);
      this.expectsIriText = reported.holdsAnyUri;
    }
    const hasError = tag.error !== undefined || content === 'unknown';
    const { base, subject, predicate } = inner;
    return { name: tag.name, nameIri, base, namespaceMark, hasError, content, subject, predicate, itemCount: 0 };
  }

  protected override reportEndTag({ name, nameIri }: RdfElement, termStart: number): void {
    if (!nameIri) return;
    const { iri, text, role } = nameIri;
    const end = termStart + name.length;
    this.sink.iri({
      iri,
      text,
      role,
      termStart,
      start: end - text.length,
      end,
      writer: END_TAG_WRITER,
      isEndTag: true,
    });
  }

  protected checkText(element: RdfElement, at: number, hasError: boolean): void {
    if (element.content === 'object') element.content = 'text';
    const message = checkText(element.name, element.content);
    if (message === undefined) return;
    if (!hasError) reportError(this.sink, { start: at, end: at + 1 }, message);
    this.markError(element);
  }

  protected reportIriText(value: Value): void {
    this.sink.iri(occurrenceOf(value, value.whole, 'literal'));
  }

  protected override markError(element: RdfElement): void {
    super.markError(element);
    if (element.content !== 'xml') element.content = 'unknown';
  }

  #reportNamesInLiteral(tag: StartTag): void {
    const prefixed = tag.attributes.filter(({ qualifiedName }) => qualifiedName.prefix !== '');
    for (const { qualifiedName: name, start } of [tag, ...prefixed]) {
      const namespace = this.namespaces.boundTo(name.prefix);
      if (namespace) this.sink.iri({ ...name.occurrenceAt(start, namespace, undefined), isInXmlLiteral: true });
    }
  }

  /** A rename can give two attributes one expanded name, which Namespaces in XML §6.3 forbids. */
  #checkDistinctAttributes({ attributes }: StartTag): void {
    const names = new Set<string>();
    for (const attribute of attributes) {
      const { prefix, local } = attribute.qualifiedName;
      const name = `${prefix && (this.namespaces.boundTo(prefix) ?? prefix)} ${local}`;
      if (names.has(name))
        reportError(this.sink, attribute, 'another attribute of this tag has the same expanded name');
      names.add(name);
    }
  }

  /** Reports what the grammar does not allow in this tag, and returns what the element may hold. */
  #validate(tag: ReportedTag, parent: RdfElement | undefined): Content {
    // A second root element has an error of its own.
    if (parent === undefined && this.hasRoot && tag.term !== 'RDF') return guessContent(tag);
    const { content, error, affectsParent } = parent
      ? validateChild(tag, parent.name, parent.content)
      : validateRoot(tag);
    if (error) {
      reportError(this.sink, error.at, error.message);
    } else if (tag.unqualified && parent?.content !== 'unknown') {
      this.#reportUnqualified(tag.unqualified);
    }
    if (parent && affectsParent) this.markError(parent);
    else if (parent?.content === 'object') parent.content = 'filled';
    return content;
  }

  #reportUnqualified(name: Named): void {
    const message = this.#unqualifiedMessage;
    if (message !== undefined) return this.sink.repeat?.({ code: 'FILE_SYNTAX', message, start: name.start });
    this.#unqualifiedMessage = `${quote(name.name)} is in no namespace, so it forms no IRI; this is the first such name`;
    reportError(this.sink, name, this.#unqualifiedMessage);
  }
}
