import { BASE, type RecordKind, type Sink } from '../reader';
import type { Kind, Token } from './token';

export const DIRECTIVES = new Set(['@prefix', '@base', '@version', 'PREFIX', 'BASE', 'VERSION']);

/** Cuts Turtle and TriG into statements, directives, and the openings and closings of graphs. */
export class TurtleRecords {
  #kind: RecordKind = 'data';
  #declares: string[] | undefined;
  #hasTokens = false;
  /** A graph that opens with `[] {` is one record, since a copy of its opening would begin another graph. */
  #isInAnonymousGraph = false;

  constructor(private readonly sink: Sink) {}

  /** Takes each token. It fits if the grammar accepts it, or if the reader recovers at it. */
  follow({ kind, start, end }: Token, text: string, previous: Kind, fits: boolean): void {
    if (kind === '}') {
      // The last statement of a graph needs no dot.
      if (fits && this.#hasTokens) this.#report(start, 'unfinished');
    } else if (kind === '{') {
      this.#isInAnonymousGraph ||= fits && previous === ']';
    } else if (kind === 'namespace') {
      if (previous === '@prefix' || previous === 'PREFIX') (this.#declares ??= []).push(text.slice(start, end));
    } else if (kind === 'invalid') {
      // Whatever follows a long string that is never closed may be its text.
      if (text.startsWith('"""', start) || text.startsWith("'''", start)) this.sink.record(start, 'rest');
    } else if (kind.length > 3 && DIRECTIVES.has(kind)) {
      // The comments before a directive stand apart, so that a bad byte in them does not take the directive along.
      if (fits) this.#report(start, this.#hasTokens ? 'unfinished' : 'declaration');
      if (fits) this.#kind = 'declaration';
      if (kind === '@base' || kind === 'BASE') (this.#declares ??= []).push(BASE);
    }
    this.#hasTokens = true;
  }

  /** Ends a record, whose last token is of this kind. */
  end(end: number, last: Kind): void {
    const endsAnonymousGraph = this.#isInAnonymousGraph && last === '}';
    if (endsAnonymousGraph) this.#isInAnonymousGraph = false;
    this.#report(end, last === '{' ? 'opening' : last === '}' && !endsAnonymousGraph ? 'closing' : this.#kind);
  }

  #report(end: number, kind: RecordKind): void {
    if (this.#isInAnonymousGraph) return;
    const closer = kind === 'opening' ? '}\n' : undefined;
    this.sink.record(end, kind, (this.#declares ?? closer) && { declares: this.#declares, closer });
    this.#kind = 'data';
    this.#declares = undefined;
    this.#hasTokens = false;
  }
}
