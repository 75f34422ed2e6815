/**
 * What a well-known kind of XML says of a field:
 * - `iri`: it is an IRI, and relative only if there is a base;
 * - `reference`: it may also be relative to wherever the document is served from;
 * - `text`: it is no IRI, whatever it looks like.
 */
export type Meaning = 'iri' | 'reference' | 'text';

/** By namespace, and then by element or `element@attribute`. */
const VOCABULARIES: readonly (readonly [RegExp, Partial<Record<Meaning, string>>])[] = [
  // https://www.sitemaps.org/protocol.html, and Google's extensions for images and videos
  [
    /^https?:\/\/www\.(?:sitemaps\.org|google\.com)\/schemas\/sitemap/,
    { iri: 'loc content_loc player_loc thumbnail_loc' },
  ],
  // RFC 4287 §4. Many feeds have an `id` that is no IRI, and cannot change it without showing each entry again.
  [/^http:\/\/www\.w3\.org\/2005\/Atom$/, { reference: 'link@href content@src generator@uri uri icon logo' }],
  // https://www.rssboard.org/rss-specification
  [/^rss$/, { iri: 'link url docs enclosure@url source@url' }],
  // Media RSS prescribes values such as `urn:ebu`, which break the rules of URNs.
  [/^http:\/\/search\.yahoo\.com\/mrss\/?$/, { text: 'credit@scheme rating@scheme' }],
  // A sitemap names the translations of a page in this way.
  [/^http:\/\/www\.w3\.org\/1999\/xhtml$/, { reference: 'link@href' }],
];

export type Vocabulary = ReadonlyMap<string, Meaning>;

const KNOWN = VOCABULARIES.map(([pattern, fields]): [RegExp, Vocabulary] => [
  pattern,
  new Map(
    Object.entries(fields).flatMap(([meaning, names]) => names.split(' ').map((name) => [name, meaning as Meaning])),
  ),
]);

export function vocabularyOf(namespace: string): Vocabulary | undefined {
  return KNOWN.find(([pattern]) => pattern.test(namespace))?.[1];
}

/** The namespaces that these roots are taken to have if they state none. RSS has none, so its name stands for one. */
export const IMPLIED_NAMESPACES: ReadonlyMap<string, string> = new Map([
  ['rss', 'rss'],
  ['urlset', 'http://www.sitemaps.org/schemas/sitemap/0.9'],
  ['sitemapindex', 'http://www.sitemaps.org/schemas/sitemap/0.9'],
]);
