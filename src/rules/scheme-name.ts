import { SCHEME } from '../syntax/charsets';
import { isScheme } from '../syntax/grammar';
import type { Parts } from '../syntax/split';
import type { Piece, RuleContext } from './context';
import { intendedScheme } from './scheme-typos';
import { REGISTRY_DATE } from './schemes/registry';
import { isBackslashedWindowsPath, WINDOWS_ADVICE, windowsPathLead } from './windows-path';

const STARTS_WITH_NON_LETTER = new RegExp(`^(?![A-Za-z])[${SCHEME}]`);
const DOUBLED = /^[a-z]+:(?:\/\/)?(https?|ftp|wss?)(?::\/\/?|\/\/)/i;

const COMMON_PREFIXES = new Set(
  'dbo dbp dbr dc dcat dct dcterms ex foaf owl prov rdf rdfs schema sh skos vcard void wd wdt xsd'.split(' '),
);

export function checkSchemeName(context: RuleContext): void {
  const { scheme, path } = context.parts;
  const piece = context.piece('scheme');
  if (scheme === null) {
    if (!path.startsWith(':') || context.parts.host !== null) return;
    context.report(
      'EMPTY_SCHEME',
      piece,
      { message: 'nothing stands before the first colon, where the scheme belongs' },
      { start: 0, end: 1 },
    );
  } else if (STARTS_WITH_NON_LETTER.test(scheme)) {
    const message = `${context.quote(piece)} stands before the first colon, as a scheme, but does not begin with a letter`;
    context.report('SCHEME_MUST_START_WITH_LETTER', piece, { message }, { start: 0, end: 1 });
  } else if (isScheme(scheme)) {
    checkCase(context, piece);
    checkDoubling(context, piece);
    if (!context.settings.isRegistered(context.schemeName)) reportUnregistered(context, piece);
  }
}

/** "GO:0008150" is most likely a prefixed name, though "go" is a scheme too, and in lower case it is another name. */
export function mayBePrefixedName({ scheme, host }: Parts): boolean {
  return scheme !== null && host === null && !/^(?:urn|mailto|file|data|tel)$/i.test(scheme);
}

function checkCase(context: RuleContext, piece: Piece): void {
  if (piece.text === context.schemeName || windowsPathLead(context) === '') return;
  const message = `the scheme ${context.quote(piece)} has capital letters; write it in lower case`;
  context.report('LOWERCASE_PREFERRED', piece, {
    message,
    fix: mayBePrefixedName(context.parts) ? undefined : { text: context.schemeName },
  });
}

function checkDoubling(context: RuleContext, piece: Piece): void {
  const match = context.scheme?.required.includes('host') ? DOUBLED.exec(context.text.slice(piece.start)) : null;
  if (!match) return;
  const [doubled, second] = match;
  const span = { start: 0, end: doubled.length };
  const detail = {
    message: `the scheme is doubled in ${context.quote(piece, span)}; remove the first one`,
    fix: { text: `${second}://` },
  };
  context.report('DOUBLED_SCHEME', piece, detail, span);
}

function reportUnregistered(context: RuleContext, piece: Piece): void {
  const name = context.quote(piece);
  const unregistered = `${name} is not a registered scheme`;
  const { host, path } = context.parts;
  let message = `${unregistered} (IANA's registry of ${REGISTRY_DATE})`;
  const intended = intendedScheme(context.schemeName, context.parts);
  if (intended) {
    message = `${unregistered}; did you mean "${intended}"?`;
  } else if (windowsPathLead(context) === '') {
    message = `${name} is a drive letter: ${WINDOWS_ADVICE}`;
  } else if (host === null && /^\d+(?:\/|$)/.test(path) && /\.|^localhost$/.test(context.schemeName)) {
    message = `${unregistered}; this looks like a host and a port without "http://" before them`;
  } else if (host === null && (COMMON_PREFIXES.has(context.schemeName) || /^[A-Za-z_][\w.-]*$/.test(path))) {
    message = `${unregistered}; this looks like a prefixed name that was not expanded`;
  }
  context.report('UNREGISTERED_IANA_SCHEME', piece, {
    message,
    fix: intended ? { text: intended } : undefined,
    isAlias: isBackslashedWindowsPath(context),
  });
  if (piece.text.includes('-')) context.report('UNREGISTERED_NONIETF_SCHEME_TREE', piece, { message });
}
