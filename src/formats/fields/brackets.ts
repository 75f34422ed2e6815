// Some tables write each IRI as Turtle does, between angle brackets.
import { isMissingValue } from '../../guess/values';
import { escapesIn } from '../turtle/escapes';
import { ValueSlicer, withEscapes, type Value } from './value';

const BETWEEN_IRIS = />[\s,;|]{1,10}</g;

/** Whether text is written as `<…>`. A quoted triple has two brackets, and pandas writes `<NA>` for no value. */
export function isInBrackets(text: string): boolean {
  return text.startsWith('<') && text[1] !== '<' && text.endsWith('>') && !isMissingValue(text);
}

/** What stands between the brackets of such a value. There are several parts in `<a>, <b>`, if it `mayBeList`. */
export function insideBrackets(value: Value, mayBeList = true): Value[] {
  const slicer = new ValueSlicer(value);
  const parts: Value[] = [];
  let start = 1;
  for (const { index, 0: between } of mayBeList ? value.text.matchAll(BETWEEN_IRIS) : []) {
    parts.push(slicer.slice({ start, end: index }));
    start = index + between.length;
  }
  parts.push(slicer.slice({ start, end: value.text.length - 1 }));
  return parts.map((part) => withEscapes(part, (text) => escapesIn(text, 0, 'iriref')));
}
