import { isAlias, isMap, isPair, isScalar, type Pair, type ParsedNode, type Scalar as ParsedScalar } from 'yaml';
import { plural } from '../../util/describe';
import type { Span } from '../../util/edits';
import { itemsOf, type Member, type Node, type Scalar } from '../json/tree';
import { FatalInputError } from '../reader';
import { MAX_YAML_DEPTH, tooDeep } from './parse';
import { YamlString } from './scalar';

/** Aliases of aliases let a small file stand for billions of values. */
const MAX_ALIASED_VALUES = 1_000_000;
/** In UTF-16 units: how much text the aliases of a file may stand for in all. */
const MAX_ALIASED_LENGTH = 2 ** 26;

const STRING_TAGS = [undefined, '!', 'tag:yaml.org,2002:str'];

type ParsedPair = Pair<ParsedNode | null, ParsedNode | null>;

/** Turns YAML documents into the tree that JSON-LD is read from. An alias shares the nodes of its anchor. */
export class TreeBuilder {
  /** Whether a node stands at more than one place in the trees. */
  hasAliases = false;
  private readonly anchors = new Map<string, Node>();
  private aliasedValues = 0;
  private aliasedLength = 0;

  constructor(private readonly source: string) {}

  document(contents: ParsedNode): Node {
    this.anchors.clear();
    return this.node(contents, 0, false);
  }

  private node(parsed: ParsedNode, depth: number, isInFlow: boolean): Node {
    const [start, end] = parsed.range;
    if (isAlias(parsed)) return this.alias(parsed.source, { start, end }, depth);
    let node: Node;
    if (isScalar(parsed)) {
      node = this.scalar(parsed, isInFlow);
    } else if (isMap(parsed)) {
      const members = this.members(parsed.items, depth + 1, parsed.flow === true);
      node = { kind: 'object', start, end: Math.min(end, start + 1), members };
    } else {
      // The tags !!omap and !!pairs put bare pairs in a sequence.
      const items = (parsed.items as (ParsedNode | ParsedPair)[]).map((item): Node => {
        if (!isPair(item)) return this.node(item, depth + 1, parsed.flow === true);
        return { kind: 'object', start, end: start, members: this.members([item], depth + 1, true) };
      });
      node = { kind: 'array', start, end: Math.min(end, start + 1), items };
    }
    if (parsed.anchor !== undefined) this.anchors.set(parsed.anchor, node);
    return node;
  }

  /** A scalar with an application's own tag, such as CloudFormation's `!Sub`, is not taken for a string. */
  private scalar(parsed: ParsedScalar.Parsed, isInFlow: boolean): Scalar {
    const { value, tag, range } = parsed;
    if (typeof value === 'string' && STRING_TAGS.includes(tag)) {
      // A block ends with a line break unless its author knows to write "|-", so that break is layout.
      const text = parsed.type?.startsWith('BLOCK') ? value.replace(/(?<!\n)\n+$/, '') : value;
      return new YamlString(this.source, text, parsed, isInFlow);
    }
    const text = value === null || typeof value === 'boolean' ? String(value) : parsed.source;
    return { kind: 'word', start: range[0], end: range[1], text };
  }

  /** The merge key `<<` brings in the members of other mappings, where the mapping has none of that name itself. */
  private members(pairs: readonly ParsedPair[], depth: number, isInFlow: boolean): Member[] {
    const own: Member[] = [];
    const merged: (readonly Member[])[] = [];
    for (const pair of pairs) {
      const key = pair.key && this.node(pair.key, depth, isInFlow);
      const value = pair.value && this.node(pair.value, depth, isInFlow);
      if (!key || !value || key.kind === 'object' || key.kind === 'array') continue;
      if (key.text !== '<<') own.push({ key, value });
      else for (const item of itemsOf(value)) if (item.kind === 'object') merged.push(item.members);
    }
    if (merged.length === 0) return own;
    const names = new Set(own.map(({ key }) => key.text));
    const isNew = ({ key }: Member): boolean => !names.has(key.text) && Boolean(names.add(key.text));
    return [...merged.flat().filter(isNew), ...own];
  }

  /** An anchor is known only once its node is complete, so an alias inside that node reads as `null`, not as a cycle. */
  private alias(name: string, span: Span, depth: number): Node {
    const node = this.anchors.get(name);
    if (node === undefined) return { kind: 'word', ...span, text: 'null' };
    this.hasAliases = true;
    this.markAliased(node, depth, span.start);
    return node;
  }

  private markAliased(node: Node, depth: number, at: number): void {
    if (depth > MAX_YAML_DEPTH) throw tooDeep(at);
    if (node instanceof YamlString) {
      node.isAliased = true;
      this.aliasedLength += node.text.length;
    }
    if (++this.aliasedValues > MAX_ALIASED_VALUES || this.aliasedLength > MAX_ALIASED_LENGTH) {
      const limit = `${plural(MAX_ALIASED_VALUES, 'value')} or ${MAX_ALIASED_LENGTH / 2 ** 20} MB`;
      throw new FatalInputError(`the aliases up to here stand for more than ${limit}`, at);
    }
    if (node.kind === 'array') for (const item of node.items) this.markAliased(item, depth + 1, at);
    if (node.kind !== 'object') return;
    for (const { key, value } of node.members) {
      this.markAliased(key, depth + 1, at);
      this.markAliased(value, depth + 1, at);
    }
  }
}
