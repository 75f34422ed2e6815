// Whether text is prose. A space in an IRI either belongs to a name, as in "/annual report.pdf", or ends the IRI, as in
// "/a (archived)". Nothing proves which, so some text is neither plainly a name nor plainly prose.
import { isAscii } from '../syntax/charsets';
import { decodeComponent } from '../syntax/percent';
import { looksLikeIri } from './iri-start';

/** The most words in the name of a file, in that of a folder, in one with a capital, and in any other. */
const MAX_WORDS = { file: 12, folder: 5, capitalized: 6, plain: 3 };

/**
 * Matches from a space to the next delimiter, and captures the word before the space.
 * A name can begin after a colon, as in "Category:Living people", but a remark may hold one too: "at 12:30".
 */
const REST_OF_NAME = / (?<=([^/?#&=:]*) )[^/?#&=]*/g;

const BESIDE_DELIMITER = /[/?#&=:;|] | [/?#&=:;|,.]/;
const FILE_EXTENSION = /\.[A-Za-z][A-Za-z\d]{1,6}(?: |$)/;

/** An author who writes "Q42", "Jean_Monnet", "about-us" or "subClassOf" does not put spaces in names. */
const IDENTIFIER = /_|%20|^[^A-Z-]*-|^[a-z]+[A-Z]|(?<!%|%[\dA-F])(?:\d.|.\d)/;
/** A line break, a tab, or a mark beside a space. A word may begin with an escape. */
const PUNCTUATION = /[\t\r\n]|[,;:.!] | [^\p{L}\p{N}%]/u;

/** Words that begin a remark or make a sentence, and are rare in names. */
const REMARK = new RegExp(
  ` (?:${[
    'is|are|was|were|has|have|will|should|must|can|does|not|which|that|this|it|see|via|or|also|etc|some|only',
    'accessed|archived|retrieved|visited|broken|dead|deprecated|obsolete|moved|offline|TODO|FIXME',
    'ist|und|oder|siehe|est|ou|voir|es|ver',
  ].join('|')})(?![^ /])`,
);

/** Words that join the parts of a name with capitals, as in "Isle of Man", and otherwise begin a phrase. */
const CONNECTIVE = /^(?:the|and|for|from|with|of|in|on|at|to|by|as)$/;

/** Whether text has several words, and so could be prose. */
export function mayBeProse(text: string): boolean {
  return /\S\s+\S/.test(text);
}

/** Whether text is plainly prose, by its punctuation, its words or their number. */
export function isProse(text: string): boolean {
  return mayBeProse(text) && (PUNCTUATION.test(text) || REMARK.test(text) || isSentence(text));
}

/** Whether text is three words or more, or an IRI with three words after it that are not the rest of a name. */
export function isSentence(text: string): boolean {
  if (!looksLikeIri(text)) return /^\S+\s+\S+\s+\S/.test(text);
  return /^\S+(?:\s+[^\s/]+){3}/.test(text) && (text.includes('\t') || !hasSpacesOnlyInNames(text));
}

/** Whether a space stands before or after a delimiter, where it may be a typo: "https://example.org/ a". */
export function hasSpaceBesideDelimiter(text: string): boolean {
  return BESIDE_DELIMITER.test(text);
}

/** Whether each space in the text lies between the words of one name. */
export function hasSpacesOnlyInNames(text: string): boolean {
  if (REMARK.test(text)) return false;
  REST_OF_NAME.lastIndex = 0;
  for (let match; (match = REST_OF_NAME.exec(text));) {
    if (!isName(match[1] + match[0], text[REST_OF_NAME.lastIndex] === '/')) return false;
  }
  return true;
}

function isName(segment: string, isFolder: boolean): boolean {
  const extension = FILE_EXTENSION.exec(segment)?.[0];
  // The IRI is complete at "a.html", whatever follows.
  if (extension?.endsWith(' ')) return false;
  // A remark would not end in an extension or a slash.
  if (extension !== undefined) return hasAtMostWords(segment, MAX_WORDS.file);
  if (isFolder) return hasAtMostWords(segment, MAX_WORDS.folder);

  const words = segment.split(' ', MAX_WORDS.file + 1);
  const first = words[0] ?? '';
  const rest = words.slice(1).map(decodeComponent);
  if (rest.includes('') || IDENTIFIER.test(first)) return false;
  if (PUNCTUATION.test(segment) || /[,.;:!?]$/.test(segment)) return false;
  return startsInUpperCase(first) ? continuesCapitalizedName(rest) : continuesPlainName(first, rest);
}

function hasAtMostWords(text: string, count: number): boolean {
  let space = text.indexOf(' ');
  while (space >= 0 && --count > 0) space = text.indexOf(' ', space + 1);
  return space < 0;
}

/** This accepts "Val de Loire" and "Climate change", but not "Paris capital of France". */
function continuesCapitalizedName(rest: readonly string[]): boolean {
  if (rest.length === 1) return true;
  return rest.length < MAX_WORDS.capitalized && rest.every((word) => word.length <= 3 || !startsInLowerCase(word));
}

/** This accepts "annual report" and "page 2 a", but not "about Our team", "docs main site" or "docs for us". */
function continuesPlainName(first: string, rest: readonly string[]): boolean {
  // A script without capitals shows no title by its case, so there a change of script stands in for it.
  const changesScript = (word: string): boolean =>
    isAscii(first) && !isAscii(word.charAt(0)) && !startsInLowerCase(word);
  return (
    rest.length < MAX_WORDS.plain &&
    rest.filter((word) => word.length > 2).length <= 1 &&
    !rest.some((word) => startsInUpperCase(word) || changesScript(word) || CONNECTIVE.test(word))
  );
}

function startsInUpperCase(word: string): boolean {
  return word.charAt(0) !== word.charAt(0).toLowerCase();
}

function startsInLowerCase(word: string): boolean {
  return word.charAt(0) !== word.charAt(0).toUpperCase();
}
