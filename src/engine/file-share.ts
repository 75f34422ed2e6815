import type { Shard } from '../config/options';
import type { InputFormat } from '../formats';
import { MAX_SAMPLE_LENGTH } from '../formats/fields/sampling';
import type { Chunks } from '../io/chunks';
import { isUtf16 } from '../io/codecs';
import type { InputFile } from '../io/input-files';
import type { SourceFile } from '../io/source-file';

const LINE_FEED = 10;
const CARRIAGE_RETURN = 13;
const SUPPRESSION = 'iri-lint-';

/**
 * The formats in which every line break ends a record, with how many bytes of the start each shard must read. The keys
 * of JSON Lines are chosen from a sample, and all shards must choose alike. A cell of a table may span lines.
 */
const SHARED_HEAD_LENGTHS: Partial<Record<InputFormat, number>> = {
  list: 0,
  ntriples: 0,
  nquads: 0,
  jsonl: 4 * MAX_SAMPLE_LENGTH,
};

/** The lines of a file that belong to one shard: those that begin in its equal share of the bytes. */
export class FileShare {
  /** The numbers of the first line of the share and of the first line after it, once they have been reached. */
  readonly #boundaryLines: number[] = [];

  private constructor(
    private readonly boundaries: readonly [start: number, end: number],
    private readonly headLength: number,
  ) {}

  /** Returns `undefined` if the file cannot be cut into shares. */
  static of({ stats }: InputFile, source: SourceFile, { index, count }: Shard): FileShare | undefined {
    const headLength = SHARED_HEAD_LENGTHS[source.format];
    if (!stats || headLength === undefined || source.compression || isUtf16(source.codec)) return undefined;
    const boundary = (each: number): number => (each < count ? Math.floor((stats.size * each) / count) : Infinity);
    return new FileShare([boundary(index), boundary(index + 1)], headLength);
  }

  hasLine(line: number): boolean {
    const [first = Infinity, after = Infinity] = this.#boundaryLines;
    return line >= first && line < after;
  }

  /** The file up to the end of the share. Earlier lines are emptied, not dropped, so that line numbers stay true. */
  async *select(chunks: Chunks): Chunks {
    const reached = this.#boundaryLines;
    let position = 0;
    let line = 1;
    let previousByte = LINE_FEED;
    for await (let rest of chunks) {
      while (rest.length > 0) {
        const nextBoundary = (): number => this.boundaries[reached.length] ?? Infinity;
        while (previousByte === LINE_FEED && position >= nextBoundary()) reached.push(line);
        if (reached.length === 2 && position >= this.headLength && previousByte === LINE_FEED) return;
        const stop = reached.length === 2 ? this.headLength : nextBoundary();
        const lineFeed = rest.indexOf(LINE_FEED, Math.min(rest.length, Math.max(0, stop - 1 - position)));
        const piece = rest.subarray(0, lineFeed + 1 || rest.length);
        const breaks = countLineBreaks(piece);
        yield reached.length === 0 && position >= this.headLength ? emptied(piece, breaks) : piece;
        line += breaks - (previousByte === CARRIAGE_RETURN && piece[0] === LINE_FEED ? 1 : 0);
        previousByte = piece.at(-1)!;
        position += piece.length;
        rest = rest.subarray(piece.length);
      }
    }
  }
}

function countLineBreaks(bytes: Buffer): number {
  const text = bytes.toString('latin1');
  let count = 0;
  for (let at = 0; (at = text.indexOf('\n', at) + 1) > 0;) count++;
  for (let at = 0; (at = text.indexOf('\r', at) + 1) > 0;) if (text[at] !== '\n') count++;
  return count;
}

/** Empties the whole lines of a piece, but for suppression comments, which also hold for later shares. */
function emptied(piece: Buffer, breaks: number): Buffer {
  const start = piece.indexOf(LINE_FEED) + 1;
  const end = piece.lastIndexOf(LINE_FEED) + 1;
  const [before, lines, after] = [piece.subarray(0, start), piece.subarray(start, end), piece.subarray(end)];
  const blank = lines.includes(SUPPRESSION)
    ? lines.toString('latin1').replace(/[^\r\n]+/g, (line) => (line.includes(SUPPRESSION) ? line : ' '))
    : '\n'.repeat(breaks - countLineBreaks(before) - countLineBreaks(after));
  return Buffer.concat([before, Buffer.from(blank, 'latin1'), after]);
}
