// The XML files inside a workbook, which ECMA-376 calls its parts.
import { detached } from '../../util/strings';
import { FatalInputError, MAX_RECORD_LENGTH, type Reader, type Sink } from '../reader';
import { DISCARDING_SINK } from '../sinks';
import { createXmlReader } from '../xml';
import { XmlDocument, type OpenElement } from '../xml/document';
import type { StartTag } from '../xml/tag';
import type { Value, Values } from '../xml/values';

/** Gives an attribute of the element by its local name. */
export type Attributes = (name: string) => string | undefined;

/** Hears of a part's elements by their local names, since the two editions of the format differ in their namespaces. */
export interface PartHandler {
  /** Returns true to be given the element's text. */
  open(name: string, attribute: Attributes, parent: string | undefined): boolean | void;
  text?(text: string, name: string): void;
  close?(name: string): void;
}

export function damagedWorkbook(detail: string): FatalInputError {
  return new FatalInputError(`the workbook is damaged (${detail})`);
}

interface Element extends OpenElement {
  readonly local: string;
}

class PartDocument extends XmlDocument<Element> {
  constructor(
    sink: Sink,
    values: Values,
    private readonly handler: PartHandler,
  ) {
    super(sink, values);
  }

  override closeElement(): void {
    const name = this.currentName!;
    super.closeElement();
    this.handler.close?.(name.slice(name.indexOf(':') + 1));
  }

  protected enterElement(source: string, tag: StartTag, parent: Element | undefined): Element {
    const { name, local } = tag.qualifiedName;
    const attribute: Attributes = (wanted) => {
      const found = tag.attributes.find(({ qualifiedName: each }) => each.local === wanted && !each.isDeclaration);
      return found && this.values.read(source, found.value, 'attribute')?.whole;
    };
    this.expectsIriText = this.handler.open(local, attribute, parent?.local) === true;
    if (tag.isEmpty) this.handler.close?.(local);
    return { name, local, base: undefined, namespaceMark: this.namespaces.mark, hasError: false };
  }

  protected checkText(): void {
    // Only the text that the handler asks for matters.
  }

  protected reportIriText({ whole }: Value, { local }: Element): void {
    this.handler.text?.(whole, local);
  }
}

/** Feeds a part's text, cut anywhere, to a handler. It throws at the first fault in the XML. */
export class PartReader {
  readonly #reader: Reader;
  #pending = '';
  #awaitedLength = 0;

  constructor(path: string, handler: PartHandler) {
    const parseError = (): never => {
      throw damagedWorkbook(`${path} is not well-formed XML`);
    };
    this.#reader = createXmlReader(
      { ...DISCARDING_SINK, parseError },
      (sink, values) => new PartDocument(sink, values, handler),
    );
  }

  push(text: string, isLast = false): void {
    this.#pending += text;
    // A long text is looked at again only when it has doubled, so that the time stays linear.
    if (this.#pending.length < this.#awaitedLength && !isLast) return;
    this.#pending = this.#pending.slice(this.#reader.read(this.#pending, isLast));
    if (this.#pending.length > MAX_RECORD_LENGTH) {
      throw new FatalInputError(`a cell or tag is longer than ${MAX_RECORD_LENGTH / 2 ** 20} MB`);
    }
    this.#awaitedLength = Math.min(2 * this.#pending.length, MAX_RECORD_LENGTH + 1);
  }
}

/** Undoes the escapes such as `_x000D_` that stand for what XML cannot hold (ECMA-376 part 1, §22.9.2.19). */
export function unescapedString(text: string): string {
  const plain = text.includes('_x')
    ? text.replace(/_x([\dA-Fa-f]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text;
  return plain.toWellFormed();
}

/** Whether an element holds a string's text or a run of it. A phonetic reading is left out. */
export const isRunOfText = (name: string, parent: string | undefined): boolean => name === 't' && parent !== 'rPh';

/** Collects the strings that cells refer to by number. */
export function sharedStringsHandler(strings: string[]): PartHandler {
  let runs = '';
  return {
    open: (name, _, parent) => isRunOfText(name, parent),
    text: (text) => void (runs += text),
    close(name) {
      if (name !== 'si') return;
      strings.push(detached(unescapedString(runs)));
      runs = '';
    },
  };
}
