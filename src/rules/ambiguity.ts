// The one place that decides whether text that the grammar refuses can have been meant in one way only.
// Escaping makes any text grammatical, so a fix is safe only where none of the other readings below applies.
import { POSSIBLE_HOST } from '../guess/hosts';
import { IRI_START } from '../guess/iri-start';
import { hasSpaceBesideDelimiter, hasSpacesOnlyInNames } from '../guess/prose';
import { sshFormOf } from '../guess/scp-address';
import { isTemplate, mayBeTemplate } from '../guess/templates';
import { maskOfPattern } from '../syntax/character-mask';
import { isPort, isScheme, matchesGrammar, REFUSED } from '../syntax/grammar';
import { kindOfHost } from '../syntax/ip';
import { BARE_PERCENT } from '../syntax/percent';
import { split, type Parts } from '../syntax/split';
import { lazy } from '../util/lazy';

/** A reason to doubt that escapes would give the IRI that the author meant. */
export interface Ambiguity {
  /** What the text seems to be. It ends a message, in place of the advice to escape. */
  readonly description: string;
  /** Names the character that the description is about, if it is about one kind only. `needs` then matches just that. */
  readonly subject?: string;
  /** Whether the text is still most likely one IRI. Then its fixes are unsafe; otherwise it has none. */
  readonly keepsFixes?: boolean;
  /** Whether the text may be one IRI after all, so that escaping its spaces remains as an unsafe fix. */
  readonly keepsSpaceFix?: boolean;
  /** A quick test: the ambiguity needs one of these characters. */
  readonly needs?: RegExp;
  readonly appliesTo: (text: string, parts: Parts) => boolean;
}

const WEB_SCHEME = /^(?:https?|ftp|wss?)$/i;
/** A link that had a fragment was given another, as in `#policies#authors`. An escape would match neither. */
const TWO_ANCHORS = /#[^#]{6,200}#[A-Za-z][\w-]{5,100}$/;
/** Another IRI or a host follows a separator, or two IRIs with fragments are glued together. */
const ANOTHER_IRI = new RegExp(
  String.raw`[\s|,;][<"'([]?${IRI_START}|[\s|]${POSSIBLE_HOST}|#[^#]{0,200}://[^#]{0,200}#`,
  'i',
);
const HOST_OF_IDENTIFIERS = /^(?:www\.|dx\.)?(?:doi|orcid|ror|creativecommons)\.org$/i;

function matching(...patterns: readonly RegExp[]): (text: string) => boolean {
  const union = new RegExp(patterns.map(({ source }) => source).join('|'));
  return (text) => union.test(text);
}

/** Its one fix is the `file:` IRI, which `checkWindowsPath` gives. */
export const WINDOWS_PATH: Ambiguity = {
  description: 'this is a Windows path, so write it as in file:///C:/folder/name',
  keepsFixes: true,
  appliesTo: matching(/^[A-Za-z]:[\\/]/, /^\\\\/, /^[Ff][Ii][Ll][Ee]:\/{0,3}(?:[A-Za-z]:[^\\]*\\|\\\\)/),
};

/** Its fix removes the space. */
export const SPACE_AFTER_PREFIX: Ambiguity = {
  description: 'it seems to be a typo between a prefix and its identifier, so remove it',
  needs: / /,
  keepsFixes: true,
  appliesTo: matching(
    /^(?:[A-Z]{2,20}|doi|arXiv|urn:[a-z]{1,20}): {1,4}\d[\w./-]*$/,
    /^mailto: {1,4}[\w.+-]{1,64}@[\w.-]{1,250}\.[a-z]{2,20}$/,
    /^https?:\/\/(?:(?:dx\.)?doi\.org|orcid\.org|ror\.org|hdl\.handle\.net)\/ {1,4}\d[\w./()-]*$/,
  ),
};

/** TeX and some shells write "\%20". Its fix removes the backslashes. */
export const QUOTED_ESCAPE: Ambiguity = {
  description: 'the escapes seem to have been quoted, so remove each backslash',
  subject: 'backslash',
  needs: /\\/,
  keepsFixes: true,
  appliesTo: matching(/\\/),
};

/** A message about a character of the host itself says more than this. */
export const UNCLEAR_HOST: Ambiguity = {
  description: 'it is not clear which host is meant, so correct the IRI by hand',
  appliesTo: (_, parts) => hasUnclearHost(parts),
};

