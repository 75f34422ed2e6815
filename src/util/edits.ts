/** A stretch of a string, from `start` up to but not including `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The replacement of a span by `text`. */
export interface Edit extends Span {
  readonly text: string;
}

export function shifted<T extends Span>(span: T, by: number): T {
  return { ...span, start: span.start + by, end: span.end + by };
}

export function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

/** The edits in text order, without any that overlaps an earlier one. */
export function compatibleEdits<T extends Edit>(edits: readonly T[]): T[] {
  let reached = 0;
  return edits
    .toSorted((a, b) => a.start - b.start)
    .filter(({ start, end }) => {
      if (start < reached) return false;
      reached = end;
      return true;
    });
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  const pieces: string[] = [];
  let reached = 0;
  for (const edit of compatibleEdits(edits)) {
    pieces.push(text.slice(reached, edit.start), edit.text);
    reached = edit.end;
  }
  return pieces.join('') + text.slice(reached);
}

export function commonPrefixLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[length] === b[length]) length++;
  return length;
}

export function commonSuffixLength(a: string, b: string): number {
  let length = 0;
  while (length < a.length && a[a.length - 1 - length] === b[b.length - 1 - length]) length++;
  return length;
}

/** The smallest single edit that turns one text into the other without splitting a surrogate pair. */
export function difference(before: string, after: string): Edit {
  let start = commonPrefixLength(before, after);
  if (isInsidePair(before, start)) start--;
  let kept = commonSuffixLength(before.slice(start), after.slice(start));
  if (isInsidePair(before, before.length - kept)) kept--;
  return { start, end: before.length - kept, text: after.slice(start, after.length - kept) };
}

export function isInsidePair(text: string, index: number): boolean {
  return (text.codePointAt(index - 1) ?? 0) > 0xffff;
}

/** Each stretch of adjacent matches of a global pattern. A quantifier would exhaust the engine's stack. */
export function* runsOf(text: string, pattern: RegExp): Generator<Span> {
  let start = 0;
  let end = 0;
  for (;;) {
    pattern.lastIndex = end;
    const match = pattern.exec(text);
    if (match?.index !== end) {
      if (end > start) yield { start, end };
      if (match === null) return;
      start = match.index;
    }
    end = match.index + match[0].length;
  }
}

/** How many of the ascending numbers are at most `value`. */
export function countUpTo(numbers: readonly number[], value: number): number {
  let count = 0;
  for (let high = numbers.length; count < high;) {
    const middle = (count + high) >>> 1;
    if (numbers[middle]! <= value) count = middle + 1;
    else high = middle;
  }
  return count;
}
