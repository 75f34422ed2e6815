import { sshFormOf } from '../guess/scp-address';
import { maskOfPattern } from '../syntax/character-mask';
import { allowedIn, IPRIVATE, perComponent, SCHEME, UNWISE, type Escapable } from '../syntax/charsets';
import { isScheme, REFUSED } from '../syntax/grammar';
import { asciiFormOf } from '../syntax/idna';
import { kindOfHost } from '../syntax/ip';
import { decodeComponent, percentEncode } from '../syntax/percent';
import { nameRun } from '../util/describe';
import { runsOf, shifted } from '../util/edits';
import { lazy, lazyPattern } from '../util/lazy';
import { canEscape, escapeAdvice, explainRefused } from './advice';
import type { ViolationCode } from './codes.generated';
import { matchesOf, type Piece, type RuleContext } from './context';
import { isBackslashedWindowsPath, isLegacyDriveLetter } from './windows-path';

interface CharacterClass {
  readonly code: ViolationCode;
  readonly set: string;
  /** Said instead of "write %…" where the original character is lost. */
  readonly loss?: string;
}

/** The kinds of character that RFC 3987 refuses and that have a code of their own. */
const REFUSED_KINDS: readonly CharacterClass[] = [
  { code: 'WHITESPACE', set: ' ' },
  { code: 'UNWISE_CHARACTER', set: UNWISE },
  { code: 'CONTROL_CHARACTER', set: '\\0-\\x1F\\x7F-\\x9F' },
  { code: 'PRIVATE_USE_CHARACTER', set: IPRIVATE },
  { code: 'UNDEFINED_UNICODE_CHARACTER', set: '\\p{Noncharacter_Code_Point}' },
  {
    code: 'LONE_SURROGATE',
    set: '\\uD800-\\uDFFF',
    loss: ' is half of a surrogate pair; the text was cut inside a character',
  },
  { code: 'REPLACEMENT_CHARACTER', set: '\\uFFFD', loss: '; a character was lost when the text was decoded' },
];

/** XML 1.0 §2.2, and XML Schema's white space. */
const XML_KINDS: readonly CharacterClass[] = [
  { code: 'NOT_XML_SCHEMA_WHITESPACE', set: '\\t\\n\\r' },
  { code: 'NON_XML_CHARACTER', set: '\\0-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF' },
  { code: 'DISCOURAGED_XML_CHARACTER', set: '\\x7F-\\x84\\x86-\\x9F\\p{Noncharacter_Code_Point}' },
];

const KINDS = lazy(() =>
  [...REFUSED_KINDS, ...XML_KINDS].map(({ code, set, loss }) => {
    const pattern = new RegExp(`[${set}]`, 'gu');
    return { code, loss, pattern, mask: maskOfPattern(pattern) };
  }),
);

