import { endOfMatch } from '../lines';
import { BASE, type RecordKind, type Sink } from '../reader';
import type { Kind, Token } from './token';

export const DIRECTIVES = new Set(['@prefix', '@base', '@version', 'PREFIX', 'BASE', 'VERSION']);

const PUNCTUATION = /[ \t]{0,100}[.;,]/y;

/** What the reader makes of a token: the grammar accepts it, or after an error the reader recovers at it or skips it. */
type Fit = 'accepted' | 'recovered' | 'skipped';

/** Cuts Turtle and TriG into statements, directives, and the openings and closings of graphs. */
export class TurtleRecords {
  #kind: RecordKind = 'data';
  #declares: string[] | undefined;
  #tokenCount = 0;
  #first: Kind | undefined;
  #isInGraph = false;
  /** A graph that opens with `[] {` is one record, since a copy of its opening would begin another graph. */
  #isInAnonymousGraph = false;

  constructor(
    private readonly sink: Sink,
    private readonly keepsRecords: boolean,
  ) {}

  follow({ kind, start, end }: Token, text: string, previous: Kind, fit: Fit): void {
    const fits = fit !== 'skipped';
    if (kind === '}' && fits) {
      // A brace amid a statement may be no graph's, as in `:s :p } .`, and then it is not known which graph goes on.
      const goesOn = fit === 'recovered' && endOfMatch(PUNCTUATION, text, end) > end;
      if (this.#isInGraph && goesOn) this.sink.record(start, 'rest');
      // The last statement of a graph needs no dot.
      if (this.#tokenCount > 0) this.#report(start, 'unfinished');
      this.#isInGraph = false;
    } else if (kind === '{' && fits) {
      // After nothing but a name, it is likelier that the graph before lacks its "}".
      const mayFollowName = this.#tokenCount <= (this.#first === 'GRAPH' ? 2 : 1);
      if (this.#isInGraph && !mayFollowName) this.sink.record(start, 'rest');
      this.#isInAnonymousGraph ||= this.keepsRecords && previous === ']';
      this.#isInGraph = true;
    } else if (kind === 'namespace') {
      if (previous === '@prefix' || previous === 'PREFIX') (this.#declares ??= []).push(text.slice(start, end));
    } else if (kind === 'invalid') {
      // Whatever follows a long string that is never closed may be its text.
      if (text.startsWith('"""', start) || text.startsWith("'''", start)) this.sink.record(start, 'rest');
    } else if (kind.length > 3 && DIRECTIVES.has(kind)) {
      // The comments before a directive stand apart, so that a bad byte in them does not take the directive along.
      if (fits) {
        this.#report(start, this.#tokenCount > 0 ? 'unfinished' : 'declaration');
        this.#kind = 'declaration';
      }
      if (kind === '@base' || kind === 'BASE') (this.#declares ??= []).push(BASE);
    }
    if (this.#tokenCount++ === 0) this.#first = kind;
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
    this.#tokenCount = 0;
  }
}
