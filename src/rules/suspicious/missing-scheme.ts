import { evidentHostOf, isEmailAddress } from '../../guess/hosts';
import type { Edit } from '../../util/edits';
import type { Rule } from '../rule';
import { reportSpan } from './report';
import { WELL_KNOWN_VOCABULARIES } from './vocabularies.generated';

const LACKS_COLON = /^https?(?=\/\/)/;

/** What a relative reference was plainly meant to be, with the edit that makes it so. `end` is the end of the evidence. */
export function missingSchemeOf(reference: string): { message: string; end: number; fix: Edit } | undefined {
  const insert = (text: string, at = 0): Edit => ({ start: at, end: at, text });
  const scheme = LACKS_COLON.exec(reference)?.[0];
  if (scheme !== undefined) {
    const message = `the colon after "${scheme}" is missing, so this is a relative path`;
    return { message, end: scheme.length + 2, fix: insert(':', scheme.length) };
  }
  if (isEmailAddress(reference)) {
    const message = 'an e-mail address without "mailto:" before it is a relative path';
    return { message, end: reference.length, fix: insert('mailto:') };
  }
  const host = evidentHostOf(reference);
  if (host === undefined) return undefined;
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
    const text = context.coreText;
    // Some profiles prescribe a bare e-mail address as an `xsd:anyURI` literal, which nothing resolves.
    if (settings.levels.includes('xml-schema') && isEmailAddress(text)) return;
    const found = missingSchemeOf(text);
    if (!found) return;
    const { message, end, fix } = found;
    reportSpan(context, 'MISSING_SCHEME', { start: 0, end }, () => ({ message, fix: { text: fix.text, span: fix } }));
  },
};
