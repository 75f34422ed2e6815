import type { Violation } from '../index';
import { visible } from '../util/describe';
import type { Span } from '../util/edits';
import { element } from './dom';

/** A span to underline, with its number in the list of violations. */
export interface Mark extends Span {
  readonly severity: Violation['severity'];
  readonly number: number;
}

/** Draws text with its marks underlined. A mark's number follows its end once, even if the text is drawn in pieces. */
export class MarkedText {
  readonly #unnumbered: Set<Mark>;

  /** `showPlain` prepares the text between the marks for display. */
  constructor(
    private readonly text: string,
    private readonly marks: readonly Mark[],
    private readonly showPlain: (text: string) => string = visible,
  ) {
    this.#unnumbered = new Set(marks);
  }

  /** Cuts the span wherever a mark begins or ends. */
  draw(span: Span): (Node | string)[] {
    const edges = this.marks.flatMap(({ start, end }) => [start, end]).filter((at) => at > span.start && at < span.end);
    const nodes: (Node | string)[] = [];
    let start = span.start;
    for (const end of new Set([span.start, ...edges.sort((a, b) => a - b), span.end])) {
      if (end > start) nodes.push(this.#stretch(start, end));
      nodes.push(...this.#numbersUpTo(end));
      start = end;
    }
    return nodes;
  }

  #stretch(start: number, end: number): Node | string {
    const text = this.text.slice(start, end);
    const covering = this.marks.filter((mark) => mark.start <= start && mark.end >= end);
    if (covering.length === 0) return this.showPlain(text);
    const isError = covering.some(({ severity }) => severity === 'error');
    return element('mark', { class: isError ? 'error' : 'warning' }, visible(text));
  }

  #numbersUpTo(end: number): HTMLElement[] {
    const ended = [...this.#unnumbered].filter((mark) => mark.end <= end);
    for (const mark of ended) this.#unnumbered.delete(mark);
    return ended.map(({ severity, number }) => element('sup', { class: severity, 'data-number': `${number}` }));
  }
}
