import type { FileContext } from '../engine/file-context';
import type { Piece } from '../engine/file-parser';
import { UTF8 } from '../io/codecs';
import { encoderOf } from '../io/source-file';
import type { Diagnostic } from '../linter/diagnostic';
import { FileLinter } from '../linter/file-linter';
import type { ParsedChunk } from '../linter/stream-parser';

/** How many records went where, headers and blank lines aside. */
export interface FilterCounts {
  passed: number;
  rejected: number;
}

/** The bytes for the two outputs, and the diagnostics that decided between them. */
export interface Sorted {
  readonly passed: Buffer[];
  readonly rejected: Buffer[];
  readonly diagnostics: Diagnostic[];
}

const nothingSorted = (): Sorted => ({ passed: [], rejected: [], diagnostics: [] });

/** Sorts a file's records into those with an error and the rest. A record may begin in one chunk and end in another. */
export class RecordSorter {
  /** Whether any record has been read. */
  hasBegun = false;
  readonly #encode: (text: string) => Buffer;
  readonly linter: FileLinter;
  #sorted = nothingSorted();
  /** The beginning of the record whose end has not come yet. */
  #unsorted: string;
  #hasError = false;
  /** UTF-16 cannot be read without its BOM, so both outputs get it. UTF-8's is part of the first record. */
  #sharedBom: string;

  constructor(
    private readonly context: FileContext,
    private readonly counts: FilterCounts,
  ) {
    const { source, document } = context;
    this.#encode = encoderOf(source);
    this.linter = new FileLinter(document);
    [this.#unsorted, this.#sharedBom] = source.codec === UTF8 ? [source.bom, ''] : ['', source.bom];
  }

  add(piece: Piece): void {
    if ('chunk' in piece) return this.#sort(piece);
    if (!this.context.countIfOwn(piece)) return;
    this.#sorted.passed.push(piece.bytes);
    this.counts.passed += piece.records;
  }

  end(): void {
    this.#put(this.#sorted.passed, this.#unsorted);
    this.#unsorted = '';
  }

  /** Rejects all that was read and not sorted, after an error that ends the reading. */
  rejectRest(unread: string): void {
    this.#put(this.#sorted.rejected, this.#unsorted + unread);
  }

  /** Gives what has been sorted since the last call. */
  take(): Sorted {
    const sorted = this.#sorted;
    this.#sorted = nothingSorted();
    return sorted;
  }

  #sort(parsed: ParsedChunk): void {
    const { chunk, records } = parsed;
    const diagnostics = this.context.lint(this.linter, parsed);
    const errors = diagnostics.filter(({ finding }) => finding.severity === 'error');
    let [passed, rejected] = [this.#sharedBom, this.#sharedBom];
    this.#sharedBom = '';
    let reached = chunk.start;
    let nextError = 0;
    for (const { end, kind } of records) {
      const isHeader = kind !== 'data';
      // An error at the very end of the file belongs to its last record.
      const reach = end === chunk.text.length ? Infinity : end;
      for (; nextError < errors.length && errors[nextError]!.start < reach; nextError++) this.#hasError = true;
      if (this.context.run.shard === undefined || this.context.ownsLine(chunk.placeOf(reached).line)) {
        const record = this.#unsorted + chunk.text.slice(reached, end);
        if (isHeader || this.#hasError) rejected += record;
        if (isHeader || !this.#hasError) passed += record;
        if (!isHeader && record.trim() !== '') this.counts[this.#hasError ? 'rejected' : 'passed']++;
      }
      [this.#unsorted, this.#hasError, reached] = ['', false, end];
    }
    this.#unsorted += chunk.text.slice(reached, chunk.end);
    this.#hasError ||= nextError < errors.length;
    this.hasBegun ||= records.length > 0;
    this.#put(this.#sorted.passed, passed);
    this.#put(this.#sorted.rejected, rejected);
    for (const diagnostic of diagnostics) this.#sorted.diagnostics.push(diagnostic);
  }

  #put(output: Buffer[], text: string): void {
    if (text !== '') output.push(this.#encode(text));
  }
}
