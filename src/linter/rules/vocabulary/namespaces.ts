import { addTo } from '../../../util/groups';
import { editsBetween } from './spelling';
import type { Vocabularies } from './vocabularies';

/** A namespace that others may be mistaken for. */
export interface KnownNamespace {
  readonly namespace: string;
  /** Whether the name is one of its terms, and so not a document that lies beside it. */
  readonly hasName: (name: string) => boolean;
  /** The customary prefix of a well-known vocabulary. */
  readonly prefix?: string | undefined;
  /** Whether it comes from the setting `vocabularies`. */
  readonly isOwn?: boolean;
}

/** Namespaces of identifiers, whose names follow a pattern. Both sites redirect https, but RDF compares strings. */
const IDENTIFIER_NAMESPACES: readonly KnownNamespace[] = [
  { namespace: 'http://www.wikidata.org/entity/', hasName: (name) => /^[QPL]\d+(?:-[SF]\d+)?$/.test(name) },
  { namespace: 'http://www.wikidata.org/prop/direct/', hasName: (name) => /^P\d+$/.test(name) },
  { namespace: 'http://purl.obolibrary.org/obo/', hasName: (name) => /^[A-Z][A-Za-z]*_(?:[A-Z]{0,3}\d+)?$/.test(name) },
];

/** Common vocabularies whose terms are not listed here, so that only their namespaces are checked. */
const UNLISTED_NAMESPACES: readonly KnownNamespace[] = [
  'http://www.w3.org/ns/adms#',
  'http://www.w3.org/ns/auth/acl#',
  'http://www.w3.org/ns/duv#',
  'http://www.w3.org/ns/dx/prof/',
  'http://www.w3.org/ns/earl#',
  'http://www.w3.org/ns/hydra/core#',
  'http://www.w3.org/ns/odrl/2/',
  'http://www.w3.org/ns/person#',
  'http://www.w3.org/ns/regorg#',
  'http://www.w3.org/2003/06/sw-vocab-status/ns#',
  'http://rdf-vocabulary.ddialliance.org/xkos#',
].map((namespace) => ({ namespace, hasName: () => false }));

/** Hosts as they are mistyped, and what was meant. */
const MISTYPED_HOSTS: ReadonlyMap<string, string> = new Map([
  ...['w3c.org', 'ww.w3.org', 'wwww.w3.org'].map((typo) => [typo, 'w3.org'] as const),
  ...['schema.org', 'purl.org', 'xmlns.com'].flatMap((host) => slipsOf(host).map((typo) => [typo, host] as const)),
  ['schemas.org', 'schema.org'],
]);

/** These look like near misses and are right: earlier editions, and the namespace of ODRL's own groups of terms. */
const REAL_NEIGHBOURS: readonly string[] = [
  'http://www.w3.org/ns/odrl/2/#',
  'http://purl.org/dc/elements/1.0/',
  'http://www.w3.org/1999/XMLSchema#',
  'http://www.w3.org/2000/10/XMLSchema#',
  'http://www.w3.org/2008/05/skos#',
];

/** The outlines of namespaces with a word too few or too many, and what was meant. */
const WRONG_OUTLINES: ReadonlyMap<string, string> = new Map([
  ['w3.org skos', 'w3.org skoscore'],
  ['w3.org rdf', 'w3.org rdfsyntax'],
  ['w3.org rdfs', 'w3.org rdfschema'],
  ['w3.org geowgs84', 'w3.org geowgs84pos'],
  ['purl.org dcdcterms', 'purl.org dcterms'],
  ['xmlns.com foafspec', 'xmlns.com foaf'],
]);

/** No real namespace is one letter away from these. The same is not true of, say, `purl.org/ontology/bibo`. */
const DISTINCT_OUTLINES = /^(?:w3\.org (?:rdfsyntax|rdfschema|xmlschema|skoscore)|purl\.org dc(?:terms|elements))$/;

/** The namespaces that are known, and the ways in which they are miswritten. */
export class Namespaces {
  /** One of these begins every IRI in which a miswritten namespace can be found. */
  readonly beginnings: readonly string[];
  readonly #known: ReadonlySet<string>;
  readonly #byStem = new Map<string, KnownNamespace[]>();
  readonly #byOutline = new Map<string, KnownNamespace>();
  /** The well-known vocabularies, by the beginning of their stems. */
  readonly #byBeginning = new Map<string, KnownNamespace[]>();

