import { concerning } from './errors';
import { errorAt, readTextFile } from './text-file';

// Strings are matched too, so that nothing inside one is taken for a comment or a comma.
const STRING = String.raw`"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?`;
const STRING_OR_COMMENT = new RegExp(String.raw`${STRING}|(\/\/[^\r\n]*|\/\*[^]*?\*\/)|\/\*[^]*`, 'g');
const STRING_OR_TRAILING_COMMA = new RegExp(String.raw`${STRING}|(,)(?=\s*[}\]])`, 'g');

/** Reads a file of JSON, in which comments and trailing commas are allowed. */
export function readJsonFile(path: string): unknown {
  const text = readTextFile(path);
  return concerning(path, () => {
    try {
      return JSON.parse(text) as unknown;
    } catch {
      return parseStrictly(path, text, blanked(blanked(text, STRING_OR_COMMENT), STRING_OR_TRAILING_COMMA));
    }
  });
}

/** Puts spaces in place of what the pattern's group matches, so that every position stays as it is. */
function blanked(text: string, pattern: RegExp): string {
  return text.replace(pattern, (match, unwanted?: string) => (unwanted ? ' '.repeat(match.length) : match));
}

/** `json` is the file's `text` without comments and trailing commas. */
function parseStrictly(path: string, text: string, json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    // Node's message differs between versions and often lacks the place, so our own parser is asked for it.
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- a valid file need not wait for it
    const { parseTree } = require('../formats/json/tree') as typeof import('../formats/json/tree');
    parseTree(json, ({ start, message }) => {
      throw errorAt(path, text, start, `not valid JSON: ${message}`);
    });
    throw error;
  }
}
