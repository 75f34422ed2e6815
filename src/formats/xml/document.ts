import { quote } from '../../util/describe';
import type { Span } from '../../util/edits';
import { FatalInputError, MAX_NESTING_DEPTH, type Sink } from '../reader';
import { reportError } from './lexical';
import { Namespaces } from './namespaces';
import type { Named, StartTag } from './tag';
import type { Value, Values } from './values';

export interface OpenElement {
  readonly name: string;
  readonly base: string | undefined;
  /** The `Namespaces.mark` from before this element's own declarations. */
  readonly namespaceMark: number;
  /** Whether an error has been reported that would also explain a missing or extra end tag here. */
  hasError: boolean;
}

/** Follows the tree of elements and checks that their tags match. A subclass finds the IRIs of its format. */
export abstract class XmlDocument<Element extends OpenElement = OpenElement> {
  hasRoot = false;
  /** The start tag of the root element, and what is known of that element. */
  root: { readonly tag: StartTag; readonly element: Element } | undefined;
  /** Whether the text of the element that was just opened is an IRI, and must be passed to `iriText` in one piece. */
  expectsIriText = false;
  protected readonly namespaces: Namespaces;
  readonly #openElements: Element[] = [];
  #hasContentOutsideRoot = false;

  constructor(
    protected readonly sink: Sink,
    protected readonly values: Values,
  ) {
    this.namespaces = new Namespaces(sink, values);
  }

  startTag(source: string, tag: StartTag): void {
    const openElements = this.#openElements;
    if (openElements.length >= MAX_NESTING_DEPTH) {
      throw new FatalInputError('its elements nest more than 1,000 deep', tag.start);
    }
    const parent = openElements.at(-1);
    const element = this.enterElement(source, tag, parent);
    if (!parent && this.hasRoot) this.#reportOutsideRoot(tag, 'a document has only one root element');
    this.hasRoot = true;
    this.root ??= { tag, element };
    if (tag.error) reportError(this.sink, tag.error, tag.error.message);
    if (tag.isEmpty || tag.error) this.expectsIriText = false;
    if (tag.isEmpty) this.namespaces.restore(element.namespaceMark);
    else openElements.push(element);
  }

  /** Reads whole elements at once where a subclass knows a quicker way, and returns their end. */
  readPlainElements(source: string, at: number): number {
    const parent = this.#openElements.at(-1);
    const hasRoom = parent !== undefined && this.#openElements.length < MAX_NESTING_DEPTH;
    return hasRoom && this.readPlainChildren ? this.readPlainChildren(source, at, parent) : at;
  }

  /** How many elements are open. */
  get depth(): number {
    return this.#openElements.length;
  }

  /** The name that the next end tag should have. */
  get currentName(): string | undefined {
    return this.#openElements.at(-1)?.name;
  }

  /** Closes the current element. `nameStart` is where its end tag repeats its name, if there is such a tag. */
  closeElement(nameStart?: number): void {
    const element = this.#openElements.pop()!;
    if (nameStart !== undefined) this.reportEndTag?.(element, nameStart);
    this.namespaces.restore(element.namespaceMark);
  }

  /** Handles any end tag, and recovers if it is not the expected one. */
  endTag(tag: Named, isWellFormed: boolean): void {
    const openElements = this.#openElements;
    const element = openElements.at(-1);
    if (element === undefined) return this.#reportOutsideRoot(tag, 'this end tag closes nothing');
    if (element.name === tag.name) {
      if (!isWellFormed && !element.hasError) reportError(this.sink, tag, 'expected ">" after this name');
      return this.closeElement(tag.start);
    }
    const depth = openElements.findLastIndex(({ name }) => name === tag.name);
    const unclosed = depth < 0 ? [element] : openElements.slice(depth + 1);
    const isExplained = unclosed.some(({ hasError }) => hasError);
    if (!isExplained) reportError(this.sink, tag, `expected the end tag of ${quote(element.name)}`);
    if (depth >= 0) {
      while (openElements.length > depth) this.closeElement();
    } else if (!isExplained) {
      // The tag is most likely misspelt. If it is an extra one instead, the right one follows and is not reported.
      this.closeElement();
      const parent = openElements.at(-1);
      if (parent) this.markError(parent);
      else this.#hasContentOutsideRoot = true;
    }
  }

  /** Is called at the first character of text that is not white space. `hasError` marks the remains of broken markup. */
  text(at: number, hasError: boolean): void {
    const element = this.#openElements.at(-1);
    if (element) this.checkText(element, at, hasError);
    else if (!hasError) this.#reportOutsideRoot({ start: at, end: at + 1 }, 'text stands outside the root element');
  }

  iriText(source: string, span: Span): void {
    this.expectsIriText = false;
    // Text that no end tag follows is either cut short or mixed with elements, so it is not one IRI.
    if (span.end === span.start || !source.startsWith('</', span.end)) return;
    const value = this.values.read(source, span, 'content');
    if (value) this.reportIriText(value, this.#openElements.at(-1)!);
  }

  /** `unfinished` names the comment, tag or other markup that the file ends in, if any. */
  finish(end: number, unfinished: string | undefined): void {
    const element = this.#hasContentOutsideRoot ? undefined : this.#openElements.at(-1);
    const inside = unfinished ?? (element && `the element ${quote(element.name)}`);
    const span = { start: end, end };
    if (inside) reportError(this.sink, span, `the file ends inside ${inside}`);
    else if (!this.hasRoot) reportError(this.sink, span, 'the file ends before its root element');
  }

  /** Is told of each piece of markup or text once it has been read. A comment or the like comes in several pieces. */
  afterPiece?(source: string, piece: Span, isInSection: boolean): void;

  /** Reports the IRIs in a start tag, and returns what must be remembered until its end tag. */
  protected abstract enterElement(source: string, tag: StartTag, parent: Element | undefined): Element;

  protected readPlainChildren?(source: string, at: number, parent: Element): number;

  protected reportEndTag?(element: Element, nameStart: number): void;

  protected abstract checkText(element: Element, at: number, hasError: boolean): void;

  protected abstract reportIriText(value: Value, element: Element): void;

  protected markError(element: Element): void {
    element.hasError = true;
  }

  #reportOutsideRoot(span: Span, message: string): void {
    if (!this.#hasContentOutsideRoot) reportError(this.sink, span, message);
    this.#hasContentOutsideRoot = true;
  }
}
