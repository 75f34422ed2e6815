/* eslint-disable @typescript-eslint/no-require-imports -- a table is loaded only when one of its contexts is met */
import { isOneSlip } from '../../../util/nearest';
import { parseTree, type Node } from '../../json/tree';
import { contextOf, type ContextTable } from './table';

interface TableModule {
  readonly TABLE: ContextTable;
}

/** For each table, how the URLs of its contexts begin. The first match counts. */
const FAMILIES: readonly (readonly [RegExp, () => TableModule])[] = [
  [/^schema\.org/, () => require('./schema-org.generated') as TableModule],
  [/^(?:w3id\.org\/ro\/|researchobject\.org\/)/, () => require('./ro-crate.generated') as TableModule],
  [/^(?:w3id\.org\/codemeta\/|doi\.org\/)/, () => require('./codemeta.generated') as TableModule],
  [/^iiif\.io\//, () => require('./iiif.generated') as TableModule],
  [/^w3(?:id)?\.org\//, () => require('./w3c.generated') as TableModule],
];

const built = new Map<string, Node | undefined>();

/** The value of `@context` for a well-known context, in any of the usual spellings of its URL. */
export function knownContext(url: string): Node | undefined {
  const name = url
    .replace(/^(?:https?:)?\/\/[^/]*/i, (origin) => origin.toLowerCase())
    .replace(/^(?:https?:)?(?:\/\/)?(?:www\.)?/, '')
    .replace(/(?:\.json(?:ld)?|\/)?#?$/, '');
  if (built.has(name)) return built.get(name);
  const table = FAMILIES.find(([pattern]) => pattern.test(name))?.[1]().TABLE;
  const steps = table?.contexts[name];
  if (!table || !steps) return undefined;
  const [node] = parseTree(JSON.stringify(contextOf(table, steps)), () => undefined);
  built.set(name, node);
  return node;
}

/** The URL of schema.org's context, if this one is a typo for it. People copy the other contexts, and do not type them. */
export function contextMeantBy(url: string): string | undefined {
  const host = /^https?:\/\/(?:www\.)?([\w.]{8,12})\/?$/.exec(url)?.[1];
  return host !== undefined && isOneSlip(host, 'schema.org') ? 'https://schema.org' : undefined;
}