/** The first that applies gives the message, so the more telling ones come first. */
const AMBIGUITIES: readonly Ambiguity[] = [
  {
    description: 'this is a URI template, which is no IRI until its placeholders are filled in',
    needs: /[{$%<[@]/,
    appliesTo: isTemplate,
  },
  {
    description: 'it seems to belong to an IRI that is the value of a parameter, so write %23',
    subject: 'second "#"',
    needs: /#/,
    keepsFixes: true,
    appliesTo: matching(/^[^\s|,;#]*#[^\s|,;#]{0,200}=https?:\/\/[^\s|,;#]*#[^\s|,;#]*$/),
  },
  {
    description: 'this seems to be several IRIs, so give each its own place',
    needs: /[\s|,;#]/,
    appliesTo: (text, parts) => ANOTHER_IRI.test(text) && !SPACE_AFTER_PREFIX.appliesTo(text, parts),
  },
  WINDOWS_PATH,
  {
    description: 'this is an address in the form of scp and git',
    needs: /@/,
    keepsFixes: true,
    appliesTo: (text) => sshFormOf(text) !== undefined,
  },
  {
    description: 'this seems to be a pattern or an expression, not an IRI',
    needs: /[!&*+<=>[\\\]^{|]/,
    appliesTo: matching(
      /^\^|\.[*+]|\[\^|\[\w{1,4}-\w{1,4}\]|\][*+]|\([\w-]{1,40}\|[\w|-]{1,200}\)|\\[dws][*+]/, // regular expressions
      /&&|\|\|| [<>=!]=? |\{ ?[?$]\w|" ?\+|\^\^/, // SPARQL, and code that builds an IRI
    ),
  },
  {
    description: 'markup, or a quote or bracket from the text around the IRI, seems to have been copied with it',
    needs: /["<>[\]`#]/,
    keepsSpaceFix: true,
    appliesTo: (text, parts) => hasMarkup(text) || hasStrayDelimiter(text, parts),
  },
  {
    description: 'backslashes may stand for "/" or be left over from quoting, so correct the IRI by hand',
    subject: 'backslash',
    needs: /\\/,
    keepsSpaceFix: true,
    appliesTo: (text, { userinfo }) => /\\(?!%[\dA-Fa-f]{2})/.test(text) || userinfo?.includes('\\') === true,
  },
  {
    description: 'the IRI seems to end at a tab or a line break, so move what follows or join the two parts',
    subject: 'tab or line break',
    needs: /[\t-\r]/,
    appliesTo: matching(/[\t-\r]/),
  },
  SPACE_AFTER_PREFIX,
  {
    description: 'this seems to be text, not an IRI',
    needs: / /,
    appliesTo: (_, parts) => isLabelledText(parts),
  },
  UNCLEAR_HOST,
  {
    description: 'beside a delimiter, a space may be a typo or the end of the IRI, so correct it by hand',
    subject: 'space',
    needs: / /,
    keepsSpaceFix: true,
    appliesTo: hasSpaceBesideDelimiter,
  },
  {
    description: 'the identifiers of this site have no spaces, so correct the IRI by hand',
    subject: 'space',
    needs: / /,
    keepsSpaceFix: true,
    appliesTo: (_, { host }) => HOST_OF_IDENTIFIERS.test(host ?? ''),
  },
  {
    description: 'other text seems to follow the IRI; move it, or write %20 if the space is part of the name',
    subject: 'space',
    needs: / /,
    keepsSpaceFix: true,
    appliesTo: (text) => !hasSpacesOnlyInNames(text) || / (?:text|image|application)\/[\w+.-]+$/.test(text),
  },
  {
    description: 'a "|" seems to separate the IRI from a label, a version or a code, so correct it by hand',
    subject: '"|"',
    needs: /\|/,
    keepsSpaceFix: true,
    appliesTo: (text, { path }) =>
      text.endsWith('|') || /\|(?:[A-Z][a-z]|\d[\d.-]{2}|[A-Za-z][\w.]{1,30}:\w)/.test(path),
  },
  {
    description: 'an escape seems to be cut off, doubled or in the form %uXXXX, so correct it by hand',
    subject: '"%"',
    needs: /%/,
    keepsSpaceFix: true,
    appliesTo: matching(/%u[\dA-Fa-f]{4}|%%/, /(?:(?<!\d)%\d|%[\dA-F]{2}%[\dA-F]|%[C-F][\dA-F]%)(?:\.{3}|…)?$/),
  },
  {
    description: 'it is not clear which "#" starts the fragment, so correct the IRI by hand',
    subject: 'second "#"',
    needs: /#/,
    keepsSpaceFix: true,
    appliesTo: matching(/##|#[^#]{0,200}#:~:/, /\b[CF]#[^#]*#/, TWO_ANCHORS),
  },
  {
    description: 'this may be a template, so escape the character only if it is part of the name',
    needs: /[%<[{}]/,
    keepsFixes: true,
    appliesTo: mayBeTemplate,
  },
  {
    description:
      'after "doi:" this may be the DOI itself, which is not escaped, so escape it only where an IRI is meant',
    keepsFixes: true,
    appliesTo: matching(/^(?:doi|DOI):10\./),
  },
  QUOTED_ESCAPE,
  {
    description: 'a control character suggests damaged text, so check what was meant',
    subject: 'control character',
    needs: /[\0-\x1F\x7F-\x9F]/,
    keepsFixes: true,
    appliesTo: matching(/[\0-\x1F\x7F-\x9F]/),
  },
];

const NEEDED_MASKS = lazy(() => AMBIGUITIES.map(({ needs }) => (needs ? maskOfPattern(needs) : ~0)));

/** Why the text, given without the white space or brackets around it, has more than one reading, if it has. */
export function ambiguityOf(core: string, partsOfCore: Parts, mask: number): Ambiguity | null {
  // The XML levels allow spaces, and so leave them around the core.
  const text = core.trim();
  const parts = text === core ? partsOfCore : split(text);
  if (!text.includes(' ') && matchesGrammar(parts, 'iri')) return null;
  const needed = NEEDED_MASKS();
  return AMBIGUITIES.find(({ appliesTo }, index) => mask & needed[index]! && appliesTo(text, parts)) ?? null;
}

/** HTML and its character references, Markdown's links and code, and BBCode. */
const hasMarkup = matching(/<[/!]|<[A-Za-z]\w{0,20}[ />]|&#x?[\dA-Fa-f]{1,6};/, /\]\(|\[\/|`[.,;:)]?$/);

/** Whether the text begins with a quote or a bracket, or has one that closes nothing, as `a.html">` has. */
function hasStrayDelimiter(text: string, { path }: Parts): boolean {
  const closesFirst = (within: string, opener: string, closer: string): boolean =>
    within.includes(closer) && !within.slice(0, within.indexOf(closer)).includes(opener);
  return (
    /^["<[`]|[<[]$|^[^"]*"(?![\w%\x80-\uFFFF])/.test(text) ||
    closesFirst(text, '[', ']') ||
    // In a query, ">" may compare: "?year>2000".
    closesFirst(/>\W{0,3}$/.test(text) ? text : path, '<', '>')
  );
}

/** "Author:Ada Lovelace" is a label and its text. In "tel:+1 555" and "mailto:a b@c", %20 is as wrong as the space. */
function isLabelledText({ scheme, host, path }: Parts): boolean {
  if (scheme === null || host !== null || WEB_SCHEME.test(scheme)) return false;
  if (!isScheme(scheme)) return true;
  const holdsNames = scheme === 'urn' || scheme === 'file' || (scheme === 'data' && !path.includes(';base64,'));
  return !holdsNames && !path.startsWith('/') && path.includes(' ');
}

/** No escape fixes a scheme, a host or a port. In "http://a.org b@c.org", a browser and a person read different hosts. */
function hasUnclearHost({ scheme, userinfo, host, port }: Parts): boolean {
  if (scheme !== null && !isScheme(scheme)) return true;
  if (host === null) return WEB_SCHEME.test(scheme ?? '');
  if ((port && !isPort(port)) || (userinfo && /^[^:.]*\.[^:]*[ "<>|]/.test(userinfo))) return true;
  if (host.startsWith('[')) return kindOfHost(host) === null;
  return host.search(REFUSED.iri.host) >= 0 || host.search(BARE_PERCENT) >= 0;
}
