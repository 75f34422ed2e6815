import type { Node, Scalar } from '../json/tree';
import { FatalInputError, type ReaderOptions, type Sink } from '../reader';
import { Context } from './context';
import { readAsPlainJson } from './plain';
import { ContextProcessor } from './processor';
import { JsonLdTerms, type EncoderOf } from './reporter';
import { Values } from './values';
import { Walker } from './walker';

/** Reports the IRIs of JSON-LD that has been parsed from JSON, from a web page's scripts, or from YAML. */
export function readJsonLd(nodes: readonly Node[], sink: Sink, options: ReaderOptions, encoderOf: EncoderOf): void {
  const reported = options.fields?.length ? new Set<Scalar>() : undefined;
  const reporter = new JsonLdTerms(sink, encoderOf, reported, options);
  const contexts = new ContextProcessor(reporter, options, nodes.every(hasOnlyContext));
  const values = new Values(reporter, reported === undefined);
  const walker = new Walker(reporter, contexts, values);
  const initial = Context.initial(options.base);
  for (const node of nodes) walker.element(initial, node);
  contexts.finish();
  walker.finish();

  if (reported) {
    try {
      readAsPlainJson(nodes, sink, options, encoderOf, (token) => !reported.has(token));
    } catch (error) {
      // A named key that is missing does not fail the job, because the document's own IRIs have been checked.
      if (!(error instanceof FatalInputError) || error.at !== undefined) throw error;
      sink.note(error.message);
    }
  } else if (values.unexplained.size > 0) {
    // Without the base, a relative link is left alone as it is in plain JSON.
    readAsPlainJson(nodes, sink, { ...options, base: undefined }, encoderOf, (token) => values.unexplained.has(token));
  }
}

function hasOnlyContext(node: Node): boolean {
  return node.kind === 'object' && node.members.every(({ key }) => key.text === '@context');
}
