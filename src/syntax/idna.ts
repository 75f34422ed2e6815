import { lazy, lazyPattern } from '../util/lazy';
import { isAscii } from './charsets';
import { lowerCaseLetters } from './percent';

/* eslint-disable @typescript-eslint/no-require-imports --
   The IDNA table takes longer to load than this whole library, and most data never needs it.
   Bundlers follow a `require` of a literal name. */
const tr46 = lazy(() => require('tr46') as typeof import('tr46'));
// The slash selects the npm package; Node's own module of that name prints a deprecation warning.
const punycode = lazy(() => require('punycode/') as typeof import('punycode/'));
/* eslint-enable @typescript-eslint/no-require-imports */

// Punycode takes quadratic time. The DNS allows 63 and 253 octets, so no real name comes near these limits.
const MAX_LABEL_LENGTH = 255;
const MAX_HOST_LENGTH = 1024;

// Hyphens, underscores and lengths are left to the DNS rules: real hosts break them and still resolve.
const UTS_46 = { checkBidi: true, checkJoiners: true, transitionalProcessing: false };

const IGNORED_BY_IDNA = lazyPattern('(?!\\p{Join_Control})\\p{Default_Ignorable_Code_Point}', 'gu');

export const PUNYCODE_LABEL = /(?<![^.])xn--[^.]*/gi;

/** Whether a decoded host has a character beyond ASCII or a Punycode label. */
export function isInternational(name: string): boolean {
  return !isAscii(name) || name.search(PUNYCODE_LABEL) >= 0;
}

export function isTooLongForIdna(name: string): boolean {
  return name.length > MAX_HOST_LENGTH || name.split('.').some((label) => label.length > MAX_LABEL_LENGTH);
}

/**
 * The ASCII form of a decoded host, or `null` if it has none. IDNA maps `a²` to `a2`, which is right only for a DNS
 * name (RFC 3987 §3.1), so any other host gets a result only if that decodes back to it.
 */
export function asciiFormOf(name: string, isDnsName: boolean): string | null {
  const ascii = idnaToAscii(name);
  return isDnsName || ascii === null || decodeLabels(ascii) === decodeLabels(lowerCaseLetters(name)) ? ascii : null;
}

/** UTS #46 ToASCII; `null` if it refuses the name, or maps it to nothing, a delimiter or a space. */
export function idnaToAscii(name: string): string | null {
  return convert(name, UTS_46);
}

/** Whether the Bidi rule of RFC 5893 §2 is the only reason that IDNA refuses a name. */
export function breaksOnlyBidiRule(name: string): boolean {
  return idnaToAscii(name) === null && convert(name, { ...UTS_46, checkBidi: false }) !== null;
}

function convert(name: string, options: typeof UTS_46): string | null {
  if (isTooLongForIdna(name)) return null;
  const ascii = tr46().toASCII(name, options);
  return ascii !== null && /^[a-z0-9._~-]+$/.test(ascii) && keepsPunycodeLabels(name, ascii) ? ascii : null;
}

/**
 * A Punycode label must survive decoding and encoding (RFC 5890 §2.3.2.1). `tr46` does not check this, and turns
 * `xn--8c9by4f`, which encodes two surrogates, into the label of another host.
 */
function keepsPunycodeLabels(name: string, ascii: string): boolean {
  // IDNA reads full-width letters and the ideographic full stop as ASCII before it looks for "xn--".
  const mapped = isAscii(name) ? name : name.normalize('NFKC').replace(IGNORED_BY_IDNA(), '').replaceAll('\u3002', '.');
  const labels = ascii.split('.');
  return mapped
    .toLowerCase()
    .split('.')
    .every((label, index) => !label.startsWith('xn--') || label === labels[index]);
}

/** Decodes each Punycode label (RFC 3492). A label that IDNA refuses stays as written. */
export function decodeLabels(name: string): string {
  return name.replace(PUNYCODE_LABEL, (label) =>
    isAscii(label) && idnaToAscii(label) !== null ? punycode().decode(label.slice(4).toLowerCase()) : label,
  );
}
