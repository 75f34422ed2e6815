// The productions of XML 1.0 (https://www.w3.org/TR/xml/), as parts of regular expressions.
// No pattern has the `u` flag, under which a long run would exhaust the engine's stack.
import type { Span } from '../../util/edits';
import { NAME_CHARACTERS, NAME_LETTERS } from '../name-characters';
import { syntaxError, type Sink } from '../reader';

// §2.3 [3] S
export const SPACE = '[ \\t\\r\\n]';

// §2.3 [4] NameStartChar, without the colon
const NAME_START = `${NAME_LETTERS}_`;

// §2.3 [4a] NameChar, without the colon
export const NAME_CHAR = `${NAME_CHARACTERS}.`;

// §2.3 [5] Name
export const NAME = `[:${NAME_START}][:${NAME_CHAR}]*`;

// Namespaces in XML §3 [4] NCName
export const NCNAME = `[${NAME_START}][${NAME_CHAR}]*`;

// The complement of §2.2 [2] Char
export const FORBIDDEN_CHARACTERS = '\\0-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF';

// §4.1 [67] Reference, capturing what stands between "&" and ";"
export const REFERENCE = `&(#[0-9]+|#x[0-9A-Fa-f]+|${NAME});`;

export const FORBIDDEN = new RegExp(`[${FORBIDDEN_CHARACTERS}]`);
export const SPACES = new RegExp(`${SPACE}*`, 'y');

/** The match of a sticky pattern at this place, or the next match of a global one. */
export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

export function reportError(sink: Sink, { start, end }: Span, message: string): void {
  sink.parseError(syntaxError(start, end, message));
}
