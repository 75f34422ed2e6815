import type { Shard } from '../config/options';
import type { OnNote } from '../formats/reader';
import type { Chunks } from '../io/chunks';
import { canWrite } from '../io/codecs';
import { pathInFolder, type InputFile } from '../io/input-file';
import { readNearbyFile } from '../io/nearby-file';
import { fileUrlOf } from '../io/paths';
import { textOf, type SourceFile } from '../io/source-file';
import { readTextFile } from '../io/text-file';
import type { Diagnostic } from '../linter/diagnostic';
import type { Document } from '../linter/document';
import { FileLinter } from '../linter/file-linter';
import type { LinterSettings } from '../linter/linter-settings';
import type { SharedState } from '../linter/shared-state';
import { countIris, StreamParser, type ParsedChunk } from '../linter/stream-parser';
import { Trust } from '../linter/trust';
import { isAscii } from '../syntax/charsets';
import type { Span } from '../util/edits';
import { FileParser, parseTable } from './file-parser';
import type { FileShare } from './file-share';
import type { SkippedLines } from './scanner/skipper';
import type { TermFilter } from './scanner/terms';

/** What a file gets from the `Runner`, on the main thread or on a worker. */
export interface RunnerHooks {
  readonly state: SharedState;
  /** Whether the run does only a share of its job. */
  readonly isShard?: boolean;
  /** Set if the run is one shard of a job, and this file is its only one, so that the shards share its lines. */
  readonly shard?: Shard | undefined;
  readonly note: OnNote;
  readonly onProgress?: (bytes: number) => void;
  /** Is called once, unless the file is passed over. */
  readonly countFile: () => void;
  readonly countIris: (count: number) => void;
  /** Counts the diagnostics that belong in the report, and gives them. */
  readonly accept: (diagnostics: Diagnostic[]) => Diagnostic[];
}

/** One open file with its settings. */
export class FileContext {
  readonly document: Document;
  #share: FileShare | undefined;

  constructor(
    readonly inputFile: InputFile,
    readonly source: SourceFile,
    settings: LinterSettings,
    readonly run: RunnerHooks,
  ) {
    this.document = {
      name: inputFile.name,
      settings,
      url: inputFile.path === undefined ? undefined : fileUrlOf(inputFile.path),
      run: run.state,
      trust: new Trust(inputFile, source, settings.given, inputFile.isFromFolder ? pathInFolder(inputFile) : ''),
      encodingName: () => source.codec.name,
      canWrite: (text) => isAscii(text) || canWrite(source.codec, text),
      savedAs: { encoding: source.codec.name, hasBom: source.bom !== '' },
      readFile: readTextFile,
      readNearbyFile: (reference) => readNearbyFile(inputFile, reference),
      note: run.note,
    };
  }

  /** The same open file, for a reader that needs other options. */
  withDocument(document: Document): FileContext {
    return Object.assign(new FileContext(this.inputFile, this.source, document.settings, this.run), { document });
  }

  /** Limits all that follows to the lines of one shard. Returns false if the file cannot be cut into shares. */
  limitTo(shard: Shard): boolean {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- most runs have no shards
    const { FileShare } = require('./file-share') as typeof import('./file-share');
    this.#share = FileShare.of(this.inputFile, this.source, shard);
    return this.#share !== undefined;
  }

  /** Whether a line is this run's to report, rather than another shard's. */
  ownsLine(line: number): boolean {
    return this.#share?.hasLine(line) ?? true;
  }

  /** The file's bytes, in which the lines of other shards may be empty or missing. They can be read once. */
  content(): Chunks {
    return this.#share?.select(this.source.bytes) ?? this.source.bytes;
  }

  /** The parts of the file that the scanner does not skip. The lines in between go to `onSkipped`. */
  async *parse(filter: TermFilter, onSkipped?: (skipped: SkippedLines) => void): AsyncGenerator<ParsedChunk> {
    const parser = new FileParser(this, filter);
    for await (const pieces of parser.parse(this.content())) {
      for (const piece of pieces) {
        if ('chunk' in piece) yield piece;
        else onSkipped?.(piece);
      }
    }
  }

  /** The whole file, with a place for every IRI. */
  parseAll(): AsyncIterable<ParsedChunk> {
    const { document, source } = this;
    if (source.table) return parseTable(document, source.table);
    return new StreamParser(document).parse(textOf(source, this.content()));
  }

  /** The diagnostics of the file, or of the text that it becomes, chunk by chunk. */
  async *check(chunks?: AsyncIterable<ParsedChunk>): AsyncGenerator<Diagnostic[], void> {
    const linter = new FileLinter(this.document);
    chunks ??= this.parse(linter, (skipped) => this.countIfOwn(skipped));
    for await (const parsed of chunks) {
      const diagnostics = this.lint(linter, parsed);
      if (diagnostics.length > 0) yield diagnostics;
    }
  }

  /** Counts the IRIs of skipped lines in the run's summary. It returns false if they are another shard's. */
  countIfOwn({ firstLine, iris }: SkippedLines): boolean {
    if (this.ownsLine(firstLine)) this.run.countIris(iris);
    return this.ownsLine(firstLine);
  }

  /** Lints one chunk, and counts its IRIs and findings in the run's summary. */
  lint(linter: FileLinter, parsed: ParsedChunk): Diagnostic[] {
    const own = this.ownPartOf(parsed);
    this.run.countIris(countIris(own));
    return this.run.accept(linter.lint(own).filter(({ finding }) => this.ownsLine(finding.line)));
  }

  /** Leaves out what stands on the lines of other shards, but for comments, which may silence our lines. */
  ownPartOf(parsed: ParsedChunk): ParsedChunk {
    if (!this.#share) return parsed;
    const isOwn = ({ start }: Span): boolean => this.ownsLine(parsed.chunk.placeOf(start).line);
    return { ...parsed, occurrences: parsed.occurrences.filter(isOwn), parseErrors: parsed.parseErrors.filter(isOwn) };
  }
}
