export const PREFIXES =
  '@prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> . @prefix : <https://example.org/ns#> .\n';

export const NAMES = ['Shop', 'Street', 'Building', 'sells', 'employs', 'locatedIn', 'ownedBy', 'opensAt'];

/** An ontology in Turtle that defines `NAMES`. */
export function ontology(header = '<https://example.org/ns> a owl:Ontology .') {
  return `${PREFIXES}${header}\n${NAMES.map((name) => `:${name} a owl:Class; rdfs:label "${name}" .\n`).join('')}`;
}
