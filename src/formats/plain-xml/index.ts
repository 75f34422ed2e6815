// XML of any kind but RDF/XML and OWL/XML. Its elements and attributes are sorted into fields, as JSON's keys are.
import { looksLikeIri } from '../../guess/iri-start';
import { hasScheme } from '../../syntax/split';
import type { Span } from '../../util/edits';
import { comparable, Fields } from '../fields/fields';
import { Keys } from '../fields/keys';
import { afterSampling } from '../fields/sampling';
import { verbatim, type CreateReader, type Reader, type Sink } from '../reader';
import { forwarding, withoutTemplates } from '../sinks';
import { createXmlReader } from '../xml';
import { XmlDocument, type OpenElement } from '../xml/document';
import type { Attribute, StartTag, TagName } from '../xml/tag';
import { plainValue, readBase, trimmed, type Value, type Values } from '../xml/values';
import { IMPLIED_NAMESPACES, vocabularyOf, type Meaning } from './known';

const LONE_CDATA = /^(\s*<!\[CDATA\[)((?:(?!\]\]>)[^\r]){0,65536})\]\]>\s*$/;
const OWN_ENTITY = /&(?!#|(?:amp|lt|gt|quot|apos);)[^&;\s]+;/;

interface Element extends OpenElement {
  /** That of its text. */
  readonly meaning: Meaning | undefined;
}

/** What is shared by the two passes over a file. */
interface Walk {
  readonly fields: Fields;
  readonly keys: Keys;
  /** The base of the value at hand. */
  base: string | undefined;
  /** Whether the text at hand seems to be an IRI. Only there is a bare "&" fixed. */
  isInIri: boolean;
}

class PlainDocument extends XmlDocument<Element> {
  #impliedNamespace = '';
  #current: Element | undefined;
  /** The steps of the paths that the user named, such as `image:loc`. */
  readonly #wantedNames: ReadonlySet<string>;

  constructor(
    sink: Sink,
    values: Values,
    private readonly walk: Walk,
    private readonly outerBase: string | undefined,
  ) {
    super(sink, values);
    this.#wantedNames = new Set(walk.fields.wanted.flatMap((path) => comparable(path).split('.')));
  }

  override closeElement(nameStart?: number): void {
    this.walk.keys.close();
    super.closeElement(nameStart);
  }

  override iriText(source: string, span: Span): void {
    const raw = source.slice(span.start, span.end);
    this.walk.isInIri = this.#seemsIri(raw, this.#current!.meaning);
    this.expectsIriText = false;
    // Text that is mixed with elements is not a field's value.
    const value = raw.trim() === '' ? null : this.#readText(source, span, raw);
    if (value && source.startsWith('</', span.end)) this.reportIriText(value, this.#current!);
    this.walk.isInIri = false;
  }

  protected enterElement(source: string, tag: StartTag, parent: Element | undefined): Element {
    const { keys } = this.walk;
    const { name, local, prefix } = tag.qualifiedName;
    if (!parent) this.#impliedNamespace = IMPLIED_NAMESPACES.get(name) ?? '';
    const namespaceMark = this.namespaces.mark;
    const attributes = this.namespaces.enter(source, tag);
    // XML need not use namespaces, so an undeclared prefix is no error.
    const namespace = this.namespaces.boundTo(prefix);
    const vocabulary = vocabularyOf(namespace === '' ? this.#impliedNamespace : (namespace ?? ''));
    const base = this.#baseOf(source, attributes, parent ? parent.base : this.outerBase);

    keys.key(this.#keyOf(tag));
    keys.open('array');
    let meaning = vocabulary?.get(local);
    for (const attribute of attributes) {
      const raw = source.slice(attribute.value.start, attribute.value.end);
      if (attribute.name === 'isPermaLink' && raw === 'false') meaning = 'text';
      if (attribute.name === 'xml:base') continue;
      // A schema's location is a namespace, a space and a reference.
      const isPair = attribute.qualifiedName.local === 'schemaLocation' && attribute.qualifiedName.prefix !== '';
      const known = isPair ? 'text' : vocabulary?.get(`${local}@${attribute.name}`);
      keys.key(this.#keyOf(attribute));
      this.walk.isInIri = this.#seemsIri(raw, known);
      const value = this.values.read(source, attribute.value, 'attribute');
      this.walk.isInIri = false;
      if (value) this.#take(withoutFixInEntity(value, raw), known, base);
    }
    // Closing leads back to the element's own place, where its text belongs.
    keys.close();
    if (!tag.isEmpty) keys.open('array');
    this.expectsIriText = true;
    return (this.#current = { name, base, namespaceMark, hasError: tag.error !== undefined, meaning });
  }

  protected checkText(): void {
    // Text may stand anywhere, since the structure is not checked.
  }

  protected reportIriText(value: Value, { meaning, base }: Element): void {
    this.#take(trimmed(value), meaning, base);
  }

  #readText(source: string, span: Span, raw: string): Value | null {
    const [, opening, text] = LONE_CDATA.exec(raw) ?? [];
    if (text !== undefined) return { ...plainValue(text, span.start + opening!.length, 'content'), encode: verbatim };
    const value = this.values.read(source, span, 'content');
    return value && withoutFixInEntity(value, raw);
  }

  #take(value: Value, meaning: Meaning | undefined, base: string | undefined): void {
    const { keys, fields } = this.walk;
    if (meaning === 'text' && fields.isAutomatic) return;
    this.walk.base = base;
    // A relative reference without a base is valid, and is left to be judged like a link in any other field.
    const isMarked = meaning === 'iri' || (meaning === 'reference' && (base !== undefined || hasScheme(value.text)));
    if (isMarked) keys.markedIri(value, value.encode);
    else keys.string(value, value.encode);
  }

  #seemsIri(raw: string, meaning: Meaning | undefined): boolean {
    if (!raw.includes('&')) return false;
    if (!this.walk.fields.isAutomatic) return this.walk.keys.checkedField !== undefined;
    return meaning === undefined ? looksLikeIri(raw.trim()) && !/\s/.test(raw.trim()) : meaning !== 'text';
  }

  /** A name without a prefix that the user gave stands for that name with any prefix. */
  #keyOf({ qualifiedName: { name, local } }: TagName): string {
    return this.walk.fields.isAutomatic || this.#wantedNames.has(comparable(name)) ? name : local;
  }

  /** A base that is itself relative to wherever the document is served from is as good as none. */
  #baseOf(source: string, attributes: readonly Attribute[], outer: string | undefined): string | undefined {
    const sink: Pick<Sink, 'iri'> = {
      iri: (occurrence) => void (hasScheme(occurrence.iri) && this.sink.iri(occurrence)),
    };
    const base = readBase(sink, this.values, source, attributes, outer);
    return base !== undefined && hasScheme(base) ? base : undefined;
  }
}

/** The text of an entity stands in its declaration, and may be used elsewhere too. */
function withoutFixInEntity(value: Value, raw: string): Value {
  return value.escapes && OWN_ENTITY.test(raw) ? { ...value, encode: undefined } : value;
}

export const createReader: CreateReader = (output, options) => {
  const sink = withoutTemplates(output);
  const fields = new Fields('key', sink, {
    ...options,
    // A path may also be written as in XPath: //item/enclosure/@url
    fields: options.fields?.map((path) => path.replace(/^\/+|@/g, '').replaceAll('/', '.')),
    get base() {
      return walk.base;
    },
  });
  const walk: Walk = { fields, keys: new Keys(fields, true), base: options.base, isInIri: false };

  return afterSampling(fields, sink, (passSink): Reader => {
    walk.keys.rewind();
    const reader = createXmlReader(
      {
        ...forwarding(passSink),
        parseError: (error) => passSink.parseError(walk.isInIri ? error : { ...error, replacement: undefined }),
      },
      (documentSink, values) => new PlainDocument(documentSink, values, walk, options.base),
      { checksEntities: false },
    );
    return {
      read(text, isLast) {
        const consumed = reader.read(text, isLast);
        if (isLast) walk.keys.refuseUnmatched(consumed);
        return consumed;
      },
    };
  });
};
