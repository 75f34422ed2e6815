import { isInsidePair } from './edits';
import { lazyPattern } from './lazy';

const NAMES: Readonly<Record<string, string>> = {
  ' ': 'a space',
  '\t': 'a tab',
  '\n': 'a line feed',
  '\r': 'a carriage return',
  '"': 'a double quote',
  '\\': 'a backslash',
  '\xA0': 'a no-break space (U+00A0)',
  '\xAD': 'a soft hyphen (U+00AD)',
  '\u200B': 'a zero-width space (U+200B)',
  '\uFEFF': 'a byte-order mark (U+FEFF)',
  '\uFFFD': 'the replacement character (U+FFFD)',
};

// The last alternative: CI runners obey "##[command]" anywhere in a line of output.
const UNSAFE_TO_PRINT = lazyPattern('(?! )[\\p{C}\\p{Z}\\p{Default_Ignorable_Code_Point}]|(?<=##)\\[', 'gu');
const COMBINING_MARK = lazyPattern('\\p{M}');

const MAX_QUOTE_LENGTH = 48;

export function codePointOf(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** Replaces each character that is invisible, or that a terminal or a CI runner would obey. */
export function replaceUnprintable(text: string, replace: (character: string) => string): string {
  return /[^ -~]|##\[/.test(text) ? text.replace(UNSAFE_TO_PRINT(), replace) : text;
}

export function visible(text: string): string {
  return replaceUnprintable(text, (character) => `<${codePointOf(character)}>`);
}

export function shorten(text: string, longest: number): string {
  if (text.length <= longest) return text;
  return `${text.slice(0, isInsidePair(text, longest) ? longest - 1 : longest)}…`;
}

/** Users' text for a message: short, visible, in quotes. */
export function quote(text: string): string {
  return `"${visible(shorten(text, MAX_QUOTE_LENGTH))}"`;
}

/** Names the first character of the text. */
export function nameCharacter(text: string): string {
  const [character = ''] = text;
  const name = NAMES[character];
  if (name) return name;
  if (/[!-~]/.test(character)) return `"${character}"`;
  if (visible(character) !== character || COMBINING_MARK().test(character)) return codePointOf(character);
  return `"${character}" (${codePointOf(character)})`;
}

/** Names a run of characters by its first. */
export function nameRun(run: string): string {
  if (run.length === 1) return nameCharacter(run);
  let count = 0;
  for (let index = 0; index < run.length; index++) if (!isInsidePair(run, index)) count++;
  if (count === 1) return nameCharacter(run);
  return /[^ ]/.test(run) ? `${nameCharacter(run)} and ${count - 1} more` : `${count} spaces`;
}

export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(?:\d{3})+$)/g, ',');
}

export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? '' : 's'}`;
}
