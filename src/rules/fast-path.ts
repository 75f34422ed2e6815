import { isAscii, PCHAR, QUERY } from '../syntax/charsets';
import { ESCAPED_NON_ASCII, percentEncode } from '../syntax/percent';
import { lazy } from '../util/lazy';
import { SUBCOMPONENT_DELIMITERS } from './bidi';
import { triggersOf } from './configured-rules';
import { EVERYDAY_ESCAPE } from './escapes';
import { COMMON_LETTERS, harmlessCharacters, without, type Harmless } from './harmless';
import { EVERYDAY_HOST } from './host';
import { MISREAD_CONTINUATIONS } from './mojibake';
import type { RuleSettings } from './rule-settings';
import { NAMESPACES_WITH_RULES, NID, UUID } from './schemes/urn';
import type { Triggers } from './triggers';

// Every pattern here matches a text in one way only. With two, a near miss would take exponential time.

/** Past this the engine's backtracking stack could overflow, and the full check is cheap in proportion. */
const MAX_FAST_IRI_LENGTH = 8192;

/** Building the Unicode pattern is slow, so it waits until this many non-ASCII IRIs have been seen. */
const MISSES_BEFORE_SURVEY = 100;

// Above the well-known and default ports, and below 65536.
const EVERYDAY_PORT = ':(?:[2-9]\\d{3}|[1-5]\\d{4})';

// dec-octet, RFC 3986 §3.2.2
const OCTET = '(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)';

const NOT_IN_DOT_SEGMENT = '\\.(?!(?<=/\\.)(?!\\w))';

// Fathatan to sukun: a single one after a letter leaves the text in NFC.
const ARABIC_VOWEL = '[\\u064B-\\u0652]';

/** What a pattern is for: ASCII alone, or any text. */
type Reach = 'ascii' | 'unicode';

type Form = readonly [schemes: readonly string[], pattern: string];

/** The source of a pattern for ordinary http, https, urn and mailto IRIs. */
function commonForms(settings: RuleSettings, reach: Reach): string {
  const text = textPattern(settings, settings.writesAscii ? 'ascii' : reach);
  const urnFragment = fragmentPattern(settings, '[\\w-]*');
  return anyForm(settings, [
    [['http', 'https'], webPattern(settings, EVERYDAY_HOST, text)],
    [['urn'], `urn:(?:uuid:${UUID}|(?!(?:${NAMESPACES_WITH_RULES.join('|')}):)${NID}:[${PCHAR}]+${urnFragment})`],
    [['mailto'], `mailto:[\\w+-]+(?:\\.[\\w+-]+)*@${EVERYDAY_HOST}`],
  ]);
}

/** The source of a pattern for the plainest ASCII IRIs of some other kinds. Most programs never need to compile it. */
function rarerForms(settings: RuleSettings): string {
  const text = textPattern(settings, 'ascii');
  const fragment = fragmentPattern(settings, text);
  const path = `(?![./])${text}${fragment}`;
  const file: Form = [['file'], `file:///(?![^#]*\\?)${path}`];
  const relative: Form = [[], `(?:(?:\\.\\./)+|\\.?/)?(?![^/?#]*:)${path}`];
  return anyForm(settings, [
    [['http', 'https'], webPattern(settings, `${OCTET}(?:\\.${OCTET}){3}`, text)],
    ...(settings.isEnabled('LOCAL_FILE_PATH') ? [] : [file]),
    [['ftp'], `ftp://${EVERYDAY_HOST}/(?![^#]*[?;])${path}`],
    [['did'], `did:[a-z0-9]+(?::[\\w.-]+)+${fragment}`],
    ...['ark', 'doi', 'info'].map((scheme): Form => [[scheme], `${scheme}:/?${path}`]),
    ...(settings.requiresScheme || settings.isEnabled('MISSING_SCHEME') ? [] : [relative]),
  ]);
}

function webPattern(settings: RuleSettings, host: string, text: string): string {
  const mayLackPath = settings.isEnabled('EMPTY_PATH_SHOULD_BE_SLASH') ? '' : '?';
  return `https?://${host}(?:${EVERYDAY_PORT})?(?:/${text}${fragmentPattern(settings, text)})${mayLackPath}`;
}