const NAMED = REFUSED_KINDS.map(({ set }) => set).join('');
const OTHERWISE_REFUSED = perComponent((component) => lazyPattern(`[^${allowedIn(component, 'iri')}%${NAMED}]`, 'gu'));
/** In ASCII, these are the only refused characters that have no code of their own. */
const DELIMITERS = maskOfPattern(/[#@[\]]/);
const NOT_IN_SCHEME = new RegExp(`[^${SCHEME}]`, 'gu');

const WHY_ILLEGAL: Readonly<Record<string, string>> = {
  '#': 'only the first "#" starts a fragment',
  '@': 'only the last "@" ends the userinfo',
  '[': 'brackets belong to IP literals only',
  ']': 'brackets belong to IP literals only',
};

export function checkCharacters(context: RuleContext): void {
  for (const piece of context.pieces) {
    if (piece.text.search(REFUSED.uri[piece.component]) < 0) continue;
    if (context.nonAsciiPieces.includes(piece)) {
      checkNonAscii(context, piece);
      if (piece.text.search(REFUSED.iri[piece.component]) < 0) continue;
    }
    checkNamedKinds(context, piece);
    checkIllegal(context, piece);
  }
  const { scheme, port, host } = context.parts;
  if (scheme !== null && !isScheme(scheme)) checkFixedAlphabet(context, context.piece('scheme'), NOT_IN_SCHEME);
  if (port) checkFixedAlphabet(context, context.piece('port'), /\D/gu);
  if (host?.startsWith('[')) checkNonAscii(context, context.piece('host'));
}

function checkNonAscii(context: RuleContext, piece: Piece): void {
  if (!context.wants('NON_URI_CHARACTER')) return;
  const ascii =
    piece.component === 'host' ? asciiFormOf(decodeComponent(piece.text), context.scheme?.dns === true) : null;
  context.reportEach('NON_URI_CHARACTER', piece, runsOf(piece.text, /[^\0-\x7F]/gu), (run, where) => {
    const message = `${nameRun(run)} ${where}; a URI holds only ASCII`;
    if (ascii !== null) {
      return {
        message: `${message}, so write ${ascii}`,
        fix: { text: ascii, span: { start: 0, end: piece.text.length } },
      };
    }
    if (!canEscape(piece) || /[\uD800-\uDFFF\uFFFD]/u.test(run)) return { message };
    return { message: `${message}, so ${escapeAdvice(run)}`, fix: { text: percentEncode(run) } };
  });
}

function checkNamedKinds(context: RuleContext, piece: Piece): void {
  for (const { code, pattern, loss, mask } of KINDS()) {
    if (!(context.mask & mask)) continue;
    if (code === 'PRIVATE_USE_CHARACTER' && piece.component === 'query') continue;
    context.reportEach(code, piece, runsOf(piece.text, pattern), (run, where, span) => {
      if (loss) return { message: `${nameRun(run)} ${where}${loss}` };
      if (run.includes('\\') && isBackslashedWindowsPath(context)) return undefined;
      if (run === '|' && span.end <= 3 && isLegacyDriveLetter(context, piece)) {
        return {
          message: `"|" ${where} stands for the colon of a drive letter; write ":"`,
          fix: { text: ':', safe: true },
        };
      }
      return explainRefused(context, piece, span, `${nameRun(run)} ${where}`);
    });
  }
  if (!piece.text.includes('  ')) return;
  context.reportEach('DOUBLE_WHITESPACE', piece, matchesOf(piece.text, /  +/g), (run, where, span) =>
    explainRefused(context, piece, span, `${nameRun(run)} ${where}`),
  );
}

function checkIllegal(context: RuleContext, piece: Piece<Escapable>): void {
  const { grammar } = context.settings;
  if (!(context.mask & DELIMITERS)) return;
  const refused = OTHERWISE_REFUSED[piece.component]();
  if (piece.text.search(refused) < 0) return;
  context.reportEach('ILLEGAL_CHARACTER', piece, runsOf(piece.text, refused), (run, where, span) => {
    if (run.search(REFUSED[grammar][piece.component]) < 0) return undefined;
    const why = WHY_ILLEGAL[run.charAt(0)];
    return explainRefused(context, piece, span, `${nameRun(run)} ${where}${why ? `: ${why}` : ''}`);
  });
}

/** A scheme or a port: no escapes, and no wider alphabet at any level. */
function checkFixedAlphabet(context: RuleContext, piece: Piece, refused: RegExp): void {
  const [first] = runsOf(piece.text, refused);
  if (!first) return;
  checkNonAscii(context, piece);
  checkNamedKinds(context, piece);
  context.reportEach('ILLEGAL_CHARACTER', piece, [first], (run, where) => {
    const ssh = sshFormOf(context.coreText);
    if (ssh !== undefined) {
      const message = `this is an address in the form of scp and git, which is no IRI; write ${ssh}`;
      return { message, fix: { text: ssh, span: shifted(context.core, -piece.start) } };
    }
    const what = `${nameRun(run)} ${where}`;
    if (piece.component === 'port') return { message: `${what}; a port has only digits${bracketsHint(context)}` };
    if (piece.text === '_') return { message: 'this is a blank node label, not an IRI: "_" is no scheme' };
    if (first.start === 0 && run.trim() === '' && isScheme(piece.text.slice(first.end))) {
      return { message: `${what}; remove it`, fix: { text: '', safe: true } };
    }
    return { message: `${what}; what precedes the first colon is a scheme, of letters, digits, "+", "-" and "."` };
  });
}

function bracketsHint({ parts }: RuleContext): string {
  return kindOfHost(`[${parts.host}:${parts.port}]`) === 'ipv6' ? ', and an IPv6 address goes in brackets' : '';
}
