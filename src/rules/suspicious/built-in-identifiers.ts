import { isValidOrcid, isValidRor } from '../check-digits';
import type { CompiledIdentifierRule } from './identifiers';

type Requirement = Omit<CompiledIdentifierRule, 'namespace'>;

function withHttpAndHttps(address: string): string[] {
  return [`http://${address}`, `https://${address}`];
}

function under(addresses: readonly string[], ...requirements: readonly Requirement[]): CompiledIdentifierRule[] {
  return addresses
    .flatMap(withHttpAndHttps)
    .flatMap((namespace) => requirements.map((each) => ({ namespace, ...each })));
}

/** The OBO ontologies whose numbers are known to have seven digits. Others, such as CHEBI, have any number. */
const SEVEN_DIGITS = 'BFO|CL|ECO|GO|HP|IAO|MONDO|MP|OBI|PATO|RO|SO|UBERON';

/** The rules of well-known identifiers. These sites also serve ordinary pages, which the patterns let pass. */
export const BUILT_IN_IDENTIFIERS: readonly CompiledIdentifierRule[] = [
  ...under(
    ['doi.org/', 'dx.doi.org/'],
    {
      match: /^(?!doi[:%\s]|https?[:%]|(?:dx\.)?doi\.org|10\.\d+\/https?:)/i,
      message: 'the DOI has a label or a second address before it; only "10.…" belongs after doi.org/',
    },
    {
      // A DOI or its prefix, a short DOI, or a page or service of the site. One made from an ISBN begins "10.978.".
      match:
        /^(?:10\.(?:\d{4,9}|97[89]\.\d+)(?:\.\d+){0,9}(?:$|\/|%2F.)|10\/\w|(?=\d{0,5}[a-z])[a-z\d]{3,6}$|urn:(?:doi|eidr):|[?#]|(?:api|ra|doiRA|the-[a-z]+|doi_handbook)\/|\w+\.html)/i,
      message: 'a DOI is "10.", four or more digits, "/" and a suffix',
    },
  ),
  ...under(['orcid.org/', 'www.orcid.org/'], {
    match: /^(?:(\d{4}-\d{4}-\d{4}-\d{3}[\dX])(?:$|[/?#])|(?!https?[:%]|(?:www\.)?orcid[.:]|[xX]{4})[A-Za-z?#])/,
    hasRightCheckDigits: isValidOrcid,
    message: 'an ORCID iD is four groups of four digits with "-" between them, and the last may be X',
  }),
  ...under(['ror.org/'], {
    match: /^(?:(0[\da-hjkmnp-tv-z]{6}\d\d)(?:$|[/?#])|(?!https?[:%]|ror[.:])[A-Za-z?#])/,
    hasRightCheckDigits: isValidRor,
    message: 'a ROR ID is "0", six digits or small letters and two digits',
  }),
  ...under(['www.wikidata.org/entity/'], {
    // The ID may go on, as that of a sense (L7-S1), a statement, or a document (Q42.json) does.
    match: /^(?:[QPLEM][1-9]\d*(?:$|[-.$?#]|S[\dA-Fa-f]{8}|[scvqr]$)|statement\/|[QPL]$)/,
    message: 'a Wikidata ID is Q, P or L and a number, as in Q42',
  }),
  ...under(['www.wikidata.org/prop/direct/'], {
    match: /^P(?:[1-9]\d*)?$/,
    message: 'a Wikidata property is P and a number, as in P31',
  }),
  ...under(
    ['purl.obolibrary.org/obo/'],
    { match: /^(?!https?(?::|%3A))/, message: 'a second address follows the OBO namespace' },
    {
      match: /^(?![A-Za-z][A-Za-z_]*(?::|%3A)\w*$)/,
      message: 'an OBO IRI joins the prefix and the number with "_", not ":", as in GO_0008150',
    },
    {
      match: new RegExp(`^(?!(?:${SEVEN_DIGITS})_(?!\\d{7}$)\\d+$)`),
      message: 'the numbers of this ontology have seven digits, as in GO_0008150',
    },
    {
      match: new RegExp(`^(?!(?:${SEVEN_DIGITS.toLowerCase()}|chebi)_\\d+$)`),
      message: 'the prefix of this ontology is written in capitals, as in GO_0008150',
    },
  ),
];

/** The source of a pattern for the commonest valid identifiers. A dump has millions, which need not go through the rules above. */
export const COMMON_VALID_IDENTIFIERS = `https?://(?:${[
  String.raw`(?:dx\.)?doi\.org/10\.\d{4,9}/(?![Hh][Tt])[^\s"<>\\]+`,
  String.raw`www\.wikidata\.org/(?:entity/[QPL][1-9]\d*|entity/statement/[\w-]+|prop/direct/P[1-9]\d*)`,
  String.raw`purl\.obolibrary\.org/obo/(?:[A-Z][A-Za-z]*_\d{7}|(?!(?:${SEVEN_DIGITS})_)[A-Z][A-Za-z]*_\w+)`,
].join('|')})`;