function fragmentPattern(settings: RuleSettings, text: string): string {
  return settings.levels.includes('xml-system-id') ? '' : `(?:#${text})?`;
}

/** A form is left out if the user has given rules for one of its schemes. */
function anyForm(settings: RuleSettings, forms: readonly Form[]): string {
  const standard = forms.filter(([schemes]) => !schemes.some((name) => settings.hasOwnRulesFor(name)));
  return `(?:${standard.map(([, pattern]) => pattern).join('|') || '(?!)'})`;
}

/** A path with its query, or a fragment: runs of plain characters, between others that need a closer look. */
function textPattern(settings: RuleSettings, reach: Reach): string {
  const plain = `[${without(QUERY, '.')}${reach === 'unicode' ? COMMON_LETTERS : ''}]*`;
  const others = [NOT_IN_DOT_SEGMENT, EVERYDAY_ESCAPE];
  if (!settings.isEnabled('SUPERFLUOUS_NON_ASCII_PERCENT_ENCODING')) others.push(escapedNonAscii());
  if (reach === 'unicode') others.push(`(?=[^\\0-\\x7F])(?:${rarerCharacters(harmlessCharacters(settings))})`);
  return `${plain}(?:(?:${others.join('|')})${plain})*`;
}

/** An escaped character that cannot be part of misread UTF-8, which begins with a letter escaped as %C3%…. */
function escapedNonAscii(): string {
  const firstBytes = new Set(MISREAD_CONTINUATIONS.map((character) => percentEncode(character).slice(0, 3)));
  return `(?!(?:${[...firstBytes].join('|')})(?<=(?:[^\\0-\\x7F]|%C3%..)...))${ESCAPED_NON_ASCII}`;
}

function rarerCharacters({ anywhere, continuations, rightToLeft }: Harmless): string {
  const notMisread = `(?<![\\xC2-\\xDF]|[\\xE0-\\xF4][^\\0-\\x7F]|%C3%..)[${continuations}]`;
  // A whole subcomponent that begins and ends right to left (RFC 3987 §4.2).
  const letter = `[${rightToLeft}]${ARABIC_VOWEL}?`;
  const goesOn = `[${without(QUERY, SUBCOMPONENT_DELIMITERS)}%\\x80-\\uFFFF]`;
  const word = `(?<=[${SUBCOMPONENT_DELIMITERS}])${letter}(?:[\\d_-]*${letter})*(?!${goesOn})`;
  return `[${anywhere}]|${notMisread}|${word}`;
}

/**
 * Proves most IRIs clean in one pass, without splitting them. Its patterns match the *everyday* IRIs, in which only a
 * rule with a trigger can find anything. What they do not match is *irregular*, and goes to the full check.
 */
export class FastPath {
  #common: RegExp | undefined;
  #nonAsciiMisses = 0;
  readonly #rarer = lazy(() => new RegExp(`^${rarerForms(this.settings)}$`));
  readonly triggers: Triggers;

  constructor(private readonly settings: RuleSettings) {
    this.triggers = triggersOf(settings);
  }

  provesClean(text: string): boolean {
    const isEveryday = this.hasCommonForm(text) || (text.length <= MAX_FAST_IRI_LENGTH && this.#rarer().test(text));
    return isEveryday && !this.triggers.test(text);
  }

  hasCommonForm(text: string): boolean {
    if (text.length > MAX_FAST_IRI_LENGTH) return false;
    if ((this.#common ??= this.#compile()).test(text)) return true;
    if (this.#coversNonAscii || !text.includes(':') || isAscii(text)) return false;
    if (++this.#nonAsciiMisses < MISSES_BEFORE_SURVEY) return false;
    this.#common = this.#compile();
    return this.#common.test(text);
  }

  get #coversNonAscii(): boolean {
    return this.#nonAsciiMisses >= MISSES_BEFORE_SURVEY;
  }

  #compile(): RegExp {
    return new RegExp(`^${commonForms(this.settings, this.#coversNonAscii ? 'unicode' : 'ascii')}$`);
  }
}
