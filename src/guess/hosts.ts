// Whether a dotted name without a scheme is a host, as `example.org` is, or a file, as `index.html` is.

/** A name that ends in one of these is nothing but a host. */
const UNMISTAKABLE_DOMAIN = String.raw`com|edu|gov|org|(?:ac|co|gov|org)\.[a-z]{2}`;
/** A name that ends in one of these is a host far more often than a file. */
const COMMON_DOMAIN = `${UNMISTAKABLE_DOMAIN}|net|int|info|io|eu|uk|de|fr|nl|be|ch|at|it|es|se|dk|fi|no|cz|gr|ie|ca|us|au|nz|jp|cn|br`;
/** Any other two letters may be a country's domain, unless they are a common extension of files. */
const POSSIBLE_DOMAIN = `${COMMON_DOMAIN}|(?!(?:js|ts|md|py|rb|cs|go|sh|so|db|gz|xz|nt|nq|rq)\\b)[a-z]{2}`;

const LABELS = String.raw`(?:[a-z\d][\w-]{0,62}\.){1,8}`;
const HOST = new RegExp(
  String.raw`^(?:www\d?\.${LABELS}[a-z]{2,20}|${LABELS}(?:${COMMON_DOMAIN}|(?:${POSSIBLE_DOMAIN})(?=/)))(?=[/:?#]|$)`,
  'i',
);
const UNMISTAKABLE_HOST = new RegExp(String.raw`^www\d?\.|\.(?:${UNMISTAKABLE_DOMAIN})$`);
// The domain must begin with a letter, as `logo@2x.png` is a file.
const EMAIL_ADDRESS = new RegExp(String.raw`^[\w.+-]{1,64}@(?=[a-z])${LABELS}(?:${POSSIBLE_DOMAIN})$`, 'i');
/** Tables are kept in folders that are named for their publisher, as in `gov.uk/staff.csv`, and described from beside them. */
const TABLE_IN_FOLDER = /^(?!www)[^?#]*\/[^?#]*\.(?:csv|tsv|json)(?:#|$)/;

/** The source of a case-insensitive pattern for a word of a text that may be a host or an e-mail address. */
export const POSSIBLE_HOST = String.raw`[\w.@+-]{1,100}\.(?:${POSSIBLE_DOMAIN})(?![\w.])`;

/** Whether text most likely begins with a host that lacks its scheme, as `example.org/a` and `example.nl` do. */
export function beginsWithHost(text: string): boolean {
  return HOST.test(text);
}

/** The host that text begins with, if it can hardly be a file or a folder. `ASP.NET` and `example.nl` could be. */
export function evidentHostOf(text: string): string | undefined {
  const host = HOST.exec(text)?.[0];
  if (host === undefined || /[A-Z_]/.test(host) || TABLE_IN_FOLDER.test(text)) return undefined;
  return text[host.length] === '/' || UNMISTAKABLE_HOST.test(host) ? host : undefined;
}

export function isEmailAddress(text: string): boolean {
  return EMAIL_ADDRESS.test(text);
}
