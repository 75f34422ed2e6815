import { UNWISE } from '../syntax/charsets';
import { percentEncode } from '../syntax/percent';
import { componentAt } from '../syntax/split';
import { WINDOWS_PATH } from './ambiguity';
import type { Piece, RuleContext } from './context';

const WINDOWS_PATH_LEAD = /^(?:file:\/{0,3})?(?=[A-Z]:[\\/]|\\\\)/i;
const NOT_IN_PATH = new RegExp(`[ #%?[\\]${UNWISE}]`, 'g');

export const WINDOWS_ADVICE = WINDOWS_PATH.description;

/** The `file:` before a Windows path, `''` for a bare one, and `undefined` for any other text. */
export function windowsPathLead({ coreText }: RuleContext): string | undefined {
  return WINDOWS_PATH_LEAD.exec(coreText)?.[0];
}

/** Whether `checkWindowsPath` reports the text, so that other checks need not name its backslashes or its drive. */
export function isBackslashedWindowsPath(context: RuleContext): boolean {
  return (
    context.text.includes('\\') &&
    context.settings.isEnabled('UNWISE_CHARACTER') &&
    windowsPathLead(context) !== undefined
  );
}

/** Whether the piece is a `file:` path that writes its drive as "c|" (RFC 8089 §E.2.2). */
export function isLegacyDriveLetter({ schemeName, parts }: RuleContext, { component, text }: Piece): boolean {
  return schemeName === 'file' && !parts.host && component === 'path' && /^\/?[A-Za-z]\|(?:\/|$)/.test(text);
}

/**
 * Escaping such a path would make it grammatical and useless. Its backslashes are one mistake,
 * and its one fix is the file IRI.
 */
export function checkWindowsPath(context: RuleContext): void {
  const { text, core } = context;
  if (!isBackslashedWindowsPath(context)) return;
  const first = text.indexOf('\\');
  const lead = windowsPathLead(context) ?? '';
  const slashed = text.slice(core.start + lead.length, core.end).replaceAll('\\', '/');
  const path = lead === '' ? slashed.replace(NOT_IN_PATH, percentEncode) : slashed;
  const piece = { component: componentAt(context.parts, first - core.start), text, start: 0 };
  const detail = {
    message: `a backslash in the ${piece.component}; ${WINDOWS_ADVICE}`,
    fix: { text: path.startsWith('//') ? `file:${path}` : `file:///${path}`, span: core },
  };
  context.report('UNWISE_CHARACTER', piece, detail, { start: first, end: first + 1 });
}
