export const ONTOLOGY = 'http://www.w3.org/2002/07/owl#Ontology';
export const CONCEPT_SCHEME = 'http://www.w3.org/2004/02/skos/core#ConceptScheme';
export const SHACL_PARAMETER = 'http://www.w3.org/ns/shacl#parameter';
export const SHACL_PATH = 'http://www.w3.org/ns/shacl#path';

/** The types of a vocabulary's terms, as against its individuals and shapes. */
export const TERM_TYPES: ReadonlySet<string> = new Set([
  ...['Class', 'ObjectProperty', 'DatatypeProperty', 'AnnotationProperty'].map(
    (name) => `http://www.w3.org/2002/07/owl#${name}`,
  ),
  'http://www.w3.org/2000/01/rdf-schema#Class',
  'http://www.w3.org/1999/02/22-rdf-syntax-ns#Property',
  'http://www.w3.org/2004/02/skos/core#Concept',
]);

/** What a predicate's object is, where it is no term. A `document` is a page, a file or an earlier edition. */
export type Purpose = 'import' | 'version' | 'definedBy' | 'inScheme' | 'ownNamespace' | 'namespace' | 'document';

const SCHEMA_ORG = 'url image logo license contentUrl downloadUrl sameAs citation isBasedOn codeRepository';

/** The local names are separated by spaces. */
const NAMES: Readonly<Record<string, Partial<Record<Purpose, string>>>> = {
  'http://www.w3.org/2002/07/owl#': {
    import: 'imports',
    version: 'versionIRI',
    document: 'priorVersion backwardCompatibleWith incompatibleWith versionInfo',
  },
  'http://www.w3.org/2000/01/rdf-schema#': { definedBy: 'isDefinedBy', document: 'seeAlso' },
  'http://www.w3.org/2004/02/skos/core#': { inScheme: 'inScheme topConceptOf' },
  'http://purl.org/vocab/vann/': { ownNamespace: 'preferredNamespaceUri', document: 'example changes usageNote' },
  'http://www.linkedmodel.org/schema/vaem#': { ownNamespace: 'namespace' },
  'http://www.w3.org/ns/shacl#': { namespace: 'namespace', document: 'prefixes shapesGraph' },
  'http://purl.org/dc/terms/': {
    document:
      'source license rights references identifier conformsTo hasVersion isVersionOf hasFormat isFormatOf replaces',
  },
  'http://purl.org/dc/elements/1.1/': { document: 'source rights identifier' },
  'http://xmlns.com/foaf/0.1/': { document: 'page homepage depiction img logo isPrimaryTopicOf' },
  'http://www.w3.org/ns/dcat#': { document: 'accessURL downloadURL landingPage endpointURL' },
  'http://www.w3.org/ns/prov#': { document: 'wasDerivedFrom wasRevisionOf hadPrimarySource' },
  'http://www.w3.org/ns/dx/prof/': { document: 'hasArtifact' },
  'http://rdfs.org/ns/void#': { document: 'dataDump sparqlEndpoint vocabulary' },
  'http://schema.org/': { document: SCHEMA_ORG },
  'https://schema.org/': { document: SCHEMA_ORG },
};

const PURPOSES = new Map(
  Object.entries(NAMES).flatMap(([namespace, byPurpose]) =>
    Object.entries(byPurpose).flatMap(([purpose, names]) =>
      names.split(' ').map((name) => [namespace + name, purpose as Purpose] as const),
    ),
  ),
);

export function purposeOf(predicate: string): Purpose | undefined {
  return PURPOSES.get(predicate);
}
