import { ANY_URI, type Sink } from '../reader';
import { FORBIDDEN_CHARACTERS, SPACE } from '../xml/lexical';
import { NameCache } from '../xml/names';
import type { Namespaces } from '../xml/namespaces';
import { plainValue, occurrenceOf, referenceOf, type Value, type Values } from '../xml/values';
import { isSyntaxTerm } from './grammar';
import type { Context, RdfXmlTerms } from './terms';

const NAME_PART = '[A-Za-z_][\\w-]*';
/** These characters stand for themselves in an attribute. */
const IRI = '[!#-%(-;=?-~]*';
const TEXT_RUN = `[^<&\\]${FORBIDDEN_CHARACTERS}]*`;
const TEXT = `${TEXT_RUN}(?:(?:&(?:amp|lt|gt|quot|apos|#(?:10|13|3[49]|x(?:A|D|2[27])));|\\](?!\\]>))${TEXT_RUN}){0,1000}`;

// Group 2 is the element's name, and group 3 is its prefix.
const OPENING = `(${SPACE}*<)((${NAME_PART}):${NAME_PART})`;
/** Declaring `rdf` would change what the attributes mean, and XML reserves the prefixes that begin with `xml`. */
const DECLARATION = `${SPACE}+xmlns:(?!rdf|xml)\\3="(${IRI})"`;
const RESOURCE = `${SPACE}+rdf:resource="(${IRI})" ?/>`;
const LITERAL = `(?:${SPACE}+(?:xml:lang="([\\w-]*)"|rdf:datatype="(${IRI})"))?>${TEXT}</\\2>`;
const PLAIN_PROPERTY = new RegExp(`${OPENING}(?:${DECLARATION})?(?:${RESOURCE}|${LITERAL})`, 'y');

/**
 * A shortcut for the two forms that most elements of real RDF/XML have, which one pattern reads several times faster
 * than the tokenizer and the grammar do:
 *
 *     <ex:seeAlso rdf:resource="http://example.org/"/>
 *     <ex:label xml:lang="en">text</ex:label>            or with rdf:datatype, or with no attribute
 *
 * The element may first declare its own prefix, as each one does in what `rapper` writes.
 */
export class PlainProperties {
  readonly #names = new NameCache();

  constructor(
    private readonly sink: Sink,
    private readonly values: Values,
    private readonly namespaces: Namespaces,
    private readonly terms: RdfXmlTerms,
  ) {}

  /** Reads such elements from `at`, where properties are expected and `rdf:` has its usual meaning, and returns their end. */
  read(source: string, at: number, node: Context): number {
    for (;;) {
      PLAIN_PROPERTY.lastIndex = at;
      const match = PLAIN_PROPERTY.exec(source);
      if (!match || !this.#report(source, match, node)) return at;
      at += match[0].length;
    }
  }

  /** Returns false for an element that is left to the tokenizer, because its name may be syntax such as `rdf:li`. */
  #report(source: string, match: RegExpExecArray, { base, subject }: Context): boolean {
    const { 0: element, 1: opening, 2: written, 4: declared, 5: resource, 6: language, 7: datatype } = match;
    const name = this.#names.get(written!);
    const namespace = declared ?? this.namespaces.boundTo(name.prefix);
    if (!namespace || isSyntaxTerm(name.local)) return false;

    const nameStart = match.index + opening!.length;
    const declaration = declared === undefined ? undefined : nextValue(source, nameStart, declared);
    if (declaration) this.terms.reportNamespace(name.prefix, declaration);
    const predicate = name.occurrenceAt(nameStart, namespace, 'predicate');
    this.sink.iri(predicate);

    if (language !== undefined) {
      const start = source.indexOf('"', declaration ? declaration.end + 1 : nameStart) + 1;
      this.terms.checkLanguage(language, start, start + language.length);
    }
    const text = resource ?? datatype;
    if (text === undefined) return true;
    const value = nextValue(source, declaration ? declaration.end + 1 : nameStart, text);
    const occurrence = referenceOf(value, base, 'term', resource === undefined ? 'datatype' : 'object');
    if (resource !== undefined) {
      occurrence.predicate = predicate.iri;
      occurrence.subject = subject;
    }
    this.sink.iri(occurrence);
    if (datatype !== undefined && occurrence.iri === ANY_URI) {
      this.#reportIriText(source, value.end + '">'.length, match.index + element.lastIndexOf('</'));
    }
    return true;
  }

  #reportIriText(source: string, start: number, end: number): void {
    const value = end > start && this.values.read(source, { start, end }, 'content');
    if (value) this.sink.iri(occurrenceOf(value, value.whole, 'literal'));
  }
}

/** The value of the first attribute after a position, given its text. */
function nextValue(source: string, from: number, text: string): Value {
  return plainValue(text, source.indexOf('"', from) + 1, 'attribute');
}
