// Generated from scripts/vocabularies.mjs by `npm run generate`.

interface WellKnownVocabulary {
  readonly prefix: string;
  /** More than one where the same terms are published under several, as with schema.org. */
  readonly namespaces: readonly string[];
  /** Whether the vocabulary is finished, so that it gets no new terms. */
  readonly isClosed: boolean;
  /** The prefixes of the vocabularies that it is confused with. */
  readonly siblings: readonly string[];
}

// prettier-ignore
export const WELL_KNOWN_VOCABULARIES: readonly WellKnownVocabulary[] = [
  {"prefix":"rdf","namespaces":["http://www.w3.org/1999/02/22-rdf-syntax-ns#"],"isClosed":true,"siblings":["rdfs","owl"]},
  {"prefix":"rdfs","namespaces":["http://www.w3.org/2000/01/rdf-schema#"],"isClosed":true,"siblings":["rdf","owl","skos"]},
  {"prefix":"owl","namespaces":["http://www.w3.org/2002/07/owl#"],"isClosed":true,"siblings":["rdfs","rdf"]},
  {"prefix":"xsd","namespaces":["http://www.w3.org/2001/XMLSchema#"],"isClosed":true,"siblings":["rdf","rdfs","owl"]},
  {"prefix":"skos","namespaces":["http://www.w3.org/2004/02/skos/core#"],"isClosed":true,"siblings":["skosxl","rdfs"]},
  {"prefix":"skosxl","namespaces":["http://www.w3.org/2008/05/skos-xl#"],"isClosed":true,"siblings":["skos"]},
  {"prefix":"dc","namespaces":["http://purl.org/dc/elements/1.1/"],"isClosed":true,"siblings":["dcterms"]},
  {"prefix":"dcterms","namespaces":["http://purl.org/dc/terms/"],"isClosed":true,"siblings":["dcmitype","dcam","dcat"]},
  {"prefix":"dcam","namespaces":["http://purl.org/dc/dcam/"],"isClosed":true,"siblings":[]},
  {"prefix":"dcmitype","namespaces":["http://purl.org/dc/dcmitype/"],"isClosed":true,"siblings":["dcterms"]},
  {"prefix":"foaf","namespaces":["http://xmlns.com/foaf/0.1/"],"isClosed":true,"siblings":[]},
  {"prefix":"dcat","namespaces":["http://www.w3.org/ns/dcat#"],"isClosed":false,"siblings":["dcterms"]},
  {"prefix":"prov","namespaces":["http://www.w3.org/ns/prov#"],"isClosed":true,"siblings":[]},
  {"prefix":"sh","namespaces":["http://www.w3.org/ns/shacl#"],"isClosed":false,"siblings":[]},
  {"prefix":"schema","namespaces":["http://schema.org/","https://schema.org/"],"isClosed":false,"siblings":[]},
  {"prefix":"vcard","namespaces":["http://www.w3.org/2006/vcard/ns#"],"isClosed":false,"siblings":[]},
  {"prefix":"org","namespaces":["http://www.w3.org/ns/org#"],"isClosed":true,"siblings":["foaf"]},
  {"prefix":"void","namespaces":["http://rdfs.org/ns/void#"],"isClosed":true,"siblings":[]},
  {"prefix":"time","namespaces":["http://www.w3.org/2006/time#"],"isClosed":false,"siblings":[]},
  {"prefix":"sosa","namespaces":["http://www.w3.org/ns/sosa/"],"isClosed":false,"siblings":[]},
  {"prefix":"ssn","namespaces":["http://www.w3.org/ns/ssn/"],"isClosed":false,"siblings":["sosa"]},
  {"prefix":"geo","namespaces":["http://www.opengis.net/ont/geosparql#"],"isClosed":false,"siblings":["wgs"]},
  {"prefix":"wgs","namespaces":["http://www.w3.org/2003/01/geo/wgs84_pos#"],"isClosed":true,"siblings":["geo"]},
  {"prefix":"rr","namespaces":["http://www.w3.org/ns/r2rml#"],"isClosed":true,"siblings":[]},
  {"prefix":"qb","namespaces":["http://purl.org/linked-data/cube#"],"isClosed":true,"siblings":[]},
  {"prefix":"vann","namespaces":["http://purl.org/vocab/vann/"],"isClosed":true,"siblings":[]},
  {"prefix":"bibo","namespaces":["http://purl.org/ontology/bibo/"],"isClosed":false,"siblings":[]},
  {"prefix":"cc","namespaces":["http://creativecommons.org/ns#"],"isClosed":false,"siblings":[]},
  {"prefix":"csvw","namespaces":["http://www.w3.org/ns/csvw#"],"isClosed":false,"siblings":[]},
  {"prefix":"doap","namespaces":["http://usefulinc.com/ns/doap#"],"isClosed":false,"siblings":[]},
  {"prefix":"dqv","namespaces":["http://www.w3.org/ns/dqv#"],"isClosed":false,"siblings":[]},
  {"prefix":"gr","namespaces":["http://purl.org/goodrelations/v1#"],"isClosed":false,"siblings":[]},
  {"prefix":"ldp","namespaces":["http://www.w3.org/ns/ldp#"],"isClosed":false,"siblings":[]},
  {"prefix":"locn","namespaces":["http://www.w3.org/ns/locn#"],"isClosed":false,"siblings":[]},
  {"prefix":"oa","namespaces":["http://www.w3.org/ns/oa#"],"isClosed":false,"siblings":[]},
  {"prefix":"sd","namespaces":["http://www.w3.org/ns/sparql-service-description#"],"isClosed":false,"siblings":[]},
  {"prefix":"sioc","namespaces":["http://rdfs.org/sioc/ns#"],"isClosed":false,"siblings":[]},
];
