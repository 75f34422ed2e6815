/** The IRI up to its local name. A numbered term such as `obo/GO_0008150` is in the namespace `obo/GO_`. */
export function namespaceOf(iri: string): string {
  const end = Math.max(iri.lastIndexOf('#'), iri.lastIndexOf('/')) + 1 || iri.lastIndexOf(':') + 1;
  const idSpace = /^[A-Za-z]+_(?=\d+$)/.exec(iri.slice(end))?.[0] ?? '';
  return iri.slice(0, end + idSpace.length);
}

/** What an ontology's IRI has in common with its namespace: `ns` with `ns#`, and `obo/go.owl` with `obo/GO_`. */
export function ontologyStemOf(iri: string): string {
  return iri.toLowerCase().replace(/(?:\.(?:owl|rdf|ttl))?[#/_]?$/, '');
}

const ONTOLOGY_WORD = /[:;#"<]Ontology(?![\w/#.-])|^[ \t]{0,8}Ontology ?[(:]/m;

/** Whether a text has one of the words without which it cannot declare an ontology or a concept scheme. */
export function hasHeaderWord(text: string): boolean {
  return text.includes('ConceptScheme') || (text.includes('Ontology') && ONTOLOGY_WORD.test(text));
}
