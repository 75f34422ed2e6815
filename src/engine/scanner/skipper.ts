import type { InputFormat } from '../../formats';
import { slices } from '../../io/chunks';
import type { Place } from '../../linter/diagnostic';
import { readerOptionsOf, type Document } from '../../linter/document';
import type { ParsedChunk, StreamParser } from '../../linter/stream-parser';
import { LIST, MAX_INPUT_LENGTH, NQUADS, NTRIPLES, TRIG, TURTLE } from './protocol';
import { Scanner } from './scanner';
import { ScannedTerms, type TermFilter } from './terms';

/** Whole lines that the scanner has skipped, and that were therefore not parsed. */
export interface SkippedLines {
  readonly bytes: Buffer;
  readonly firstLine: number;
  readonly iris: number;
  readonly records: number;
}

const SYNTAXES: Partial<Record<InputFormat, number>> = {
  list: LIST,
  ntriples: NTRIPLES,
  nquads: NQUADS,
  turtle: TURTLE,
  trig: TRIG,
};

/** Skipping fewer bytes than this saves less time than it takes to interrupt the reader. */
const MIN_WORTHWHILE_LENGTH = 512;
const LINE_FEED = 10;
/** The last character of a statement or a graph. */
const STATEMENT_ENDS = [...'.}'].map((each) => each.charCodeAt(0));

/** Lets the scanner and the reader take turns on one file. The scanner gets the turn wherever a statement may begin. */
export class Skipper {
  readonly #terms: ScannedTerms;
  readonly #scanner: Scanner | undefined;
  /** How far the reader goes past the place where the scanner stopped. It doubles while the scanner achieves little. */
  #lead = 0;
  #mustReset = true;

  private constructor(
    private readonly syntax: number,
    document: Document,
    private readonly parser: StreamParser,
    private readonly filter: TermFilter,
  ) {
    const placeOf = (): Place => {
      const { line, column } = this.#scanner!.placeOfTerm;
      return { file: document.name, line: parser.line + line, column };
    };
    this.#terms = new ScannedTerms(syntax, readerOptionsOf(document), filter, placeOf);
    this.#scanner = Scanner.open(this.#terms);
  }

  /** Gives `undefined` if the scanner does not know the format, or cannot run here. */
  static open(document: Document, parser: StreamParser, filter: TermFilter): Skipper | undefined {
    const syntax = SYNTAXES[document.settings.format];
    const skipper = syntax === undefined ? undefined : new Skipper(syntax, document, parser, filter);
    return skipper && skipper.#scanner ? skipper : undefined;
  }

  close(): void {
    this.#scanner!.close();
  }

  /** Gives the pieces of a chunk of UTF-8 in order. `parse` hands bytes to the reader. */
  *piecesOf(chunk: Buffer, parse: (bytes: Buffer) => Iterable<ParsedChunk>): Generator<ParsedChunk | SkippedLines> {
    const [scanner, parser] = [this.#scanner!, this.parser];
    for (const bytes of slices(chunk, MAX_INPUT_LENGTH)) {
      let isValid: boolean | undefined;
      for (let at = 0; at < bytes.length;) {
        let stop = at;
        if (parser.isBetweenRecords && !this.filter.isPaused?.() && (isValid ??= scanner.load(bytes, at))) {
          if (this.#mustReset) scanner.reset(!this.filter.seesRepeats);
          this.#mustReset = false;
          this.#terms.statement.abandon();
          const { end, stoppedAt, lines, iris, records } = scanner.scan(at, this.syntax, parser.isInGroup);
          if (end > at) yield { bytes: bytes.subarray(at, end), firstLine: parser.line, iris, records };
          parser.skipLines(lines);
          if (end - at >= MIN_WORTHWHILE_LENGTH) this.#lead = 0;
          [at, stop] = [end, stoppedAt];
        }
        const end = this.#probableStatementEnd(bytes, stop + this.#lead);
        for (const parsed of parse(bytes.subarray(at, end))) yield this.#noteDeclarations(parsed);
        this.#lead = Math.min(2 * this.#lead + 1, MAX_INPUT_LENGTH);
        at = end;
      }
    }
  }

  #noteDeclarations(parsed: ParsedChunk): ParsedChunk {
    for (const occurrence of parsed.occurrences) if (this.#terms.declare(occurrence)) this.#mustReset = true;
    return parsed;
  }

  /** If the guess is wrong, as inside a long string, the reader says so and gets more. */
  #probableStatementEnd(bytes: Buffer, from: number): number {
    const hasOneALine = this.syntax !== TURTLE && this.syntax !== TRIG;
    for (let feed = bytes.indexOf(LINE_FEED, from); feed >= 0; feed = bytes.indexOf(LINE_FEED, feed + 1)) {
      let last = feed - 1;
      while (bytes[last]! <= 32 && bytes[last] !== LINE_FEED) last--;
      if (hasOneALine || STATEMENT_ENDS.includes(bytes[last]!)) return feed + 1;
    }
    return bytes.length;
  }
}
