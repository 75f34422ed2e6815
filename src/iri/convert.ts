import { RIGHT_TO_LEFT } from '../rules/bidi';
import { IS_UNRESERVED } from '../rules/escapes';
import { unicodeSpelling } from '../rules/idn';
import type { RuleSettings } from '../rules/rule-settings';
import { isAscii, UNWISE, type Escapable } from '../syntax/charsets';
import { isFitToShow } from '../syntax/fit-to-show';
import { isIPLiteral } from '../syntax/grammar';
import { asciiFormOf, idnaToAscii, isInternational, isTooLongForIdna, PUNYCODE_LABEL } from '../syntax/idna';
import { decodeComponent, encodeNonAscii, ESCAPED_CHARACTER, percentEncode } from '../syntax/percent';
import { keepsEscapes } from '../syntax/scheme-escapes';
import { join, type Parts } from '../syntax/split';
import { lazyPattern } from '../util/lazy';

const BIDI_CONTROL = lazyPattern('\\p{Bidi_Control}', 'gu');

// The XML levels allow spaces, controls and unwise characters. RFC 3987 §3.1 lets the conversion escape them.
const ASCII_IN_NO_URI = new RegExp(`[\\0- \\x7F${UNWISE}]+`, 'g');

// The WHATWG parser gives the hosts of these schemes to IDNA. The group is where it finds their authority.
const SPECIAL_AUTHORITY = /^[\0- ]*(?:https?|wss?|ftp|file):[/\\]*([^/\\?#]*)/i;

export function namesDnsHosts({ scheme }: Parts, settings: RuleSettings): boolean {
  return settings.scheme(scheme?.toLowerCase() ?? '')?.dns === true;
}

/** The host by UTS #46, or `null` if it has no such form. A host that is already ASCII stays as written. */
export function hostToAscii(host: string, isDnsName: boolean): string | null {
  return isAscii(host) ? host : asciiFormOf(decodeComponent(host), isDnsName);
}

export function isRefusedByIdna(host: string): boolean {
  const name = decodeComponent(host);
  return isInternational(name) && idnaToAscii(name) === null;
}

/** Escapes each character that has no place in any URI. */
function escapeForUri(text: string): string {
  return encodeNonAscii(text).replace(ASCII_IN_NO_URI, percentEncode);
}

/** https://www.rfc-editor.org/rfc/rfc3987#section-3.1 */
export function toAscii(parts: Parts, settings: RuleSettings): string {
  return escapeForUri(join({ ...parts, host: asciiHostOf(parts, settings) }));
}

/** A host that has no IDNA form is percent-encoded. */
export function asciiHostOf(parts: Parts, settings: RuleSettings): string | null {
  return parts.host && escapeForUri(hostToAscii(parts.host, namesDnsHosts(parts, settings)) ?? parts.host);
}

/** https://url.spec.whatwg.org/#concept-basic-url-parser. An overlong host gives `null`, as it takes quadratic time. */
export function toUrl(text: string): URL | null {
  const authority = SPECIAL_AUTHORITY.exec(text.replace(/[\t\n\r]/g, ''))?.[1] ?? '';
  const name = decodeComponent(authority.slice(authority.lastIndexOf('@') + 1));
  if (isInternational(name) && isTooLongForIdna(name)) return null;
  try {
    return new URL(text);
  } catch {
    return null;
  }
}

/** https://www.rfc-editor.org/rfc/rfc3987#section-3.2 */
export function toUnicode(parts: Parts, settings: RuleSettings, kinds: EscapeKinds = 'all'): string {
  const decoded = mapEscapable(parts, (text) =>
    decodeNeedless(text, keepsEscapes(parts.scheme) ? 'reversible' : kinds),
  );
  return join({ ...decoded, host: decoded.host && hostToUnicode(decoded.host, namesDnsHosts(parts, settings)) });
}

/** Like `toAscii` for a well-formed IRI, but the host's ASCII labels keep their case. */
export function encodeBeyondAscii(parts: Parts, settings: RuleSettings): string {
  const written = parts.host?.split('.') ?? [];
  const labels = asciiHostOf(parts, settings)?.split('.');
  const host = labels?.map((label, index) => (written[index]?.toLowerCase() === label ? written[index] : label));
  return encodeNonAscii(join({ ...parts, host: host?.join('.') ?? null }));
}

/** Like `toUnicode`, but the escapes of ASCII characters stay. */
export function decodeBeyondAscii(parts: Parts, settings: RuleSettings): string {
  return toUnicode(parts, settings, 'beyond-ascii');
}

/** Punycode stays in a host that has no ASCII form as a whole, since `toAscii` would not restore it. */
function hostToUnicode(host: string, isDnsName: boolean): string {
  if (host.search(PUNYCODE_LABEL) < 0 || asciiFormOf(decodeComponent(host), isDnsName) === null) return host;
  return host.replace(PUNYCODE_LABEL, (label) => {
    const unicode = unicodeSpelling(label.toLowerCase());
    return isAscii(unicode) || !isAscii(label) ? label : unicode;
  });
}

/** https://www.rfc-editor.org/rfc/rfc3987#section-4.1 */
export function toDisplay(text: string): string {
  // The text's own controls would end or reverse the embedding.
  const inert = text.replace(BIDI_CONTROL(), percentEncode);
  return RIGHT_TO_LEFT().test(inert) ? `\u202A${inert}\u202C` : inert;
}

export function mapEscapable(parts: Parts, change: (text: string, component: Escapable) => string): Parts {
  const { scheme, userinfo, host, port, path, query, fragment } = parts;
  return {
    scheme,
    userinfo: userinfo && change(userinfo, 'userinfo'),
    host: host && !isIPLiteral('host', host) ? change(host, 'host') : host,
    port,
    path: path && change(path, 'path'),
    query: query && change(query, 'query'),
    fragment: fragment && change(fragment, 'fragment'),
  };
}

/**
 * Which needless escapes to decode: those of unreserved ASCII; those of the characters beyond ASCII that an IRI may
 * show; both; or only the ones that `toAscii` writes again exactly, which are beyond ASCII and in upper case.
 */
type EscapeKinds = 'ascii' | 'beyond-ascii' | 'all' | 'reversible';

export function decodeNeedless(text: string, kinds: EscapeKinds): string {
  if (!text.includes('%')) return text;
  let previous = { end: -1, text: '' };
  return text.replace(ESCAPED_CHARACTER, (escape, index: number) => {
    const before = index === previous.end ? previous.text.slice(-2) : text.slice(Math.max(0, index - 2), index);
    const decoded = isNeedless(escape, before, kinds) ? decodeURIComponent(escape) : escape;
    previous = { end: index + escape.length, text: decoded };
    return decoded;
  });
}

function isNeedless(escape: string, before: string, kinds: EscapeKinds): boolean {
  const character = decodeURIComponent(escape);
  if (isAscii(character)) {
    // Decoding the "%41" of "%4%41" would make the new escape "%4A".
    return (kinds === 'ascii' || kinds === 'all') && IS_UNRESERVED.test(character) && !/%[0-9a-f]?$/i.test(before);
  }
  if (kinds === 'ascii' || (kinds === 'reversible' && escape !== escape.toUpperCase())) return false;
  return isFitToShow(character) && (before + character).normalize('NFC').endsWith(character);
}
