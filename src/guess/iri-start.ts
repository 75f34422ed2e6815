// Whether text begins like an IRI, for the places where no syntax says that it is one.

// The scheme has two letters at least, because one letter before a colon is a Windows drive.
const HIERARCHICAL = String.raw`[a-z][a-z\d+.-]{1,40}://`;

// Only well-known schemes count without "//". Any other "word:word" is more often a CURIE, an image tag or a port.
const OPAQUE = [
  String.raw`(?:https?|ftp|urn|mailto|did|doi|ark|hdl|sips?|xmpp|acct|magnet|blob|jar):\S`,
  // "File:Map.png" is a page of a wiki, and "file:../lib" is a package manager's own notation.
  String.raw`file:(?:[/\\]|[a-z]:)`,
  String.raw`(?:tel|sms|geo):[\d+(-]`,
  String.raw`tag:[^\s,]{1,255},\d`,
  String.raw`(?:data|info):(?:[\w-]{1,40}/|[,;])`,
].join('|');

// These are typos such as "http//example.org", "htp:/example.org" and "www.example.org".
const MISTYPED = String.raw`["'<]?(?:(?:https?|ftp)(?:[:;] ?[/\\]| ?:?//)|ht{1,3}ps?:[/\\])|www\.`;

/** The source of a case-insensitive pattern for the first characters of an IRI, well written or not. */
export const IRI_START = `(?:${HIERARCHICAL}|${OPAQUE}|${MISTYPED})`;

/**
 * The source of a quicker and looser pattern, for a value as it is written in a file, with its quotes and escapes.
 * A value that does not begin with it cannot look like an IRI.
 */
export const MAY_START_IRI = String.raw`[\s"'<]*(?:[Ww]{3}\.|\\|[A-Za-z][\w+.-]* ?[:;/\\])`;

/** One word after such a scheme is a prefixed name, as `http:Get` is. An address has a dot, a slash or another colon. */
const PREFIXED_NAME = String.raw`(?:https?|ftp|did):[a-z][\w-]{0,63}(?:$|[\s,;|])`;

const BEGINS_AS_IRI = new RegExp(`^(?!${PREFIXED_NAME})(?:${HIERARCHICAL}|${OPAQUE})`, 'i');
const LOOKS_LIKE_IRI = new RegExp(String.raw`^\s*(?=${IRI_START})(?!${PREFIXED_NAME})`, 'i');

/** Whether text begins as an absolute IRI does and little else would. */
export function beginsAsIri(text: string): boolean {
  return BEGINS_AS_IRI.test(text);
}

/** Whether text begins like an IRI, however badly it is written. */
export function looksLikeIri(text: string): boolean {
  return LOOKS_LIKE_IRI.test(text);
}

/** Whether text begins with what could be anyone's own scheme, as `minecraft:stone` does and `Note: call back` does not. */
export function mayHaveScheme(text: string): boolean {
  return /^[\s\p{Cf}<"]*[A-Za-z][\w+.-]*:(?:\S| +[\d/]|(?<=mailto:) +\S{1,64}@)/u.test(text);
}
