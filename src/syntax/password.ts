import { shorten, visible } from '../util/describe';
import { applyEdits, type Span } from '../util/edits';
import { isPort } from './grammar';
import { join, split, splitUserinfo, startOf, type Parts } from './split';

const MAX_SHOWN_LENGTH = 200;

// Each pattern below finds a password inside any text, such as a line of a file, and ends at the "@" after it.

// An authority begins after "//", which JSON may write "\/\/" and people may shorten to one slash.
const SLASHES = String.raw`[/:]\\?/`;
// Browsers also read "http:\\host" and "http:host" as if they had the slashes.
const NO_SLASHES = String.raw`(?::\\\\|\b(?:https?|ftps?|wss?):)`;
const USER = String.raw`[^/?#:<>"[ \t\r\n]*`;
const LEGAL_CHARACTER = String.raw`[^/?#<>" \t\r\n]`;
// What follows the colon is no port and no path, so it is a password with characters that should have been escaped.
const ILLEGAL_PASSWORD = String.raw`(?!\d+(?!\w)|[/\\ ])[^@<>"\r\n]{1,100}`;
const AFTER_SLASHES = `${SLASHES}${USER}:(${LEGAL_CHARACTER}+|${ILLEGAL_PASSWORD})@`;
// Here the next address can begin inside the password, so without a limit the search would take quadratic time.
const AFTER_NO_SLASHES = `${NO_SLASHES}${USER}:(${LEGAL_CHARACTER}{1,100}|${ILLEGAL_PASSWORD})@`;

// The next two forms are also valid IRIs, so a host must follow the "@". A version, a branch or a digest is no host.
const VERSION = String.raw`(?:v\d[\w.-]*|latest|next|beta|stable|main|master|head)(?![\w.-])`;
const HOST_FOLLOWS = String.raw`(?=\[[\da-f]*:|(?:\d{1,3}(?:\.\d{1,3}){3}|(?!${VERSION})[a-z][\w.-]{0,252})(?::\d{1,5})?(?![\w.:@-]))`;

// In "http://bob:123/secret@host" the password reads as a port and a path. A host with a dot, localhost or a usual
// port is taken at its word, as in "http://registry:5000/name@team".
const USUAL_PORT = String.raw`(?:2[12]|80|443|[3-5]000|4873|[89]\d{3})\D`;
const PORT_AND_MORE = String.raw`\d{1,100}(?:\\?/[^/?#@<>"\s]{1,100}|[?#][^/=@<>"\s]{1,100})`;
const READ_AS_PORT = String.raw`(?:${SLASHES}|${NO_SLASHES})\\{0,4}(?!localhost:)[\w-]+:(?!${USUAL_PORT})(${PORT_AND_MORE})@${HOST_FOLLOWS}`;

// "bob:secret@host" has the shape of "mailto:bob@host", so the schemes and labels that introduce an address are listed.
const BEFORE_ADDRESS = `
  acct aim callto cc cid contact data did doi e-?mail facetime from git gtalk h323 iax im info jabber jsr mail mail-?to
  matrix mbox message mid msnim news npm pkg pres scp sftp sips? skype sms smtp snews ssh tag tel to upn urn xmpp ymsgr`;
// The header of a table may have a property and a language, as in "rdfs:label@en".
const BEFORE_PROPERTY = 'dc dct dcterms foaf rdfs schema sh skos skosxl';
const NO_ADDRESS_SCHEME = `(?!(?:${`${BEFORE_ADDRESS} ${BEFORE_PROPERTY}`.trim().split(/\s+/).join('|')}):)`;
const WITHOUT_SCHEME = String.raw`(?<![^\s<"'\x60([=,;|>])${NO_ADDRESS_SCHEME}[a-z_][\w.-]{0,63}:([^/:,<>"\s]{1,100})@${HOST_FOLLOWS}`;

const EMBEDDED_PASSWORD = new RegExp([AFTER_SLASHES, AFTER_NO_SLASHES, READ_AS_PORT, WITHOUT_SCHEME].join('|'), 'gi');

/** Where the password is: after the userinfo's first colon (RFC 3986 §3.2.1). */
export function passwordSpan(parts: Parts): Span | null {
  if (parts.userinfo === null) return misreadPasswordSpan(parts);
  const { password } = splitUserinfo(parts.userinfo);
  if (!password) return null;
  const end = startOf(parts, 'host') - 1;
  return { start: end - password.length, end };
}

/** A password with a "/", "?" or "#" ends the authority early, and its beginning reads as a bad or empty port. */
function misreadPasswordSpan(parts: Parts): Span | null {
  if (parts.port === null || (parts.port === '' ? parts.path.startsWith('//') : isPort(parts.port))) return null;
  const start = startOf(parts, 'port');
  const end = join(parts).indexOf('@', start);
  return end < 0 ? null : { start, end };
}

/** Finds the password of each address in any text, well-formed or not. */
export function embeddedPasswordSpans(text: string): Span[] {
  if (!text.includes('@')) return [];
  return Array.from(text.matchAll(EMBEDDED_PASSWORD), (match) => {
    const password = match.slice(1).find(Boolean) ?? '';
    const end = match.index + match[0].length - 1;
    return { start: end - password.length, end };
  });
}

export function maskSpans(text: string, spans: readonly Span[]): string {
  return applyEdits(
    text,
    spans.map(({ start, end }) => ({ start, end, text: '*'.repeat(end - start) })),
  );
}

/** Replaces each character of each password in the text by "*", so that indices still fit. */
export function maskEmbeddedPasswords(text: string): string {
  const spans = embeddedPasswordSpans(text);
  return spans.length === 0 ? text : maskSpans(text, spans);
}

/** Like `maskEmbeddedPasswords`, for text that is one IRI: its own password is masked whatever characters it holds. */
export function maskPasswords(iri: string): string {
  const span = iri.includes('@') ? passwordSpan(split(iri)) : null;
  return maskEmbeddedPasswords(span ? maskSpans(iri, [span]) : iri);
}

/** An IRI as a message may show it: without its password, short, and safe to print. */
export function shown(iri: string): string {
  return visible(shorten(maskPasswords(iri), MAX_SHOWN_LENGTH));
}
