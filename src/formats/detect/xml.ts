import type { Head } from './head';

const XML = /^\s*<(?:\?xml|!DOCTYPE|!--|[\w.:-]+\s+(?:xmlns|xml:|rdf:)|rdf:RDF)/;
const COMMENT = /<!--[^]*?(?:-->|$)/g;
const START_TAG = /<(?![?!])([^\s<>]*)([^<>]*)/;
const ATTRIBUTE = /\s([^\s="']{1,200})\s{0,20}=\s{0,20}(?:"([^"]*)"|'([^']*)')/g;
const RDF_ATTRIBUTE = /(?:^|:)(?:about|ID|nodeID)$/;

interface Root {
  readonly local: string;
  readonly namespace: string;
  readonly attributes: ReadonlyMap<string, string>;
}

export function isXml({ text }: Head): boolean {
  return XML.test(text);
}

/** XML needs neither a declaration nor a namespace. Turtle may begin with `<a>` too, but closes nothing. */
export function resemblesXml(head: Head): boolean {
  const start = /^\s*<[A-Za-z_][\w.-]*(?:>|\s+[\w.:-]+\s*=\s*["'])/.exec(head.text)?.[0];
  if (start === undefined) return isXml(head);
  return !start.endsWith('>') || /<([\w.:-]{1,100})[ >][^<]{0,2000}<\/\1>|="[^"<]{0,2000}" ?\/>/.test(head.text);
}

/** The first element, if the head reaches it. */
export function rootOf({ text }: Head): Root | undefined {
  const [, name, rest = ''] = START_TAG.exec(text.replace(COMMENT, '')) ?? [];
  if (name === undefined) return undefined;
  const attributes = new Map(Array.from(rest.matchAll(ATTRIBUTE), (each) => [each[1]!, each[2] ?? each[3]!]));
  const colon = name.indexOf(':');
  const namespace = attributes.get(colon < 0 ? 'xmlns' : `xmlns:${name.slice(0, colon)}`) ?? '';
  return { local: name.slice(colon + 1).replace(/\/$/, ''), namespace, attributes };
}

export function isSitemapOrFeed(head: Head): boolean {
  return /^(?:urlset|sitemapindex|rss|feed)$/.test(rootOf(head)?.local ?? '');
}

export function mentionsRdf({ text }: Head): boolean {
  return text.includes('22-rdf-syntax-ns#');
}

/** A lone node element may stand without `rdf:RDF` (RDF/XML §2.6), while SVG or a feed may hold some RDF inside. */
export function isRdfXml(head: Head): boolean {
  if (!isXml(head)) return false;
  const root = rootOf(head);
  if (!root || root.local === 'RDF') return true;
  const names = [...root.attributes.keys()];
  if (names.some((name) => name.startsWith('rdf:'))) return true;
  const hasPlainAttribute = names.some((name) => !/:|^xmlns$/.test(name) && !RDF_ATTRIBUTE.test(name));
  // A namespace may be written as an entity, such as `&owl;`.
  return mentionsRdf(head) && !hasPlainAttribute && /[#/;]$/.test(root.namespace);
}

/** RDF/XML may have `owl:Ontology` as its root too, but then gives it an attribute such as `rdf:about`. */
export function isOwlXml(head: Head): boolean {
  if (!/^\s*</.test(head.text) || !head.text.includes('/2002/07/owl#')) return false;
  const root = rootOf(head);
  return root?.local === 'Ontology' && ![...root.attributes.keys()].some((name) => RDF_ATTRIBUTE.test(name));
}
