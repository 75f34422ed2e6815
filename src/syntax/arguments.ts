/** An IRI in any of the forms that programs hold one in. An `IRI` and an RDF/JS named node both have a `value`. */
export type IRILike = string | URL | { readonly value: string };

/** The built-in class of a value, such as `Date`. Unlike `instanceof`, this also knows objects of another realm. */
function classOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice('[object '.length, -1);
}

/** Names what a caller passed, without showing it, since it may hold a password. */
export function kindOf(value: unknown): string {
  if (value === null || value === undefined || (typeof value === 'number' && !Number.isFinite(value))) {
    return String(value);
  }
  const { termType } = value as { termType?: unknown };
  if (typeof termType === 'string') return `an RDF/JS ${termType}`;
  const name = classOf(value);
  const kind = typeof value !== 'object' || name === 'Object' ? typeof value : name;
  return `${/^[AEIOo]|^U(?!RL|int)/.test(kind) ? 'an' : 'a'} ${kind}`;
}

/** @throws TypeError unless the argument is a string. */
export function requireString(text: unknown): void {
  if (typeof text !== 'string' && classOf(text) !== 'String') {
    throw new TypeError(`expected a string, but got ${kindOf(text)}`);
  }
}

/** The text of an `IRILike`, or `undefined` for anything else, such as an RDF/JS literal or blank node. */
export function textOfIRILike(source: unknown): string | undefined {
  if (typeof source === 'string') return source;
  if (typeof source !== 'object' || source === null) return undefined;
  const { value, termType = 'NamedNode' } = source as Record<string, unknown>;
  if (termType !== 'NamedNode') return undefined;
  return typeof value === 'string' ? value : classOf(source) === 'URL' ? (source as URL).href : undefined;
}

/** Like `textOfIRILike`, but also takes a number, or an object that has a `toString` of its own making. */
export function textOfReference(source: unknown): string | undefined {
  const text = textOfIRILike(source);
  if (text !== undefined) return text;
  if (Number.isFinite(source) || typeof source === 'bigint') return String(source);
  if (typeof source !== 'object' || source === null || 'termType' in source) return undefined;
  if (['Array', 'Date', 'RegExp', 'Error'].includes(classOf(source)) || !('toString' in source)) return undefined;
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- The next line refuses the default text.
  const written = String(source);
  return written === `[object ${classOf(source)}]` ? undefined : written;
}

/** @throws TypeError if `textOfReference` finds no text. */
export function requireReference(source: unknown): string {
  const text = textOfReference(source);
  if (text !== undefined) return text;
  throw new TypeError(`expected a string, an IRI, a URL or a named node, but got ${kindOf(source)}`);
}
