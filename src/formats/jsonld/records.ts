import { JsonRecords, NO_JSON, type List } from '../json/records';
import { nextToken } from '../json/tokens';
import { isString, itemsOf, valueOf, type Node, type ObjectNode } from '../json/tree';
import { BASE, type Sink } from '../reader';

/** The name of a declaration that any record may depend on, such as `@vocab`. */
export const EVERYTHING = '@context';

/** Cuts JSON-LD into the items of its top array or top `@graph`, and the latter's context into its definitions. */
export function reportRecords(text: string, top: Node | undefined, sink: Sink): void {
  if (top?.kind !== 'object') return void cut(text, new JsonRecords(sink));
  const graph = valueOf(top, '@graph');
  const found: Parameters<Sink['record']>[] = [];
  if (graph?.kind === 'array' && canBeCopied(top)) {
    const lists = new Map<number, List>([[graph.start, 'items']]);
    for (const context of itemsOf(valueOf(top, '@context'))) lists.set(context.start, declaredName);
    const records = new JsonRecords(
      { record: (...each) => found.push(each), repeat: (each) => sink.repeat?.(each) },
      lists,
    );
    // The context may stand after the graph, so if the nesting is unsure anywhere, no item is sure.
    if (cut(text, records)) found.push([text.length, 'frame', { closer: '' }]);
    else found.length = 0;
  }
  if (found.length === 0) sink.record(0, 'frame', NO_JSON);
  for (const each of found) sink.record(...each);
}

/** Returns whether the cuts are sure to the end. */
function cut(text: string, records: JsonRecords): boolean {
  for (let token = nextToken(text, 0, true)!; token.kind !== 'end'; token = nextToken(text, token.next, true)!) {
    records.take(token);
  }
  records.finish(text.length);
  return !records.isLost;
}

/** Two copies of a node without an `@id` are two nodes. That holds for the graph's own node, and for any in its values. */
function canBeCopied(top: ObjectNode): boolean {
  const others = top.members.filter(({ key }) => key.text !== '@graph' && key.text !== '@context');
  return others.length === 0 || (isString(valueOf(top, '@id')) && others.every(({ value }) => isPlainValue(value)));
}

function isPlainValue(node: Node): boolean {
  if (node.kind === 'array') return node.items.every(isPlainValue);
  if (node.kind !== 'object' || valueOf(node, '@value')) return true;
  return isString(valueOf(node, '@id')) && node.members.length === 1;
}

function declaredName(key: string): string {
  if (key === '@base') return BASE;
  return key.startsWith('@') ? EVERYTHING : `${key.split(':', 1)[0]}:`;
}
