// What a whole value seems to be, in the formats that do not mark their IRIs.
import { splitCamelCase } from '../util/strings';
import { beginsWithHost } from './hosts';
import { beginsAsIri, looksLikeIri } from './iri-start';
import { isProse } from './prose';

/** Parts of regular expressions and globs, as in `https://.*\.example\.org/` and `https://*.example.org/*`. */
const PATTERN_SYNTAX = /\\[.dw/?]|\.[*+](?![\w])|\[\^|\[(?:0-9|a-z|A-Z)|\(\?|:\/\/\*|[/:]\*\*?(?:$|\.)|:\*\//;

/** A connection string may name several servers, as in `mongodb://a:27017,b:27017/db`. */
const SEVERAL_SERVERS = /^(?!https?:)[a-z][a-z\d+.-]{1,40}:\/\/[^/?#,]*,/i;

/** Older DOIs have a page number in angle brackets, as in `…22:9<846::AID-BIES10>3.0.CO;2-R`. */
const BRACKETS_OF_DOI = /<\w{0,20}:[\w:-]{1,60}>(?=\d\.\d)/;

/** Whether a value is a web address of such plain characters that it can be nothing else: no list, prose or template. */
export function isPlainAddress(value: string): boolean {
  return /^https?:\/\/[\w./:#?=&-]+$/.test(value);
}

/** Whether a value is an address rather than a sentence or a pattern that begins with one. It may be broken. */
export function isAddress(value: string): boolean {
  return looksLikeIri(value) && !/^[\r\n]/.test(value) && !isProse(value.trim()) && !isPattern(value);
}

/**
 * Whether a value is one whole absolute IRI and nothing else, which is the most that mixed content can show.
 * A line break beside the IRI is the layout of a text, and dots after it show that it was shortened for display.
 */
export function isOneIri(value: string): boolean {
  const text = value.trim();
  if (!beginsAsIri(text) || /[\r\n]|(?:\.{3}|…)$/.test(value)) return false;
  return !/[\s"<>]/.test(text.replace(BRACKETS_OF_DOI, '')) && !isPattern(text) && !isMissingValue(text);
}

/** Whether a value stands for many addresses, as a regular expression, a glob or a list of servers does. */
export function isPattern(value: string): boolean {
  return PATTERN_SYNTAX.test(value) || SEVERAL_SERVERS.test(value);
}

/** Whether a value begins as only a relative reference does: `./a`, `../a`, `/a`, `?a` or `#a`. */
export function beginsAsRelativeReference(value: string): boolean {
  return /^(?:\.{0,2}\/|[?#]|\.\.?$)/.test(value);
}

/** Whether a value is a link within a site or a folder, such as `./a`, `items/1` or `a.json`, and not a bare host. */
export function isRelativeLink(value: string): boolean {
  if (beginsAsRelativeReference(value)) return true;
  const isPath = /^[^\s:/?#@]+[/#?]|^[^:/?#@]+\.[a-z][a-z\d]{0,7}$/i.test(value);
  return isPath && !beginsWithHost(value) && !looksLikeIri(value) && !isMissingValue(value);
}

/** Whether a value is a path that may have spaces, such as "/my page" or "images/my logo.png". */
export function isFilePath(value: string): boolean {
  return /^\.{0,2}\/\S/.test(value) || (/^[^\s/]*\//.test(value) && /\.[a-z]\w{1,4}$/i.test(value));
}

/** Whether a value is a prefix and a name, such as `rdfs:comment` or `GO:0008150`, and no IRI of a common scheme. */
export function seemsPrefixedName(value: string): boolean {
  return /^[A-Za-z][\w.-]*:\w[\w.-]*$/.test(value) && !looksLikeIri(value) && !beginsWithHost(value);
}

export function isBlank(value: string): boolean {
  return value.trim() === '';
}

/** Whether a value says that there is none, as R, pandas, a database or a person writes that. A form leaves a bare `http://`. */
export function isMissingValue(value: string): boolean {
  return /^(?:#?n\/?a|nan|<na>|\\N|null|none|unknown|tb[ad]|[-?]|https?:\/\/)$/i.test(value);
}

/** Whether the name of a column or key ends in a word for an IRI, as `image_url` and `homePage` do. */
export const isNameForIris = endingIn('url|uri|iri|href|link|home ?page|web ?site');

/** Whether the name of a column, key or property ends in a word for text, as `description` and `altLabel` do. */
export const isNameForText = endingIn(
  'abstract|comment|definition|description|label|match.string|note|remark|summary|synonym|title',
);

/** Whether the name of a column or key ends in a word for a host, which has no scheme. */
export const isNameForHosts = endingIn('host|host ?name|domain|fqdn');

/** Whether the name is one that HTML, XLink and their like give to a reference, which may be as short as `about`. */
export const isNameForReferences = endingIn('href|src');

function endingIn(words: string): (name: string) => boolean {
  const ending = new RegExp(`(?:${words})s?$`, 'i');
  const lastWord = new RegExp(`(?:^|[^a-z])${ending.source}`, 'i');
  return (name) => ending.test(name) && lastWord.test(splitCamelCase(name));
}
