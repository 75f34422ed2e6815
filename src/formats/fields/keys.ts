import { detached } from '../../util/strings';
import { FatalInputError, type ReaderOptions, type Sink } from '../reader';
import type { Field } from './field';
import { comparable, Fields } from './fields';
import type { Encode, Value } from './value';

const MAX_KEY_LENGTH = 1000;

/** A field, with the fields of the objects that it holds. */
interface Branch {
  readonly field: Field;
  readonly children: Map<string, Branch>;
  /** Outside arrays: the object that holds the objects in which this key was first met. */
  collection?: Level | undefined;
}

/** The place of a value: the keys that lead to it, with arrays left out. */
interface Place {
  /** The place of the object that has the last key. */
  readonly parent: Place | undefined;
  readonly key: string;
  readonly branch: Branch;
  readonly isWanted: boolean;
}

/** An open object or array. */
interface Level {
  readonly outer: Level | undefined;
  readonly place: Place;
  /** Whether it is an array, or lies in one. The lines of JSON Lines count as an array. */
  readonly isRepeated: boolean;
}

/**
 * Sorts the strings of a tree into fields. Within an array a field is a path, so that `author.id` and `page.id` are
 * told apart. Outside one a path has one value only, so keys of the same name are judged together.
 */
export class Keys {
  readonly #root: Branch;
  readonly #overflow: Branch;
  readonly #paths: readonly { name: string; path: string }[];
  readonly #matched = new Set<string>();
  readonly #top: Level;
  #level: Level;
  #place: Place;
  #isEmpty = true;

  constructor(
    private readonly fields: Fields,
    isRepeated = false,
  ) {
    this.#root = { field: fields.add(''), children: new Map() };
    this.#overflow = { field: fields.overflow, children: new Map() };
    this.#place = { parent: undefined, key: '', branch: this.#root, isWanted: false };
    this.#level = this.#top = { outer: undefined, place: this.#place, isRepeated };
    // A path may also be written as in jq and JSONPath: .items[].url, $.items[*].url
    this.#paths = fields.wanted.flatMap((name) =>
      [name, name.replace(/\[\*?\]/g, '').replace(/^\$?\./, '')].map((path) => ({ name, path: comparable(path) })),
    );
  }

  /** The field of the current place, unless the user has asked for other keys. */
  get checkedField(): Field | undefined {
    return this.#place.isWanted || this.fields.isAutomatic ? this.#place.branch.field : undefined;
  }

  /** Goes back to the top of the tree, for another pass. */
  rewind(): void {
    this.#level = this.#top;
    this.#place = this.#top.place;
  }

  open(container: 'object' | 'array'): void {
    const outer = this.#level;
    this.#level = { outer, place: this.#place, isRepeated: container === 'array' || outer.isRepeated };
  }

  close(): void {
    this.#place = this.#level.place;
    this.#level = this.#level.outer ?? this.#top;
  }

  key(text: string): void {
    const parent = this.#level.place;
    const key = this.fields.isAutomatic ? text : comparable(text);
    const isWanted = !this.fields.isAutomatic && this.#matches(key, parent);
    // A number is an index, as in an array. pandas writes a column as {"0": …, "1": …}.
    this.#place = isIndex(text)
      ? { ...parent, isWanted: isWanted || parent.isWanted }
      : { parent, key, branch: this.#branchOf(text), isWanted };
    this.#isEmpty = false;
  }

  /** Takes the string at the current place. Without `encode` it is never fixed. */
  string(value: Value, encode: Encode | undefined): void {
    this.#isEmpty = false;
    const field = this.checkedField;
    if (field) this.fields.take(field, value, encode);
  }

  /** Takes a string that the data itself marks as an IRI. */
  markedIri(value: Value, encode: Encode | undefined): void {
    if (this.checkedField) this.fields.takeMarked(value, encode);
  }

  /** The key of the current place, if the given key is among those that lead to it. */
  keyBelow(ancestor: string): string | undefined {
    for (let place = this.#place.parent; place; place = place.parent) {
      if (place.key === ancestor) return this.#place.key;
    }
    return undefined;
  }

  /** Throws if a key that the user named is nowhere, which is known only at the end. */
  refuseUnmatched(end?: number): void {
    const missing = this.fields.wanted.find((name) => !this.#matched.has(name));
    if (missing !== undefined && !this.#isEmpty) throw new FatalInputError(this.fields.describeMissing(missing), end);
  }

  #matches(key: string, parent: Place): boolean {
    const matching = this.#paths.filter(({ path }) => isPathTo(path, key, parent));
    for (const { name } of matching) this.#matched.add(name);
    return matching.length > 0;
  }

  #branchOf(key: string): Branch {
    const { place, isRepeated, outer } = this.#level;
    if (isRepeated) return this.#childOf(place.branch, key);
    const branch = this.#childOf(this.#root, key);
    if (this.fields.isSampling && (branch.collection ??= outer) !== outer) branch.field.isScattered = true;
    return branch;
  }

  #childOf(parent: Branch, key: string): Branch {
    const known = parent.children.get(key);
    if (known) return known;
    if (key.length > MAX_KEY_LENGTH) return this.#overflow;
    const field = this.fields.add(parent === this.#root ? key : `${parent.field.name}.${key}`);
    if (field === this.fields.overflow) return this.#overflow;
    const branch = { field, children: new Map<string, Branch>() };
    parent.children.set(detached(key), branch);
    return branch;
  }
}

/** Reports the IRIs among the strings of a tree that is in memory. `walk` may be called twice. */
export function readTree(sink: Sink, options: ReaderOptions, walk: (keys: Keys) => void): void {
  const fields = new Fields('key', sink, options);
  const keys = new Keys(fields);
  if (fields.isSampling) {
    walk(keys);
    fields.decide(true);
    keys.rewind();
  }
  walk(keys);
  keys.refuseUnmatched();
  fields.finish();
}

function isIndex(key: string): boolean {
  return key.charCodeAt(0) <= 0x39 && /^\d+$/.test(key);
}

/** Whether a dotted path names the last keys on the way to `key`. A key may hold dots itself. */
function isPathTo(path: string, key: string, parent: Place | undefined): boolean {
  if (path === key) return true;
  if (parent === undefined || !path.endsWith(key) || path[path.length - key.length - 1] !== '.') return false;
  return isPathTo(path.slice(0, -key.length - 1), parent.key, parent.parent);
}
