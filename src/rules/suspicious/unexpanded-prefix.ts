import { split, type Parts } from '../../syntax/split';
import type { Rule } from '../rule';
import type { RuleSettings } from '../rule-settings';
import { reportSpan } from './report';
import { WELL_KNOWN_VOCABULARIES } from './vocabularies.generated';

const LOCAL_NAME = /^[\w\u00C0-\uFFFD][\w.\u00C0-\uFFFD-]*$/;

/** A database's accession, as in `CHEBI:15377`, `NCBI:txid9606` or `NCIT:C2991`. A drive has one letter only. */
const ACCESSION = /^[A-Z][A-Za-z\d]+:[A-Za-z]{0,4}\d+$/;

/** "go" is a registered scheme, but it has never had seven digits after it for any other reason than the Gene Ontology. */
const GENE_ONTOLOGY = /^go:\d{7}$/i;

/** A name as vocabularies write them, which leaves out hashes, versions and the names of Java classes. */
const WORD = /^[A-Za-z][A-Za-z_-]*\d{0,3}$/;

/** Unregistered schemes that programs use on purpose, with a plain word after them. A name such as `myURI` says so itself. */
const INFORMAL_SCHEME =
  /^(?:bif|bnode|classpath|genid|java(?:script)?|mem|node|nodeid|npm|sql|uuid|internal|local|te?mp)$|[ui]ri$/;

/** Whether the text has the form of a prefixed name: a prefix, a colon and a local name, and nothing else. */
export function isPrefixedName({ scheme, host, path, query, fragment }: Parts): boolean {
  return scheme !== null && host === null && query === null && fragment === null && LOCAL_NAME.test(path);
}

/** Finds a prefixed name by its text alone. The linter also knows the prefixes that a document declares. */
export const unexpandedPrefix: Rule = {
  code: 'UNEXPANDED_PREFIX',
  matches: 'irregular',
  check(context) {
    const { parts, settings } = context;
    const text = context.coreText;
    if (!isPrefixedName(parts) || !hasPrefixForScheme(text, parts, settings)) return;
    const namespace = wellKnownNamespace(parts.scheme!);
    const full = namespace === undefined ? undefined : namespace + parts.path;
    reportSpan(context, 'UNEXPANDED_PREFIX', { start: 0, end: text.length }, (quoted) => ({
      message: `${quoted} is a prefixed name that was not expanded; write ${full ? `it with ${namespace}` : 'the full IRI'}`,
      fix: full === undefined ? undefined : { text: full },
    }));
  },
};

/** Whether text such as `rdf:` or `CHEBI:` is a prefix alone, so that names made from it would be reported. */
export function isBarePrefix(text: string, settings: RuleSettings): boolean {
  const seemsPrefixed = (name: string): boolean => {
    const parts = split(name);
    return isPrefixedName(parts) && hasPrefixForScheme(name, parts, settings);
  };
  return text.indexOf(':') === text.length - 1 && [`${text}name`, `${text}0000001`].some(seemsPrefixed);
}

function hasPrefixForScheme(text: string, { scheme, path }: Parts, settings: RuleSettings): boolean {
  const name = scheme!.toLowerCase();
  if (settings.isRegistered(name)) return GENE_ONTOLOGY.test(text) && !settings.hasOwnRulesFor(name);
  if (wellKnownNamespace(name) !== undefined || name === 'ex' || ACCESSION.test(text)) return true;
  // Outside RDF, where prefixes are rare, "word:word" is more often an application's own scheme.
  return (
    settings.levels.includes('rdf') && /^[a-z][a-z\d-]+$/.test(name) && WORD.test(path) && !INFORMAL_SCHEME.test(name)
  );
}

/** Prefixes that nearly everybody binds to the same namespace. */
const NAMESPACES: ReadonlyMap<string, string> = new Map([
  ...WELL_KNOWN_VOCABULARIES.map(({ prefix, namespaces }) => [prefix, namespaces[0]!] as const),
  ['dct', 'http://purl.org/dc/terms/'],
  ['xs', 'http://www.w3.org/2001/XMLSchema#'],
  ['dbo', 'http://dbpedia.org/ontology/'],
  ['dbp', 'http://dbpedia.org/property/'],
  ['dbr', 'http://dbpedia.org/resource/'],
  ['obo', 'http://purl.obolibrary.org/obo/'],
  ['wd', 'http://www.wikidata.org/entity/'],
  ['wdt', 'http://www.wikidata.org/prop/direct/'],
]);

export function wellKnownNamespace(prefix: string): string | undefined {
  return NAMESPACES.get(prefix);
}
