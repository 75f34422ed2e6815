import type { TextOptions } from '../linter/lint-text';
import type { ProjectIndex } from '../linter/project/project-index';
import { Vocabularies } from '../linter/rules/vocabulary/vocabularies';
import { wellKnownNamespace } from '../rules/suspicious/unexpanded-prefix';
import type { Span } from '../util/edits';
import { namespaceAt, prefixDeclarationsIn } from './names';

const MAX_COMPLETIONS = 5000;
const MAX_NAME_LENGTH = 200;
/** A prefixed name that ends at the cursor, and is not the end of a longer IRI. */
const TYPED_NAME = /(?<![\p{L}\p{N}_.:#%-])((?:\p{L}[\p{L}\p{N}_.-]*)?):([\p{L}\p{N}_.-]*)$/u;
/** The local names that need no escape in any format. */
const PLAIN_NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_.-]*(?<!\.)$/u;

/** The local names that can take the place of a span. */
export interface Completions extends Span {
  readonly namespace: string;
  readonly names: readonly string[];
  /** Whether there are more names, which typing on will bring. */
  readonly isIncomplete: boolean;
}

/** The terms of the project, of `vocabularies` and of the well-known vocabularies that can follow the prefix at an offset. */
export function completionsAt(
  text: string,
  offset: number,
  options: TextOptions,
  index: ProjectIndex,
): Completions | undefined {
  const match = TYPED_NAME.exec(text.slice(Math.max(0, offset - MAX_NAME_LENGTH), offset));
  if (!match) return undefined;
  const [, prefix = '', typed = ''] = match;
  const namespace = namespaceAt(prefix, offset, prefixDeclarationsIn(text, options)) ?? wellKnownNamespace(prefix);
  if (namespace === undefined) return undefined;

  // The vocabularies that are files are in the index.
  const listed = options.vocabularies?.filter((each) => typeof each !== 'string') ?? [];
  const known = new Vocabularies(listed).all.find(({ facts }) => facts.namespace === namespace)?.currentNames() ?? [];
  // A subject that is being typed is in the index already.
  const defined = index
    .termsIn(namespace)
    .filter((name) => name !== typed || index.definitionsOf(namespace + name).length > 1);
  const all = [...new Set([...defined, ...known])].filter((name) => PLAIN_NAME.test(name));
  const isIncomplete = all.length > MAX_COMPLETIONS;
  const names = isIncomplete ? all.filter((name) => name.toLowerCase().includes(typed.toLowerCase())) : all;
  return { namespace, names: names.slice(0, MAX_COMPLETIONS), isIncomplete, start: offset - typed.length, end: offset };
}
