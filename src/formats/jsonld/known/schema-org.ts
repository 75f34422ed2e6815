import { lazy } from '../../../util/lazy';

/** What a vocabulary expects as a property's value: a URL and nothing else, or a URL among other things. */
export type Range = 'url' | 'mixed';

const SCHEMA_ORG = /^https?:\/\/schema\.org\/(\w+)$/;
const CODEMETA = 'https://codemeta.github.io/terms/';

const ranges = lazy((): ReadonlyMap<string, Range> => {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- the table is loaded only when schema.org is met
  const table = require('./schema-org-ranges.generated') as typeof import('./schema-org-ranges.generated');
  const entries = (names: string, range: Range): [string, Range][] => names.split(' ').map((name) => [name, range]);
  return new Map([...entries(table.URL_ONLY, 'url'), ...entries(table.URL_OR_OTHER, 'mixed')]);
});

/** The range of a schema.org property, if it includes URL. */
export function rangeOf(property: string): Range | undefined {
  const name = SCHEMA_ORG.exec(property)?.[1];
  return name === undefined ? undefined : ranges().get(name);
}

/**
 * Whether a property may hold text even though its context coerces it to an IRI, as in `"license": "CC BY 4.0"`.
 * Publishers of schema.org data write text wherever a thing is expected, and CodeMeta extends schema.org.
 */
export function allowsText(property: string): boolean {
  return SCHEMA_ORG.test(property) ? rangeOf(property) !== 'url' : property.startsWith(CODEMETA);
}
