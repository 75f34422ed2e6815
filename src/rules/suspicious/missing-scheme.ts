import type { Edit } from '../../util/edits';
import type { Rule } from '../rule';
import { coreText, reportSpan } from './report';
import { WELL_KNOWN_VOCABULARIES } from './vocabularies.generated';

const LABEL = '[a-z\\d][a-z\\d-]{0,62}';
const LABELS = `(?:${LABEL}\\.){1,8}`;
const END = '(?=[/?#]|$)';

// A reference such as `plugin.so` or `notes.md` is a file, so these lists have no domain that is a common extension.
const EVERYDAY_DOMAINS = 'com|edu|gov|org';
const OTHER_DOMAINS = 'net|int|info|io|eu|uk|de|fr|nl|be|ch|at|it|es|pt|se|dk|fi|no|cz|gr|ie|ca|us|au|nz|jp|cn|br|ru';

const HOST = new RegExp(
  `^(?:www\\d?\\.${LABELS}[a-z]{2,20}${END}|${LABELS}(?:(?:${EVERYDAY_DOMAINS})${END}|(?:${OTHER_DOMAINS})(?=/)|(?:ac|co|gov|org)\\.[a-z]{2}$))`,
);
// The domain must begin with a letter, as `logo@2x.png` is a file.
const EMAIL_ADDRESS = new RegExp(
  `^[\\w.+-]{1,64}@(?=[a-z])${LABELS}(?!(?:js|ts|md|py|sh|so|gz|xz|nt|nq|rq)$)(?:${EVERYDAY_DOMAINS}|${OTHER_DOMAINS}|[a-z]{2})$`,
  'i',
);
/** Tables are kept in folders that are named for their publisher, as in `gov.uk/staff.csv`, and described from beside them. */
const TABLE_IN_FOLDER = /^(?!www)[^?#]*\/[^?#]*\.(?:csv|tsv|json)(?:#|$)/;
const LACKS_COLON = /^https?(?=\/\/)/;

/** What a relative reference was plainly meant to be, with the edit that makes it so. `end` is the end of the evidence. */
export function missingSchemeOf(reference: string): { message: string; end: number; fix: Edit } | undefined {
  const insert = (text: string, at = 0): Edit => ({ start: at, end: at, text });
  const scheme = LACKS_COLON.exec(reference)?.[0];
  if (scheme !== undefined) {
    const message = `the colon after "${scheme}" is missing, so this is a relative path`;
    return { message, end: scheme.length + 2, fix: insert(':', scheme.length) };
  }
  if (EMAIL_ADDRESS.test(reference)) {
    const message = 'an e-mail address without "mailto:" before it is a relative path';
    return { message, end: reference.length, fix: insert('mailto:') };
  }
  const host = HOST.exec(reference)?.[0];
  if (host === undefined || TABLE_IN_FOLDER.test(reference)) return undefined;
  const message = 'a host without "https://" or "http://" before it is a relative path';
  return { message, end: host.length, fix: insert(isInHttpNamespace(reference) ? 'http://' : 'https://') };
}

/** RDF compares strings, so a term of a vocabulary needs the scheme that its namespace has. */
function isInHttpNamespace(reference: string): boolean {
  return WELL_KNOWN_VOCABULARIES.some(({ namespaces }) => `http://${reference}`.startsWith(namespaces[0]!));
}

/** Finds an address that lost its scheme. The linter has a rule of its own for a reference that it has resolved. */
export const missingScheme: Rule = {
  code: 'MISSING_SCHEME',
  matches: 'irregular',
  check(context) {
    const { parts, settings } = context;
    // Where a scheme is required, its absence is reported already.
    if (parts.scheme !== null || (settings.requiresScheme && settings.isEnabled('REQUIRED_COMPONENT_MISSING'))) return;
    const text = coreText(context);
    // Some profiles prescribe a bare e-mail address as an `xsd:anyURI` literal, which nothing resolves.
    if (settings.levels.includes('xml-schema') && EMAIL_ADDRESS.test(text)) return;
    const found = missingSchemeOf(text);
    if (!found) return;
    const { message, end, fix } = found;
    reportSpan(context, 'MISSING_SCHEME', { start: 0, end }, () => ({ message, fix: { text: fix.text, span: fix } }));
  },
};
