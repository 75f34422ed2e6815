import type { Occurrence } from '../../formats/reader';
import { shown } from '../../syntax/password';
import { quote } from '../../util/describe';
import { detached } from '../../util/strings';
import type { SourceRange } from '../diagnostic';
import type { LinterRule } from './rule';
import { namespacesOf } from './vocabulary';

const ENDS_IN_HOST = /^https?:\/\/[^/?#]*[a-z]$/i;
const ENDS_IN_WORD = /^https?:\/\/[^?#]*(?:[a-z]{2}[A-Za-z]*[a-z]|\/ns|\d\.\d+)$/;
/** Such an ending may be the first part of an identifier, as in `gene/ENSG`, so it counts only before a `PLAIN_WORD`. */
const ENDS_IN_ABBREVIATION = /^https?:\/\/[^?#]*[A-Za-z\d]{2}$/;
const PLAIN_WORD = /^\p{L}\p{Ll}{2}[\p{L}_-]*$/u;
/** A name that begins with a digit, "_" or "/" continues the namespace on purpose. */
const WORD = /^\p{L}(?!\d)/u;

/**
 * These XML namespaces are fixed by their standards, so a document that uses them cannot add a delimiter. Ontology
 * matchers write the last one.
 */
const XML_NAMESPACE =
  /^http:\/\/(?:www\.w3\.org\/\d{4}\/(?:Atom|xhtml|xlink|svg|XMLSchema-instance|Math\/MathML)|knowledgeweb\.semanticweb\.org\/heterogeneity\/alignment)$/;

const MAX_REMEMBERED = 1000;

/**
 * Finds a namespace that lacks its last "/" or "#". Such a prefix is often declared only to name an ontology, so it is
 * reported once a word has been joined to it.
 */
export const missingDelimiter: LinterRule = {
  code: 'NAMESPACE_WITHOUT_DELIMITER',
  matches: 'irregular',
  remembers: 'document',
  create({ settings, rangeOf }) {
    const declarations = new Map<string, SourceRange>();
    const reported = new Set<string>();

    function remember(occurrence: Occurrence): void {
      const { iri } = occurrence;
      if (declarations.size >= MAX_REMEMBERED || !(endsPlainly(iri) || ENDS_IN_ABBREVIATION.test(iri))) return;
      if (XML_NAMESPACE.test(iri) || reported.has(iri)) return;
      // A well-known namespace without its delimiter is a near miss.
      if (!namespacesOf(settings).withSameStem(iri)) declarations.set(detached(iri), rangeOf(occurrence));
    }

    return (occurrence) => {
      const { iri, text, role } = occurrence;
      if (role === 'namespace' && iri === text) return void remember(occurrence);
      if (declarations.size === 0 || !iri.endsWith(text) || !WORD.test(text)) return undefined;
      const namespace = iri.slice(0, -text.length);
      const range = declarations.get(namespace);
      if (!range || !(endsPlainly(namespace) || PLAIN_WORD.test(text))) return undefined;
      declarations.delete(namespace);
      if (reported.size < MAX_REMEMBERED) reported.add(detached(namespace));
      const message = `this namespace does not end in "/" or "#", so the name ${quote(text)} gives ${shown(iri)}`;
      return { message, earlier: { iri: namespace, range } };
    };
  },
};

function endsPlainly(namespace: string): boolean {
  return ENDS_IN_HOST.test(namespace) || ENDS_IN_WORD.test(namespace);
}
