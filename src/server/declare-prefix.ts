import type { InputFormat } from '../formats';
import { wellKnownNamespace } from '../rules/suspicious/unexpanded-prefix';
import type { Edit } from '../util/edits';
import type { Name } from './names';

/** The edit that declares a prefix, with the namespace that it gets. */
export interface PrefixDeclaration {
  readonly prefix: string;
  readonly namespace: string;
  readonly edit: Edit;
}

/** `like` is the line of the declaration that the new one follows, if there is one. */
type WriteLine = (prefix: string, namespace: string, like: string | undefined) => string | undefined;

const inTurtle: WriteLine = (prefix, namespace, like) =>
  like?.trimStart().startsWith('PREFIX') ? `PREFIX ${prefix}: <${namespace}>` : `@prefix ${prefix}: <${namespace}> .`;

const LINES: Partial<Record<InputFormat, WriteLine>> = {
  turtle: inTurtle,
  trig: inTurtle,
  n3: inTurtle,
  'owl-functional': (prefix, namespace) => `Prefix(${prefix}:=<${namespace}>)`,
  'owl-manchester': (prefix, namespace) => `Prefix: ${prefix}: <${namespace}>`,
  // An SSSOM table declares its prefixes in a comment, indented like the others of its `curie_map`.
  tsv: (prefix, namespace, like) => like && `${/^#\s*/.exec(like)?.[0] ?? ''}${prefix}: ${namespace}`,
};

const MAX_PREFIX_LENGTH = 100;
/** The rest of a line that holds nothing after a declaration but a comment. */
const END_OF_DECLARATION = /["'>]?[ \t]*[.)]?[ \t]*(?:#.*)?(?=[\r\n])/y;

/** Declares the well-known prefix of the name at an offset, after the last declaration before it or else at the top. */
export function declarationFor(
  text: string,
  offset: number,
  format: InputFormat,
  declarations: readonly Name[],
): PrefixDeclaration | undefined {
  const prefix = /^[\w-]*/.exec(text.slice(offset, offset + MAX_PREFIX_LENGTH))![0];
  const namespace = wellKnownNamespace(prefix);
  if (namespace === undefined) return undefined;
  const inserted = (at: number, added: string): PrefixDeclaration => ({
    prefix,
    namespace,
    edit: { start: at, end: at, text: added },
  });

  if (format === 'rdfxml') {
    // The first declaration is an attribute of the root, so the new one holds in the whole document.
    const [first] = declarations;
    return first && inserted(first.end + '"'.length, ` xmlns:${prefix}="${namespace}"`);
  }
  const [lineBreak] = /\r\n?|\n/.exec(text) ?? ['\n'];
  const last = declarations.findLast(({ end }) => end < offset);
  END_OF_DECLARATION.lastIndex = last?.end ?? text.length;
  const end = END_OF_DECLARATION.test(text) ? END_OF_DECLARATION.lastIndex : undefined;
  const like =
    end === undefined
      ? undefined
      : text.slice(Math.max(text.lastIndexOf('\n', end - 1), text.lastIndexOf('\r', end - 1)) + 1, end);
  const line = LINES[format]?.(prefix, namespace, like);
  if (!line) return undefined;
  return end === undefined
    ? inserted(text.startsWith('\uFEFF') ? 1 : 0, line + lineBreak)
    : inserted(end, lineBreak + line);
}
