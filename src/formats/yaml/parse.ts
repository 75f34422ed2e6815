import { Composer, CST, Lexer, Parser, type Document } from 'yaml';
import { plural } from '../../util/describe';
import type { Span } from '../../util/edits';
import { FatalInputError } from '../reader';

/** The library takes several hundred bytes for each token, so this limit keeps it within Node's default heap. */
const MAX_TOKENS = 2_000_000;
/** The library recurses several calls deep for each level, and so cannot go as deep as the other readers. */
export const MAX_YAML_DEPTH = 200;

export interface ParsedYaml {
  readonly documents: readonly Document.Parsed[];
  readonly comments: readonly Span[];
}

/** Runs the library's three stages by hand, to see the comments and to stop early at a limit. */
export function parseYaml(text: string): ParsedYaml {
  const parser = new Parser();
  const comments: Span[] = [];

  function* syntaxTrees(): Generator<CST.Token> {
    let count = 0;
    let previous = '';
    // YAML 1.2 §5.4 makes a lone CR a line break, but the library does not. The replacement keeps every position.
    for (const token of new Lexer().lex(text.replace(/\r(?!\n)/g, '\n'))) {
      const start = parser.offset;
      if (token.startsWith('#') && previous !== CST.SCALAR) comments.push({ start, end: start + token.length });
      previous = token;
      yield* parser.next(token);
      if (++count > MAX_TOKENS) {
        throw new FatalInputError(`YAML is read whole, up to ${plural(MAX_TOKENS, 'token')}; split this document`);
      }
      if (parser.stack.length > MAX_YAML_DEPTH + 2) throw tooDeep(start);
    }
    yield* parser.end();
  }

  // The check for repeated keys takes quadratic time. The JSON reader does not make it either.
  const composer = new Composer({ uniqueKeys: false, prettyErrors: false });
  return { documents: [...composer.compose(syntaxTrees())], comments };
}

export function tooDeep(at: number): FatalInputError {
  return new FatalInputError(`the YAML is nested more than ${plural(MAX_YAML_DEPTH, 'level')} deep`, at);
}