  constructor(vocabularies: Vocabularies) {
    const beginnings = IDENTIFIER_NAMESPACES.flatMap(({ namespace }) =>
      variantsOf(stemOf(namespace)).filter((variant) => !namespace.startsWith(variant)),
    );
    beginnings.push(...UNLISTED_NAMESPACES.flatMap(({ namespace }) => variantsOf(stemOf(namespace))));
    const known = [...IDENTIFIER_NAMESPACES, ...UNLISTED_NAMESPACES];
    for (const vocabulary of vocabularies.all) {
      const { namespace, prefix } = vocabulary.facts;
      if (!/^https?:\/\/.*[#/]$/.test(namespace)) continue;
      const each = { namespace, prefix, hasName: (name: string) => vocabulary.has(name), isOwn: prefix === undefined };
      known.push(each);
      // The user's own vocabulary may well have versions, so only a well-known one is looked for by its outline.
      const outline = prefix === undefined ? undefined : outlineOf(namespace);
      const stem = stemOf(namespace);
      if (outline !== undefined) {
        this.#byOutline.set(outline, each);
        addTo(this.#byBeginning, beginningOf(stem), each);
      }
      beginnings.push(...variantsOf(outline === undefined ? stem : beginningOf(stem)));
    }
    for (const each of known) addTo(this.#byStem, stemOf(each.namespace), each);
    this.#known = new Set([...known.map(({ namespace }) => namespace), ...REAL_NEIGHBOURS]);
    this.beginnings = [...new Set([...beginnings, ...[...MISTYPED_HOSTS.keys()].flatMap(variantsOf)])];
  }

  isKnown(written: string): boolean {
    return this.#known.has(written);
  }

  /** The namespace that differs from the written one only in its scheme, "www.", letter case, last character or a mistyped host. */
  withSameStem(written: string): KnownNamespace | undefined {
    const candidates = this.#byStem.get(stemOf(written)) ?? [];
    const isHttps = (iri: string): boolean => /^https/i.test(iri);
    return candidates.find(({ namespace }) => isHttps(namespace) === isHttps(written)) ?? candidates[0];
  }

  /** The namespace that differs from the written one in its year, version or punctuation, or by a typo. */
  withSameOutline(written: string): KnownNamespace | undefined {
    const outline = outlineOf(written);
    if (outline === undefined) return undefined;
    const isNear = (each: string): boolean => DISTINCT_OUTLINES.test(each) && editsBetween(outline, each, 1) <= 1;
    return (
      this.#byOutline.get(WRONG_OUTLINES.get(outline) ?? outline) ??
      [...this.#byOutline].find(([each]) => isNear(each))?.[1]
    );
  }

  /**
   * The well-known namespaces that are one letter away from the written one. That alone proves nothing, as `ns/duv#` is
   * as real as `ns/dqv#`.
   */
  oneLetterFrom(written: string): KnownNamespace[] {
    const stem = stemOf(written);
    const candidates = this.#byBeginning.get(beginningOf(stem)) ?? [];
    return candidates.filter(({ namespace }) => editsBetween(stem, stemOf(namespace), 1) <= 1);
  }

  /** Where a known namespace ends that has one of its terms joined on without the delimiter, as in `…/owlClass`. */
  endOfGluedStem(iri: string): number | undefined {
    const rest = iri.replace(BEFORE_STEM, '');
    const lowered = rest.toLowerCase();
    for (const [stem, [each]] of this.#byStem) {
      if (lowered.startsWith(stem) && each!.hasName(rest.slice(stem.length)))
        return iri.length - rest.length + stem.length;
    }
    return undefined;
  }
}

const BEFORE_STEM = /^https?:\/\/(?:www\.)?/i;

/** `http://www.w3.org/2002/07/owl#` gives `w3.org/2002/07/owl`. */
export function stemOf(namespace: string): string {
  return namespace
    .replace(BEFORE_STEM, '')
    .replace(/[#/]{1,2}$/, '')
    .toLowerCase()
    .replace(/^[^/]+/, (host) => MISTYPED_HOSTS.get(host) ?? host);
}

/** The host and the first two characters of the path. */
function beginningOf(stem: string): string {
  return stem.slice(0, stem.indexOf('/') + 3);
}

/** The host with one letter of its first label left out, doubled, or swapped with the next. */
function slipsOf(host: string): string[] {
  const end = host.indexOf('.');
  return Array.from(host.slice(0, end)).flatMap((letter, index) => {
    const [before, after] = [host.slice(0, index), host.slice(index + 1)];
    const swapped = index + 1 < end ? [before + after.charAt(0) + letter + after.slice(1)] : [];
    return [before + after, before + letter + letter + after, ...swapped];
  });
}

export function variantsOf(stem: string): string[] {
  return ['http://', 'https://', 'http://www.', 'https://www.'].map((start) => start + stem);
}

/** The host and the words of the path, without numbers and "ns": `http://www.w3.org/2006/vcard/ns#` gives `w3.org vcard`. */
function outlineOf(namespace: string): string | undefined {
  const [host, ...path] = stemOf(namespace).split('/');
  const words = path.flatMap((segment) => segment.split(/[._-]/)).filter((word) => !/^(?:v?\d*|ns)$/.test(word));
  return words.length > 0 ? `${host} ${words.join('')}` : undefined;
}
