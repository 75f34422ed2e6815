import { maskPasswords } from '../../syntax/password';
import { quote } from '../../util/describe';
import { FatalInputError } from '../reader';
import { OWL, RDF } from '../xml/namespaces';
import type { StartTag } from '../xml/tag';
import { mayLackPrefix } from './grammar';

const OTHER_FORMATS: ReadonlyMap<string, string> = new Map([
  ['http://www.w3.org/2004/03/trix/trix-1/TriX', 'TriX'],
  ['adobe:ns:meta/xmpmeta', 'an XMP packet'],
  ['http://www.w3.org/2005/sparql-results#sparql', 'a SPARQL result'],
]);

interface ExpandedName {
  readonly namespace: string | null;
  readonly local: string;
}

/**
 * Throws if the root element shows that the file is another kind of XML. A lone node element may stand without rdf:RDF
 * (RDF/XML §2.6), so a root is also accepted if its namespace ends as RDF's do and its attributes have prefixes.
 */
export function assertRdfRoot(root: StartTag, namespace: string | null, attributes: readonly ExpandedName[]): void {
  const { name, local } = root.qualifiedName;
  if (local === 'RDF' || namespace === RDF || attributes.some((each) => each.namespace === RDF)) return;
  const refuse = (message: string): never => {
    throw new FatalInputError(message, root.start);
  };
  if (namespace === OWL && local === 'Ontology') refuse('it is OWL/XML, not RDF/XML; use --input-format owlxml');
  const format = OTHER_FORMATS.get(`${namespace}${local}`);
  if (format) refuse(`it is ${format}, not RDF/XML; save it as RDF/XML or Turtle`);
  if (root.error && !namespace) {
    refuse('it is not XML: its first tag is broken. If it is Turtle, use --input-format turtle');
  }
  const hasPlainAttribute = attributes.some((each) => each.namespace === '' && !mayLackPrefix(each.local));
  if (namespace !== null && /[#/]$/.test(namespace) && !hasPlainAttribute) return;
  const where = namespace ? ` in the namespace ${quote(maskPasswords(namespace))}` : '';
  refuse(`it is XML but not RDF/XML: its root element is ${quote(name)}${where}`);
}
