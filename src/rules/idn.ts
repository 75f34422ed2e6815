import { isAscii } from '../syntax/charsets';
import { isFitToShow } from '../syntax/fit-to-show';
import { breaksOnlyBidiRule, decodeLabels, idnaToAscii, isTooLongForIdna, PUNYCODE_LABEL } from '../syntax/idna';
import { nameCharacter, quote } from '../util/describe';
import { runsOf } from '../util/edits';
import { lazyPattern } from '../util/lazy';
import { bidiProblem } from './bidi';
import { extentOf, matchesOf, type Detail, type Piece, type RuleContext } from './context';
import { UNASSIGNED } from './unicode';
import { rfc } from './violation';

// The scripts of UTS #39 §5.2 that share letter shapes. Latin beside Han, kana or Hangul is ordinary.
const LOOK_ALIKE_SCRIPTS = ['Latin', 'Cyrillic', 'Greek', 'Armenian', 'Cherokee'].map((name) => ({
  name,
  letter: lazyPattern(`\\p{sc=${name}}`),
}));

const JOINER = /[\u200C\u200D]/;
const WORD_CHARACTER = lazyPattern('[\\p{L}\\p{M}\\p{N}\\p{Join_Control}]');

/** The Unicode spelling of a name that IDNA has accepted, unless that spelling would break a rule. */
export function unicodeSpelling(ascii: string): string {
  const unicode = decodeLabels(ascii);
  const breaksNoRule =
    unicode.split('.').every((label) => bidiProblem(label) === undefined) &&
    [...unicode].every((character) => isAscii(character) || isFitToShow(character) || JOINER.test(character)) &&
    idnaToAscii(unicode) === ascii;
  return breaksNoRule ? unicode : ascii;
}

/** `name` is the host with its escapes decoded, and `ascii` is its ASCII form, if it has one. */
export function checkIdn(context: RuleContext, piece: Piece, name: string, ascii: string | null): void {
  // RFC 3987 §3.1 applies IDNA only in schemes that name DNS hosts.
  const isDnsName = context.scheme?.dns === true;
  if (isDnsName && ascii === null) reportRefused(context, piece, name);
  checkScripts(context, piece, decodeLabels(ascii ?? name));
  if (!isDnsName) return;
  context.reportEach('BAD_DOT_IN_IDN', piece, matchesOf(piece.text, /[\u3002\uFF0E\uFF61]/g), (dot, where) => ({
    message: `${nameCharacter(dot)} ${where} separates labels; write "."`,
    fix: { text: '.' },
  }));
  if (ascii === null) return;
  const unicode = unicodeSpelling(ascii);
  const preferred = context.settings.writesAscii ? ascii : unicode;
  const fix = { text: preferred, span: { start: 0, end: piece.text.length } };
  const escapes = extentOf(piece.text, /%[89A-F][0-9A-F]/gi);
  if (escapes) {
    const message = `the host name is percent-encoded; write ${quote(preferred)}`;
    context.report('USE_PUNYCODE_NOT_PERCENTS', piece, { message, fix }, escapes);
  }
  const punycode = extentOf(piece.text, PUNYCODE_LABEL);
  if (punycode && preferred !== ascii) {
    context.report(
      'PUNYCODE_IN_IRI',
      piece,
      { message: `the host is in Punycode; RDF prefers ${quote(unicode)}`, fix },
      punycode,
    );
  }
}

function reportRefused(context: RuleContext, piece: Piece, name: string): void {
  const { message, spec } = whyRefused(name);
  context.report('BAD_IDN', piece, { message: `IDNA refuses the host ${context.quote(piece)}: ${message}`, spec });
  context.reportEach('BAD_IDN_UNASSIGNED_CHARS', piece, runsOf(piece.text, UNASSIGNED()), (run, where) => ({
    message: `${nameCharacter(run)} ${where} is not assigned in Unicode, so IDNA refuses it`,
  }));
}

function whyRefused(name: string): Detail {
  if (isTooLongForIdna(name)) return { message: 'it is far longer than a DNS name can be' };
  if (breaksOnlyBidiRule(name)) {
    const message =
      'in a name with right-to-left letters, each label must begin with a letter, ' +
      'keep to one direction and one kind of digit, and end with a letter or a digit';
    return { message, spec: rfc(5893, '2') };
  }
  const refused = [...name].find((character) => !WORD_CHARACTER().test(character) && isRefusedInLabel(character));
  if (refused) return { message: `${nameCharacter(refused)} has no place in an international name` };
  if (name.match(PUNYCODE_LABEL)?.some((label) => idnaToAscii(label) === null)) {
    return { message: 'a label that begins with "xn--" is not the Punycode of a valid name' };
  }
  return {
    message: 'a label is empty once mapped, begins with a mark, or holds a letter or joiner that is not allowed',
  };
}

function isRefusedInLabel(character: string): boolean {
  const label = `a${character}a`;
  return idnaToAscii(label) === null && !breaksOnlyBidiRule(label);
}

function checkScripts(context: RuleContext, piece: Piece, unicode: string): void {
  for (const label of unicode.split('.')) {
    const [first, second] = LOOK_ALIKE_SCRIPTS.filter(({ letter }) => letter().test(label));
    if (!first || !second) continue;
    const example = nameCharacter(second.letter().exec(label)?.[0] ?? '');
    const message = `the label ${quote(label)} mixes ${first.name} and ${second.name} letters, such as ${example}`;
    context.report('MIXED_SCRIPT_HOST', piece, { message });
    return;
  }
}
