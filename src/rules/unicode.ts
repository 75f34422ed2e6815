import { UNFIT_TO_SHOW } from '../syntax/fit-to-show';
import { REFUSED } from '../syntax/grammar';
import { percentEncode } from '../syntax/percent';
import { codePointOf, nameCharacter, nameRun } from '../util/describe';
import { difference, runsOf } from '../util/edits';
import { lazyPattern } from '../util/lazy';
import type { ViolationCode } from './codes.generated';
import { matchesOf, type Piece, type RuleContext } from './context';

/** LRM, RLM, LRE, RLE, PDF, LRO and RLO (RFC 3987 §4.1). */
const BIDI_FORMATTING = '\\u200E\\u200F\\u202A-\\u202E';
// Format characters and the Hangul fillers. Variation selectors are invisible too, but belong to what they follow.
const INVISIBLE = `(?![${BIDI_FORMATTING}])(?=[\\p{Cf}\\p{Lo}])\\p{Default_Ignorable_Code_Point}`;

export const UNASSIGNED = lazyPattern('(?!\\p{Noncharacter_Code_Point})\\p{Unassigned}', 'gu');

interface CharacterRule {
  readonly code: ViolationCode;
  readonly pattern: () => RegExp;
  /** The message, after the name of the character and its place. */
  readonly problem: string;
  readonly replacement?: (run: string) => string;
}

const CHARACTER_RULES: readonly CharacterRule[] = [
  {
    code: 'BIDI_FORMATTING_CHARACTER',
    pattern: lazyPattern(`[${BIDI_FORMATTING}]`, 'gu'),
    problem: 'is an invisible direction mark, which no IRI may hold; remove it',
    replacement: () => '',
  },
  {
    code: 'UNICODE_CONTROL_CHARACTER',
    // Persian, the Indic scripts and emoji need their joiners.
    pattern: lazyPattern(`(?!(?<=[^\\0-\\x7F])\\p{Join_Control})${INVISIBLE}`, 'gu'),
    problem: 'is invisible; remove it',
    replacement: () => '',
  },
  {
    code: 'UNICODE_WHITESPACE',
    pattern: lazyPattern('(?![\\0-\\x9F])\\p{White_Space}', 'gu'),
    problem: 'is white space, which readers take for the end of the IRI',
    replacement: percentEncode,
  },
  {
    code: 'DEPRECATED_UNICODE_CHARACTER',
    pattern: lazyPattern('(?!\\p{Cf})\\p{Deprecated}', 'gu'),
    problem: 'is deprecated in Unicode',
  },
  {
    code: 'UNASSIGNED_UNICODE_CHARACTER',
    pattern: UNASSIGNED,
    problem: 'is not assigned in Unicode',
  },
];

// `String.normalize` takes quadratic time on a run of combining marks, so long text is normalized in these units.
const NORMALIZATION_UNIT = lazyPattern('[\\0-\\x7F]?[^\\0-\\x7F]{1,256}[\\p{M}\\p{sc=Hangul}]{0,256}', 'gu');
const MAX_NORMALIZED_AT_ONCE = 512;

export function isCompatibilityCharacter(character: string): boolean {
  return character.normalize('NFKD') !== character.normalize('NFD');
}

export function checkUnicode(context: RuleContext): void {
  for (const piece of context.nonAsciiPieces) {
    if (UNFIT_TO_SHOW().test(piece.text)) checkUnfitCharacters(context, piece);
    context.reportEach('UNICODE_CONTROL_CHARACTER', piece, runsOf(piece.text, /[\x80-\x9F]/g), (run, where) => ({
      message: `${nameRun(run)} ${where} is a control character beyond ASCII`,
      isAlias: true,
    }));
    checkCompatibility(context, piece);
    checkNormalForm(context, piece, 'NFC');
    checkNormalForm(context, piece, 'NFKC');
  }
}

function checkUnfitCharacters(context: RuleContext, piece: Piece): void {
  for (const { code, pattern, problem, replacement } of CHARACTER_RULES) {
    context.reportEach(code, piece, runsOf(piece.text, pattern()), (run, where) => ({
      message: `${nameRun(run)} ${where} ${problem}`,
      fix: replacement && { text: replacement(run) },
    }));
  }
}

function checkCompatibility(context: RuleContext, piece: Piece): void {
  const kinds = [
    ['COMPATIBILITY_CHARACTER', /[^\0-\x7F]/gu],
    // Unusual spaces, and the Halfwidth and Fullwidth Forms (RFC 3987 §6.1)
    ['DISCOURAGED_IRI_CHARACTER', /[^\S\0-\x7F]|[\uFF00-\uFFEF]/g],
  ] as const;
  for (const [code, candidates] of kinds) {
    context.reportEach(code, piece, matchesOf(piece.text, candidates), (character, where) =>
      isCompatibilityCharacter(character)
        ? { message: `${nameCharacter(character)} ${where} is a variant of ${nameRun(character.normalize('NFKC'))}` }
        : undefined,
    );
  }
}

function checkNormalForm(context: RuleContext, piece: Piece, form: 'NFC' | 'NFKC'): void {
  const code = `NOT_${form}` as const;
  if (!context.wants(code)) return;
  if (piece.text.length <= MAX_NORMALIZED_AT_ONCE && piece.text.normalize(form) === piece.text) return;
  for (const unit of matchesOf(piece.text, NORMALIZATION_UNIT())) {
    const written = piece.text.slice(unit.start, unit.end);
    const normal = written.normalize(form);
    if (normal === written) continue;
    const { start, end, text } = difference(written, normal);
    const span = { start: unit.start + start, end: unit.start + end };
    // A fix must not add or remove a delimiter (NFKC turns "／" into "/"), or change a digit of an escape.
    const changed = written.slice(start, end) + text;
    const canFix =
      !/[^A-Za-z0-9\xA0-\uFFFF]/.test(changed) &&
      text.search(REFUSED.iri.path) < 0 &&
      piece.text[span.start - 2] !== '%';
    context.reportEach(code, piece, [span], (found, where) => ({
      message: `${codePointsOf(found)} ${where} is not in ${form}, which has ${codePointsOf(text)}`,
      fix: canFix ? { text } : undefined,
    }));
    if (context.isFull(code)) return;
  }
}

function codePointsOf(text: string): string {
  const characters = [...text];
  return characters.slice(0, 4).map(codePointOf).join(' ') + (characters.length > 4 ? ' …' : '');
}
