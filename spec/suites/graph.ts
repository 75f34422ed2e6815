// Independent RDF parsers, as judges of what a file holds.
import { createHash } from 'node:crypto';
import { Parser } from 'n3';
import { parse } from 'oxigraph';

const MEDIA_TYPES = {
  ntriples: 'application/n-triples',
  nquads: 'application/n-quads',
  turtle: 'text/turtle',
  trig: 'application/trig',
  rdfxml: 'application/rdf+xml',
  jsonld: 'application/ld+json',
};

export type RdfFormat = keyof typeof MEDIA_TYPES;

export const DEFAULT_BASE = 'http://base.example/folder/file';

/** It throws if Oxigraph refuses the text. */
export function oxigraphQuads(text: string | Buffer, format: RdfFormat, base = DEFAULT_BASE) {
  return parse(text, { format: MEDIA_TYPES[format], base_iri: base }).map(plain);
}

export const isReadByN3 = (format: RdfFormat) => format !== 'rdfxml' && format !== 'jsonld';

/** It throws if N3.js refuses the text. Blank nodes keep their labels, so that two files can share them. */
export function n3Quads(text: string | Buffer, format: RdfFormat, base = DEFAULT_BASE) {
  return new Parser({ format: MEDIA_TYPES[format], baseIRI: base, blankNodePrefix: '' }).parse(text.toString());
}

/** Copies a term out of WebAssembly's memory, which is otherwise freed only between turns of the event loop. */
function plain(term) {
  const { termType, value } = term;
  const parts = termType === 'Quad' ? ['subject', 'predicate', 'object', 'graph'] : [];
  if (termType === 'Literal') parts.push('datatype');
  const copy = { termType, value, language: term.language, direction: term.direction };
  for (const part of parts) copy[part] = plain(term[part]);
  term.free?.();
  return copy;
}

/**
 * The distinct quads as sorted lines, which are equal for graphs that differ only in the labels of blank nodes. A blank
 * node is named by a hash of what surrounds it. `mapIri` is applied to every IRI, `xsd:anyURI` literals included.
 */
export function canonical(quads, mapIri = (iri: string) => iri): string[] {
  const write = (term, label: (blank: string) => string): string => {
    if (term.termType === 'BlankNode') return `_:${label(term.value)}`;
    if (term.termType === 'NamedNode') return `<${mapIri(term.value)}>`;
    if (term.termType === 'DefaultGraph') return '.';
    if (term.termType === 'Quad') {
      return `(${[term.subject, term.predicate, term.object, term.graph].map((each) => write(each, label)).join(' ')})`;
    }
    const text = JSON.stringify(term.datatype.value.endsWith('XMLSchema#anyURI') ? mapIri(term.value) : term.value);
    if (!term.language) return `${text}^^${write(term.datatype, label)}`;
    return `${text}@${term.language.toLowerCase()}${term.direction ? `--${term.direction}` : ''}`;
  };

  const distinct = [...new Map(quads.map((quad) => [write(quad, (blank) => blank), quad])).values()];
  const quadsOf = new Map<string, Set<unknown>>();
  for (const quad of distinct) {
    write(quad, (blank) => (quadsOf.set(blank, (quadsOf.get(blank) ?? new Set()).add(quad)), blank));
  }

  // Each round takes in the neighbours' names, until that tells no more blank nodes apart.
  let names = new Map<string, string>();
  for (let count = -1; count < new Set(names.values()).size;) {
    count = new Set(names.values()).size;
    const nameOf = (own: string, around: Set<unknown>) => {
      const lines = [...around].map((quad) => write(quad, (blank) => (blank === own ? 'own' : `${names.get(blank)}`)));
      return createHash('sha1').update(lines.sort().join('\n')).digest('hex').slice(0, 12);
    };
    names = new Map([...quadsOf].map(([blank, around]) => [blank, nameOf(blank, around)]));
  }
  return distinct.map((quad) => write(quad, (blank) => names.get(blank)!)).sort();
}

/** The graph that Oxigraph reads from the text, in canonical form. */
export function graphOf(text: string | Buffer, format: RdfFormat, base = DEFAULT_BASE): string[] {
  return canonical(oxigraphQuads(text, format, base));
}
