import type { Excerpt, Finding, Summary } from '../linter/diagnostic';
import { formatCount, visible } from '../util/describe';
import { longest, widthOf, wrap } from './layout';
import { markedLine, fixedLine } from './marked-line';
import { paletteOf, type Palette } from './palette';
import type { ReportOptions } from './reporter';
import type { Group } from './tally';
import { fixKind, remarksOf } from './wording';

const MIN_PROSE_WIDTH = 30;

/** Draws the pieces that the reports for a terminal share, each as lines. A gutter is the blank left of the bar. */
export class Renderer {
  readonly paint: Palette;
  readonly width: number;

  constructor({ colour, width }: ReportOptions) {
    this.paint = paletteOf(colour);
    this.width = width;
  }

  headline({ severity, code, message }: Pick<Finding, 'severity' | 'code' | 'message'>): string {
    return `${this.paint[severity](`${severity}[${code}]`)}: ${this.paint.strong(visible(message))}`;
  }

  /** The line of source behind its label, and carets under the mark. */
  snippet(label: string, excerpt: Excerpt, severity: Finding['severity']): string[] {
    const { gutter, [severity]: mark } = this.paint;
    const { before, marked, after } = markedLine(excerpt, this.width - `${label} | `.length);
    const carets = '^'.repeat(Math.max(1, widthOf(marked)));
    return [
      `${gutter(`${label} |`)} ${before}${mark(marked)}${after}`,
      `${gutter(`${' '.repeat(label.length)} |`)} ${' '.repeat(widthOf(before))}${mark(carets)}`,
    ];
  }

  /** The IRI as its fix would leave it, if it has one. */
  fixHelp(gutter: string, { iri, fix }: Pick<Finding, 'iri' | 'fix'>): string[] {
    if (iri === null || !fix) return [];
    const kind = `(${fixKind(fix)})`;
    const { before, marked, after } = fixedLine(iri, fix, this.width - `${gutter} = help: write  ${kind}`.length);
    return [
      `${this.#noteLead(gutter, 'help')}write ${before}${this.paint.good(marked)}${after} ${this.paint.faint(kind)}`,
    ];
  }

  /** One line, however long: a break could bring users' text to the start of a line. */
  note(gutter: string, text: string): string {
    return this.#noteLead(gutter, 'note') + text;
  }

  advice(gutter: string, prose: string): string[] {
    return this.hanging(this.#noteLead(gutter, 'help'), `${gutter} = help: `.length, prose);
  }

  /** Our own prose, wrapped to the right of a lead that takes `indent` columns. */
  hanging(lead: string, indent: number, prose: string): string[] {
    return wrap(prose, Math.max(MIN_PROSE_WIDTH, this.width - indent)).map(
      (line, index) => (index === 0 ? lead : ' '.repeat(indent)) + line,
    );
  }

  /** Gives a function that draws a group's count, severity, code and remark in columns that fit all these groups. */
  countRows(groups: readonly Group[], remarkOn: (group: Group) => string): (group: Group) => string {
    const countWidth = longest(groups.map(({ count }) => formatCount(count)));
    const codeWidth = longest(groups.map(({ code }) => code));
    return (group) => {
      const { count, severity, code } = group;
      const remark = remarkOn(group);
      const row = `${formatCount(count).padStart(countWidth)}  ${this.severity(severity)}  ${this.paint.strong(code)}`;
      return remark === '' ? row : `${row}${' '.repeat(codeWidth - code.length)}  ${this.paint.faint(remark)}`;
    };
  }

  /** Padded, for a table. */
  severity(severity: Finding['severity']): string {
    return this.paint[severity](severity.padEnd('warning'.length));
  }

  summary(summary: Summary): string[] {
    return remarksOf(summary).map(({ tone, text }) => (tone === 'plain' ? text : this.paint[tone](text)));
  }

  #noteLead(gutter: string, label: string): string {
    return `${gutter} ${this.paint.gutter('=')} ${this.paint.strong(`${label}:`)} `;
  }
}
