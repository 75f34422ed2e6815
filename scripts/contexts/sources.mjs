// Where the well-known JSON-LD contexts are published. A source is "owner/repository@commit-or-tag/path" on GitHub.
// Each family becomes one table, and maps a context's URLs, parted by spaces, to its source.

export const SCHEMA_ORG_RELEASE = 'schemaorg/schemaorg@cc71c8e0/data/releases/30.0';
const RO_CRATE = 'ResearchObject/ro-crate@4b4f939c/docs';
const IIIF = 'IIIF/api@28a88829/source';
const CREDENTIALS = 'w3c/vc-data-model@979c4af1/contexts/credentials';
const INTEGRITY = 'w3c/vc-data-integrity@570d7641/contexts';

const each = (names, entry) => Object.fromEntries(names.split(' ').map(entry));

export const FAMILIES = {
  'schema-org': {
    'schema.org schema.org/docs/jsonldcontext schema.org/version/latest/schemaorgcontext': `${SCHEMA_ORG_RELEASE}/schemaorgcontext.jsonld`,
  },
  'ro-crate': {
    'w3id.org/ro/crate/0.2/context': `${RO_CRATE}/_specification/0.2/context.json`,
    ...each('1.0 1.1 1.2 1.3', (version) => [
      `w3id.org/ro/crate/${version}/context researchobject.org/ro-crate/${version}/context`,
      `${RO_CRATE}/_specification/${version}/context.jsonld`,
    ]),
    'w3id.org/ro/crate/1.2-DRAFT/context': `${RO_CRATE}/_compatibility/1.2-DRAFT/context.jsonld`,
  },
  codemeta: {
    'doi.org/10.5063/schema/codemeta-2.0': 'codemeta/codemeta@2.0/codemeta.jsonld',
    ...each('3.0 3.1', (version) => [`w3id.org/codemeta/${version}`, `codemeta/codemeta@${version}/codemeta.jsonld`]),
  },
  iiif: each(
    'presentation/2 presentation/3 image/1 image/2 image/3 auth/1 auth/2 search/0 search/1 search/2 discovery/1 extension/text-granularity',
    (api) => [`iiif.io/api/${api}/context`, `${IIIF}/${api}/context.json`],
  ),
  w3c: {
    'w3.org/ns/activitystreams': 'w3c/activitystreams@6a647d48/ns/activitystreams.jsonld',
    'w3.org/ns/anno': 'w3c/web-annotation@74992e5/jsonld/anno.jsonld',
    'w3.org/ns/csvw': 'w3c/csvw@2bc84f93/ns/csvw.jsonld',
    'w3.org/ns/did/v1': 'w3c/did@13626ba6/context/v1',
    'w3.org/ns/did/v1.1 w3.org/ns/did/v1.1rc1': 'w3c/did@13626ba6/context/v1.1rc1',
    'w3.org/2018/credentials/v1': `${CREDENTIALS}/v1`,
    ...each('v2 examples/v2 undefined-terms/v2', (name) => [`w3.org/ns/credentials/${name}`, `${CREDENTIALS}/${name}`]),
    ...each('data-integrity/v1 data-integrity/v2 jwk/v1 multikey/v1', (name) => [
      `w3id.org/security/${name}`,
      `${INTEGRITY}/${name}`,
    ]),
  },
};

/** By source, the terms that the published context has gained since its repository was last changed. */
export const ADDED_TERMS = {
  [FAMILIES.w3c['w3.org/ns/anno']]: { assessing: 'oa:assessing' },
};
