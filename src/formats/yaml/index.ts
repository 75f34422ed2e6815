import type { YAMLError } from 'yaml';
import { hasTemplateTag } from '../../guess/templates';
import { shown } from '../../syntax/password';
import type { Node } from '../json/tree';
import { readJsonLd } from '../jsonld/document';
import { readAsPlainJson } from '../jsonld/plain';
import type { EncoderOf } from '../jsonld/reporter';
import { syntaxError, wholeTextReader, type CreateReader, type ParseError, type Sink } from '../reader';
import { forwarding, withoutTemplates } from '../sinks';
import { parseYaml } from './parse';
import { YamlString } from './scalar';
import { TreeBuilder } from './tree';

/** In UTF-16 units. The library needs about a hundred times a document's size in memory. */
export const MAX_YAML_LENGTH = 16 * 2 ** 20;

export const yamlEncoderOf: EncoderOf = (token) => (token instanceof YamlString ? token.encode : undefined);

export const createYamlReader: CreateReader = (sink, options) =>
  treeReader(sink, (nodes, treeSink) => readAsPlainJson(nodes, withoutTemplates(treeSink), options, yamlEncoderOf));

/** https://www.w3.org/TR/yaml-ld/ */
export const createYamlLdReader: CreateReader = (sink, options) =>
  treeReader(sink, (nodes, treeSink) => readJsonLd(nodes, withoutTemplates(treeSink), options, yamlEncoderOf));

type ReadTrees = (nodes: readonly Node[], sink: Sink) => void;

function treeReader(sink: Sink, read: ReadTrees): ReturnType<CreateReader> {
  return wholeTextReader('YAML', MAX_YAML_LENGTH, (text) => readYaml(text, sink, read));
}

/** A document with a syntax error gets that error alone, since the library's guess at its structure may be wrong. */
export function readYaml(text: string, sink: Sink, read: ReadTrees): void {
  const { documents, comments } = parseYaml(text);
  for (const comment of comments) {
    if (text.slice(comment.start, comment.end).includes('iri-lint-')) sink.comment(comment);
  }
  const errors = documents.flatMap((document) => document.errors.slice(0, 1));
  if (errors.length > 0 && hasTemplateTag(text)) sink.note('YAML that is a template is not checked');
  else for (const error of errors) sink.parseError(parseErrorOf(error, text));

  const builder = new TreeBuilder(text);
  const nodes = documents.flatMap(({ contents, errors: { length: errorCount } }) =>
    contents && errorCount === 0 ? [builder.document(contents)] : [],
  );
  read(nodes, builder.hasAliases ? withoutRepeats(sink) : sink);
}

function parseErrorOf({ pos: [start, end], message }: YAMLError, text: string): ParseError {
  const reason = shown(message);
  return syntaxError(Math.min(start, text.length), Math.min(end, text.length), `this is not valid YAML: ${reason}`);
}

/** A node that aliases repeat is read at each of them, but reported only once, at its anchor. */
function withoutRepeats(sink: Sink): Sink {
  const seen = new Set<string>();
  const isNew = (key: string): boolean => !seen.has(key) && Boolean(seen.add(key));
  return {
    ...forwarding(sink),
    iri(occurrence) {
      if (isNew(`${occurrence.start} ${occurrence.end} ${occurrence.role}`)) sink.iri(occurrence);
    },
    parseError(parseError) {
      if (isNew(`${parseError.start} ${parseError.message}`)) sink.parseError(parseError);
    },
  };
}
