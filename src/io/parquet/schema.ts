import type { StoredField } from '../../formats/table/stored-table';
import type { SchemaTree } from './hyparquet';

/** A field that has values of its own, with the highest levels that they can have. */
export interface Leaf extends StoredField {
  /** A value is present if its definition level is this, and otherwise null or an empty list. */
  readonly maxDefinition: number;
  /** The number of lists that it is nested in. */
  readonly maxRepetition: number;
}

const TEXT_TYPES = ['UTF8', 'STRING', 'ENUM', 'JSON'];

/** The leaves in the order in which a row group stores them. */
export function leavesOf(root: SchemaTree): Leaf[] {
  const leaves: Leaf[] = [];
  function visit(node: SchemaTree, ancestors: readonly SchemaTree[], column: number): void {
    const path = [...ancestors, node];
    for (const child of node.children) visit(child, path, column);
    if (node.children.length > 0 || node.element.type === undefined) return;
    const repetitions = path.map(({ element }) => element.repetition_type);
    leaves.push({
      name: path
        .filter((_, index) => !isWrapper(path, index))
        .map(({ element }) => element.name)
        .join('.'),
      column,
      type: typeOf(node),
      maxDefinition: repetitions.filter((each) => each !== 'REQUIRED').length,
      maxRepetition: repetitions.filter((each) => each === 'REPEATED').length,
    });
  }
  root.children.forEach((child, index) => visit(child, [], index + 1));
  return leaves;
}

const annotationOf = ({ element }: SchemaTree): string | undefined =>
  element.converted_type ?? element.logical_type?.type;

function typeOf(node: SchemaTree): Leaf['type'] {
  const annotation = annotationOf(node);
  if (node.element.type !== 'BYTE_ARRAY') return 'other';
  if (annotation === undefined) return 'bytes';
  return TEXT_TYPES.includes(annotation) ? 'text' : 'other';
}

/**
 * Whether a step of a path only spells out a list or a map, as the last two of `links.list.element` do. Older files
 * have one such step: https://parquet.apache.org/docs/file-format/types/logicaltypes/#backward-compatibility-rules
 */
function isWrapper(path: readonly SchemaTree[], index: number): boolean {
  const [grandparent, parent, node] = [path[index - 2], path[index - 1], path[index]!];
  if (!parent) return false;
  if (node.element.repetition_type === 'REPEATED') return /^(?:LIST|MAP)/.test(annotationOf(parent) ?? '');
  const isInList = grandparent !== undefined && annotationOf(grandparent) === 'LIST';
  return isInList && parent.children.length === 1 && !/^array$|_tuple$/.test(parent.element.name);
}
