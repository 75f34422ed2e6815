import type * as Meaw from 'meaw';
import { lazy } from '../util/lazy';

// Marks and the vowels and finals of conjoining Hangul share the cell of the letter before them.
const ZERO_WIDTH = /[\p{Mn}\p{Me}\u1160-\u11FF\uD7B0-\uD7FF]/u;

// UAX #11 calls no character before U+1100 wide, so most text needs no table.
const MAY_BE_WIDE = /[^\0-\u10FF]/;

const ELLIPSIS = '…';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- most reports need not wait for its table
const eastAsianWidths = lazy(() => require('meaw') as typeof Meaw);

function isWide(character: string): boolean {
  const kind = MAY_BE_WIDE.test(character) ? eastAsianWidths().getEAW(character) : undefined;
  return kind === 'W' || kind === 'F';
}

/** The terminal columns that printable text takes. */
export function widthOf(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  let width = 0;
  for (const character of text) {
    if (!ZERO_WIDTH.test(character)) width += isWide(character) ? 2 : 1;
  }
  return width;
}

/** The first cells that fit the room, with an ellipsis if any are left out or the text `goesOn`. */
export function fitStart(cells: readonly string[], room: number, goesOn = false): string[] {
  if (!goesOn && widthOf(cells.join('')) <= room) return [...cells];
  let left = room - widthOf(ELLIPSIS);
  return left < 0 ? [] : [...cells.filter((cell) => (left -= widthOf(cell)) >= 0), ELLIPSIS];
}

/** Like `fitStart`, for the last cells. */
export function fitEnd(cells: readonly string[], room: number, goesOn = false): string[] {
  return fitStart(cells.toReversed(), room, goesOn).reverse();
}

/** Breaks prose at spaces. A word that is longer than the width stays whole. */
export function wrap(prose: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of prose.split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && widthOf(`${last} ${word}`) <= width) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}

export function longest(texts: readonly string[]): number {
  return Math.max(0, ...texts.map(widthOf));
}

export function joinLines(lines: readonly string[]): string {
  return lines.map((line) => `${line}\n`).join('');
}
