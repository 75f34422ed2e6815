import { quote } from '../../util/describe';
import { detached } from '../../util/strings';
import { UndeclaredPrefixes } from '../prefixes';
import type { Sink } from '../reader';
import { reportError } from './lexical';
import type { Attribute, StartTag, TagName } from './tag';
import type { Value, Values } from './values';

export const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
export const OWL = 'http://www.w3.org/2002/07/owl#';
export const XML = 'http://www.w3.org/XML/1998/namespace';

/** Is called for each `xmlns` attribute whose value begins IRIs. */
type DeclarationCallback = (prefix: string, value: Value) => void;

/** The prefixes in scope: https://www.w3.org/TR/xml-names/#scoping-defaulting */
export class Namespaces {
  readonly #bindings = new Map<string, string | null>([
    ['', ''],
    ['xml', XML],
  ]);
  /** The bindings that inner elements have replaced, the latest last. */
  readonly #shadowed: [prefix: string, namespace: string | null | undefined][] = [];
  readonly #undeclared: UndeclaredPrefixes;

  constructor(
    private readonly sink: Sink,
    private readonly values: Values,
  ) {
    this.#undeclared = new UndeclaredPrefixes(sink);
  }

  /** What to pass to `restore` to undo all later bindings. */
  get mark(): number {
    return this.#shadowed.length;
  }

  restore(mark: number): void {
    while (this.#shadowed.length > mark) {
      const [prefix, namespace] = this.#shadowed.pop()!;
      if (namespace === undefined) this.#bindings.delete(prefix);
      else this.#bindings.set(prefix, namespace);
    }
  }

  boundTo(prefix: string): string | null | undefined {
    return this.#bindings.get(prefix);
  }

  /** Binds the prefixes that a tag declares, and returns its other attributes, without repeats. */
  enter(source: string, { attributes }: StartTag, onDeclaration?: DeclarationCallback): readonly Attribute[] {
    if (attributes.length < 2 && !attributes[0]?.qualifiedName.isDeclaration) return attributes;
    const others: Attribute[] = [];
    const seen = new Set<string>();
    for (const attribute of attributes) {
      if (seen.has(attribute.name)) reportError(this.sink, attribute, `${quote(attribute.name)} is given twice`);
      else if (attribute.qualifiedName.isDeclaration) this.#declare(source, attribute, onDeclaration);
      else others.push(attribute);
      seen.add(attribute.name);
    }
    return others;
  }

  /**
   * Returns the namespace of a tag's own name or of one of its attributes. That is empty for a name in no namespace,
   * and `null` if an error leaves it unknown. The error is reported, unless the tag already has one.
   */
  namespaceOf(tagName: TagName, tag: StartTag): string | null {
    const { name, prefix, isWellFormed } = tagName.qualifiedName;
    if (prefix === '' && isWellFormed && tagName !== tag) return '';
    const namespace = isWellFormed ? this.#bindings.get(prefix) : null;
    if (typeof namespace === 'string') return namespace;
    if (!tag.error && !isWellFormed) {
      const message = `${quote(name)} is not a prefix, a colon and a name that begins with a letter or "_"`;
      reportError(this.sink, tagName, message);
    } else if (!tag.error && namespace === undefined) {
      this.#undeclared.report(prefix, { start: tagName.start, end: tagName.start + prefix.length });
    }
    // Assuming the usual meaning of this prefix lets the rest of an RDF/XML file be checked.
    return prefix === 'rdf' ? RDF : null;
  }

  #declare(source: string, attribute: Attribute, onDeclaration: DeclarationCallback | undefined): void {
    const prefix = attribute.name.slice('xmlns:'.length);
    const value = onDeclaration
      ? this.values.read(source, attribute.value, 'attribute')
      : this.values.readPlain(source, attribute.value);
    const isEmpty = value?.whole === '' && prefix !== '';
    if (isEmpty) reportError(this.sink, attribute, 'a prefix cannot be bound to an empty namespace');
    this.#shadowed.push([prefix, this.#bindings.get(prefix)]);
    this.#bindings.set(prefix, value && !isEmpty ? detached(value.whole) : null);
    if (value?.whole) onDeclaration?.(prefix, value);
  }
}
