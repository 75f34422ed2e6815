import { readTree, type Keys } from '../fields/keys';
import { isString, type Node, type Scalar } from '../json/tree';
import type { ReaderOptions, Sink } from '../reader';
import type { EncoderOf } from './reporter';

/** Reads trees as plain JSON: the keys that hold IRIs are named by the user, or else told by their values. */
export function readAsPlainJson(
  nodes: readonly Node[],
  sink: Sink,
  options: ReaderOptions,
  encoderOf: EncoderOf,
  includes: (token: Scalar) => boolean = () => true,
): void {
  function visit(keys: Keys, node: Node): void {
    if (node.kind === 'object') {
      keys.open('object');
      for (const { key, value } of node.members) {
        keys.key(key.text);
        visit(keys, value);
      }
      keys.close();
    } else if (node.kind === 'array') {
      keys.open('array');
      for (const item of node.items) visit(keys, item);
      keys.close();
    } else if (isString(node) && !node.parseError && includes(node)) {
      keys.string(node, encoderOf(node));
    }
  }

  readTree(sink, options, (keys) => {
    for (const node of nodes) visit(keys, node);
  });
}
