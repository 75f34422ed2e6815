import { withoutLeadingZeros } from '../rules/port';
import type { RuleSettings } from '../rules/rule-settings';
import { lowerCaseEdit } from '../rules/schemes/check';
import { removeDotSegments } from '../syntax/dot-segments';
import { isPort } from '../syntax/grammar';
import { asciiFormOf, isInternational } from '../syntax/idna';
import { formatIPv6, kindOfHost, parseIPv6 } from '../syntax/ip';
import { decodeComponent, lowerCaseLetters, upperCaseEscapes } from '../syntax/percent';
import { keepsCaseOfEscapes, keepsEscapes } from '../syntax/scheme-escapes';
import { join, type Parts } from '../syntax/split';
import { applyEdits } from '../util/edits';
import { decodeNeedless, mapEscapable } from './convert';

const ESCAPE_OR_NON_ASCII = /[%\x80-\uFFFF]/;

/** The rungs of the comparison ladder (RFC 3987 §5.3). Each includes those below it. */
export const Ladder = Object.freeze({
  /** The same characters. */
  STRING: 0,
  /** The case of the scheme, the host and the digits of escapes. */
  CASE: 1,
  /** Needless escapes, except in `urn:` and `tag:`, and whether a character beyond ASCII is escaped. */
  PERCENT_ENCODING: 2,
  /** Dot segments, in a path that begins with `/`. */
  PATH_SEGMENT: 3,
  /**
   * Default and empty ports, the empty path, IDN and IPv6 spelling, `localhost` in `file:`, and the case of a URN's
   * NID, a UUID and a mail domain.
   */
  SCHEME: 4,
} as const);

/** A value of `Ladder`. */
export type Rung = (typeof Ladder)[keyof typeof Ladder];

const RUNGS = Object.values(Ladder);

/** https://www.rfc-editor.org/rfc/rfc3987#section-5.3 */
export function ladderKey(parts: Parts, rung: Rung, settings: RuleSettings): string {
  if (!RUNGS.includes(rung)) throw new TypeError(`unknown rung ${String(rung)}; use a value of Ladder`);
  let key = parts;
  if (rung >= Ladder.CASE) key = normalizeCase(key);
  if (rung >= Ladder.PERCENT_ENCODING && ESCAPE_OR_NON_ASCII.test(join(key)))
    key = escapeNonAscii(decodeUnreserved(key));
  if (rung >= Ladder.PATH_SEGMENT) key = normalizePath(key);
  if (rung >= Ladder.SCHEME) key = normalizeByScheme(key, settings);
  return join(key);
}

/** RFC 3987 §5.3.2.1 */
export function normalizeCase(parts: Parts): Parts {
  const { scheme, host } = parts;
  const lowered = { ...parts, scheme: scheme && lowerCaseLetters(scheme), host: host && lowerCaseLetters(host) };
  return keepsCaseOfEscapes(scheme) ? lowered : mapEscapable(lowered, upperCaseEscapes);
}

/** RFC 3987 §5.3.2.3 */
export function decodeUnreserved(parts: Parts): Parts {
  if (keepsEscapes(parts.scheme)) return parts;
  return normalizeCase(mapEscapable(parts, (text) => decodeNeedless(text, 'ascii')));
}

/** A lone surrogate has no escape, and stays distinct from U+FFFD. */
export function escapeNonAscii(parts: Parts): Parts {
  return mapEscapable(parts, (text) => text.replace(/[^\0-\x7F\uD800-\uDFFF]/gu, encodeURIComponent));
}

/**
 * RFC 3987 §5.3.2.4. In a relative path the dots still have work to do, and in a rootless one such as
 * `urn:example:a/../b` they are part of the name.
 */
export function normalizePath(parts: Parts): Parts {
  if (!parts.path.startsWith('/')) return parts;
  const path = removeDotSegments(parts.path);
  return { ...parts, path: parts.host === null && path.startsWith('//') ? `/.${path}` : path };
}

/** RFC 3987 §5.3.3 */
export function normalizeByScheme(parts: Parts, settings: RuleSettings): Parts {
  const scheme = settings.scheme(parts.scheme ?? '');
  const normal = { ...parts };
  if (parts.port !== null && isPort(parts.port)) {
    normal.port =
      parts.port === '' || Number(parts.port) === scheme?.defaultPort ? null : withoutLeadingZeros(parts.port);
  }
  if (parts.host !== null) {
    normal.host = canonicalHost(parts.host, scheme?.dns === true);
    // A scheme that needs a path, or allows no authority, gives "/" no such meaning.
    if (parts.path === '' && !scheme?.required.includes('path') && !scheme?.prohibited.includes('authority'))
      normal.path = '/';
  }
  for (const { component, part, caseInsensitive } of scheme?.lowercase ?? []) {
    if (!caseInsensitive || component === 'authority') continue;
    const text = normal[component];
    const edit = text && lowerCaseEdit(text, part);
    if (edit) normal[component] = applyEdits(text, [edit]);
  }
  return scheme?.normalize?.(normal) ?? normal;
}

function canonicalHost(host: string, isDnsName: boolean): string {
  if (kindOfHost(host) === 'ipv6') return `[${formatIPv6(parseIPv6(host.slice(1, -1)) as number[])}]`;
  const name = decodeComponent(host);
  return (isInternational(name) && asciiFormOf(name, isDnsName)) || host;
}
