import { RDF_TYPE, type Occurrence } from '../../formats/reader';
import { detached } from '../../util/strings';
import type { Place } from '../diagnostic';
import type { Document } from '../document';
import type { LinterSettings } from '../linter-settings';
import type { ParsedChunk } from '../stream-parser';
import { canDefine, isPropertyPosition, type Contribution, type Mention, type StatedNamespace } from './contribution';
import {
  CONCEPT_SCHEME,
  ONTOLOGY,
  purposeOf,
  SHACL_PARAMETER,
  SHACL_PATH,
  TERM_TYPES,
  type Purpose,
} from './predicates';

/** In these, the first IRI is the ontology's, and only what is declared has a position. */
const OWL_SYNTAXES: ReadonlySet<string> = new Set(['owl-functional', 'owl-manchester', 'owlxml']);
/** In these, a subject comes before its predicates, so the order of the terms shows what is stated of it. */
const ORDERED_SYNTAXES: ReadonlySet<string> = new Set(['turtle', 'trig', 'ntriples', 'nquads', 'n3', 'rdfxml']);

/** How much of the text after a predicate is searched for its literal. */
const MAX_LITERAL_DISTANCE = 400;
const XML_ATTRIBUTES = /^(?:\s+(?:\w+:datatype|xml:lang|xmlns[\w:]*)\s*=\s*["'][^"']*["'])+/;
const NAMESPACE_VALUE = /^(?:[\s"'<>:=[{]|@value|@id|\w+:resource)*(https?:\/\/[^\s"'<>\\]+)["'<>]/;

/** Gathers a document's contribution from its chunks. As a `TermFilter`, it also takes the terms that the scanner meets. */
export class Collector {
  readonly contribution: Contribution;
  readonly seesRepeats = true;
  readonly seesStatements = true;
  readonly #settings: LinterSettings;
  readonly #canDefine: boolean;
  readonly #isOwlSyntax: boolean;
  /** Set in JSON-LD whose context was not loaded. There, any key may stand for `@id`. */
  #lacksContext = false;
  #subject: { readonly iri: string; readonly mention: Mention } | undefined;
  /** Whether `sh:parameter` has come since the last `sh:path`. A parameter's path is its name, and needs no definition. */
  #awaitsParameterName = false;
  /** The statements whose literal may lie partly in the next chunk, each with the text after its predicate. */
  #awaited: { readonly statement: Omit<StatedNamespace, 'namespace'>; text: string }[] = [];
  readonly #literalPlaces = new Map<string, Place>();

  constructor({ name, settings }: Pick<Document, 'name' | 'settings'>) {
    this.#settings = settings;
    this.#canDefine = canDefine(settings.format);
    this.#isOwlSyntax = OWL_SYNTAXES.has(settings.format);
    this.contribution = {
      file: name,
      mentions: new Map(),
      prefixes: new Map(),
      headers: new Map(),
      typedTerms: new Set(),
      links: { import: new Set(), version: new Set(), definedBy: new Set(), inScheme: new Set() },
      statedNamespaces: [],
      isDamaged: false,
    };
  }

  /** The scanner gives no plain literal, so a statement that has a namespace for its value is left to the reader. */
  passes(occurrence: Occurrence, placeOf: () => Place): boolean {
    const { iri, role, position } = occurrence;
    if (position === 'predicate' && statesNamespace(purposeOf(iri))) return false;
    if (role === 'term') this.#addTerm(occurrence, placeOf);
    return true;
  }

  passesAnyEnding(): boolean {
    return false;
  }

  add({ chunk, occurrences, parseErrors }: ParsedChunk): void {
    const { contribution } = this;
    // An undeclared prefix hides a definition only where it begins a statement.
    contribution.isDamaged ||= parseErrors.some(
      ({ code, start }) =>
        code === 'FILE_SYNTAX' || (code === 'FILE_UNDECLARED_PREFIX' && chunk.placeOf(start).column === 1),
    );
    this.#lacksContext ||= parseErrors.some(({ code }) => code === 'CONTEXT_NOT_LOADED');
    for (const each of this.#awaited) each.text += chunk.ownText.slice(0, MAX_LITERAL_DISTANCE);
    for (const occurrence of occurrences.toSorted((a, b) => a.start - b.start)) {
      const { iri, role, position, prefix, start, end, termStart = start } = occurrence;
      const placeOf = (): Place => ({ file: contribution.file, ...chunk.placeOf(termStart) });
      if (role === 'namespace') this.#addPrefix(iri, prefix ?? '');
      if (role === 'literal' && this.#awaited.length > 0 && !this.#literalPlaces.has(iri) && /[#/]$/.test(iri)) {
        this.#literalPlaces.set(detached(iri), placeOf());
      }
      if (role !== 'term' || occurrence.isTemplate) continue;
      this.#addTerm(occurrence, placeOf);
      const purpose = position === 'predicate' && this.#canDefine ? purposeOf(iri) : undefined;
      if (!statesNamespace(purpose)) continue;
      const { first } = contribution.mentions.get(iri)!;
      const anchor = first.line === placeOf().line ? { iri: detached(iri), place: first } : undefined;
      const statement = { isOwn: purpose === 'ownNamespace', anchor };
      this.#awaited.push({ statement, text: chunk.text.slice(end, Math.min(chunk.end, end + MAX_LITERAL_DISTANCE)) });
    }
    this.#awaited = this.#awaited.filter(({ statement, text }) => {
      const namespace = NAMESPACE_VALUE.exec(text.replace(XML_ATTRIBUTES, ''))?.[1];
      if (namespace === undefined) return text.length < MAX_LITERAL_DISTANCE && !/[;.]\s/.test(text);
      const [iri, place] = [detached(namespace), this.#literalPlaces.get(namespace)];
      contribution.statedNamespaces.push({
        ...statement,
        namespace: iri,
        anchor: place ? { iri, place } : statement.anchor,
      });
      return false;
    });
  }

  #addPrefix(namespace: string, prefix: string): void {
    const { prefixes } = this.contribution;
    if (!prefixes.has(namespace)) prefixes.set(detached(namespace), new Set());
    prefixes.get(namespace)!.add(detached(prefix));
  }

  #addTerm(occurrence: Occurrence, placeOf: () => Place): void {
    const { iri, position, predicate, certainty = 'certain' } = occurrence;
    const { mentions, headers, typedTerms } = this.contribution;
    let mention = mentions.get(iri);
    if (!mention) {
      if (this.#isOwlSyntax && mentions.size === 0 && !position) headers.set(detached(iri), ONTOLOGY);
      mention = {
        first: placeOf(),
        definition: undefined,
        isDescribed: false,
        isUsed: false,
        isProperty: false,
        onlyUser: undefined,
      };
      mentions.set(detached(iri), mention);
    }
    if (position === 'predicate' && iri !== RDF_TYPE && this.#subject) this.#subject.mention.isDescribed = true;
    const purpose = predicate === undefined ? undefined : purposeOf(predicate);
    if (this.#canDefine) this.#addStatement(occurrence, purpose);
    const typed = this.#canDefine ? this.#typedTermOf(occurrence) : undefined;
    if (typed !== undefined && !typedTerms.has(typed)) typedTerms.add(detached(typed));

    if (iri === SHACL_PARAMETER) this.#awaitsParameterName = true;
    if (predicate === SHACL_PATH && this.#awaitsParameterName) {
      this.#awaitsParameterName = false;
    } else if (position === 'subject' && this.#canDefine) {
      mention.definition ??= placeOf();
      mention.isDescribed ||= !ORDERED_SYNTAXES.has(this.#settings.format);
      if (this.#subject?.mention !== mention) this.#subject = { iri: detached(iri), mention };
    } else if (this.#lacksContext && certainty !== 'certain') {
      // The key of this value may stand for `@id`, so the term may well be defined here.
      mention.definition ??= placeOf();
      mention.isDescribed = true;
    } else if (!position && !this.#isOwlSyntax) {
      // After a syntax error the reader cannot tell a subject from an object, so the term may well be defined here.
      if (this.#canDefine && this.contribution.isDamaged) mention.definition ??= placeOf();
    } else if (position !== 'graph' && !purpose && !this.#settings.isIgnored(iri)) {
      const user = position === 'object' ? this.#subject?.iri : undefined;
      mention.onlyUser = !mention.isUsed || mention.onlyUser === user ? user : undefined;
      mention.isUsed = true;
      mention.isProperty ||= isPropertyPosition(position) || predicate === SHACL_PATH;
    }
  }

  #typedTermOf({ iri, position, predicate, subject }: Occurrence): string | undefined {
    if (this.#isOwlSyntax) return position === 'subject' ? iri : undefined;
    return predicate === RDF_TYPE && TERM_TYPES.has(iri) ? subject : undefined;
  }

  #addStatement({ iri, predicate, subject }: Occurrence, purpose: Purpose | undefined): void {
    const { headers, links } = this.contribution;
    if (predicate === RDF_TYPE && subject !== undefined && (iri === ONTOLOGY || iri === CONCEPT_SCHEME)) {
      if (headers.get(subject) !== CONCEPT_SCHEME) headers.set(detached(subject), detached(iri));
    } else if (purpose && purpose in links) {
      const objects = links[purpose as keyof typeof links];
      if (!objects.has(iri)) objects.add(detached(iri));
    }
  }
}

function statesNamespace(purpose: Purpose | undefined): boolean {
  return purpose === 'namespace' || purpose === 'ownNamespace';
}
