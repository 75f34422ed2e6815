import { isFitToShow } from '../syntax/fit-to-show';
import { RIGHT_TO_LEFT } from './bidi';
import { MISREAD_CONTINUATIONS } from './mojibake';
import type { RuleSettings } from './rule-settings';
import { isCompatibilityCharacter } from './unicode';

/**
 * The commonest letters that no rule objects to: Western European, Russian, kana, Han and Hangul.
 * Few ranges, because V8 tests a class of more than 16 several times more slowly. The tests try every character.
 */
export const COMMON_LETTERS = '\\xC0-\\xFF\\u0410-\\u044F\\u3041-\\u3096\\u30A1-\\u30FC\\u4E00-\\u9FA5\\uAC00-\\uD7A3';

// Where to look for more: the Latin, Greek, Cyrillic, Hebrew and Arabic alphabets, and punctuation.
const SURVEYED_BLOCKS = [
  [0xa0, 0x6ff],
  [0x1e00, 0x1eff],
  [0x2010, 0x2027],
  [0x3000, 0x303f],
  [0xff00, 0xff5f],
] as const;

const VARIANT_CODES = ['NOT_NFKC', 'COMPATIBILITY_CHARACTER', 'DISCOURAGED_IRI_CHARACTER'] as const;

/** Character classes, apart from each other and from `COMMON_LETTERS`, that no rule objects to for their own sake. */
export interface Harmless {
  readonly anywhere: string;
  /** These can be the end of misread UTF-8. */
  readonly continuations: string;
  readonly rightToLeft: string;
}

const surveys = new Map<boolean, Harmless>();

export function harmlessCharacters(settings: RuleSettings): Harmless {
  const checksVariants = VARIANT_CODES.some((code) => settings.isEnabled(code));
  if (!surveys.has(checksVariants)) surveys.set(checksVariants, survey(checksVariants));
  return surveys.get(checksVariants)!;
}

function survey(checksVariants: boolean): Harmless {
  const commonOrMark = new RegExp(`[${COMMON_LETTERS}\\p{M}]`, 'u');
  const continuations = new Set(MISREAD_CONTINUATIONS);
  const harmless = SURVEYED_BLOCKS.flatMap(([first, last]) => charactersFrom(first, last)).filter(
    (character) =>
      !commonOrMark.test(character) &&
      isFitToShow(character) &&
      character.normalize('NFC') === character &&
      !(checksVariants && isCompatibilityCharacter(character)),
  );
  return {
    anywhere: asRanges(harmless.filter((each) => !continuations.has(each) && !RIGHT_TO_LEFT().test(each))),
    continuations: asRanges(harmless.filter((each) => continuations.has(each))),
    rightToLeft: asRanges(harmless.filter((each) => RIGHT_TO_LEFT().test(each))),
  };
}

/** The ASCII characters of a set, without some of them. */
export function without(set: string, unwanted: string): string {
  const member = new RegExp(`[${set}]`);
  return asRanges(charactersFrom(0, 0x7f).filter((each) => member.test(each) && !unwanted.includes(each)));
}

function charactersFrom(first: number, last: number): string[] {
  return Array.from({ length: last - first + 1 }, (_, index) => String.fromCharCode(first + index));
}

function asRanges(characters: readonly string[]): string {
  const codes = new Set(characters.map((character) => character.charCodeAt(0)));
  const escaped = (code: number): string => `\\u${code.toString(16).padStart(4, '0')}`;
  return [...codes]
    .map((code) => {
      if (!codes.has(code - 1)) return escaped(code);
      return codes.has(code + 1) ? '' : `-${escaped(code)}`;
    })
    .join('');
}
