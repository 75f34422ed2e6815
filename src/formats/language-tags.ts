import { quote } from '../util/describe';
import type { Span } from '../util/edits';
import { syntaxError, type ParseError } from './reader';

// Language-Tag: https://www.rfc-editor.org/rfc/rfc5646#section-2.1
const LANGUAGE = '(?:[a-z]{2,3}(?:-[a-z]{3}){0,3}|[a-z]{4,8})';
const SCRIPT = '[a-z]{4}';
const REGION = '(?:[a-z]{2}|\\d{3})';
const VARIANT = '(?:[a-z\\d]{5,8}|\\d[a-z\\d]{3})';
const EXTENSION = '[a-wyz\\d](?:-[a-z\\d]{2,8})+';
const PRIVATE_USE = 'x(?:-[a-z\\d]{1,8})+';
const LANGTAG = `${LANGUAGE}(?:-${SCRIPT})?(?:-${REGION})?(?:-${VARIANT})*(?:-${EXTENSION})*(?:-${PRIVATE_USE})?`;
/** The regular ones among the grandfathered tags match `LANGTAG`. */
const IRREGULAR =
  'en-GB-oed|i-(?:ami|bnn|default|enochian|hak|klingon|lux|mingo|navajo|pwn|tao|tay|tsu)|sgn-(?:BE-FR|BE-NL|CH-DE)';
const LANGUAGE_TAG = new RegExp(`^(?:${LANGTAG}|${PRIVATE_USE}|${IRREGULAR})$`, 'i');

/** No real tag is nearly this long, and the pattern needs a stack entry for each subtag. */
const MAX_TAG_LENGTH = 1000;

/** The RDF syntaxes allow more than this, as in `en-a`, but RDF itself does not (RDF 1.1 Concepts §3.3). */
export function isWellFormedLanguageTag(tag: string): boolean {
  return tag.length <= MAX_TAG_LENGTH && LANGUAGE_TAG.test(tag);
}

export function languageTagError(tag: string, { start, end }: Span): ParseError | undefined {
  if (isWellFormedLanguageTag(tag)) return undefined;
  return syntaxError(start, end, `${quote(tag)} is not a well-formed language tag, such as en, en-GB or zh-Hant`);
}
