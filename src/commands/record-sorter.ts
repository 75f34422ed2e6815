import type { FileContext } from '../engine/file-context';
import type { Piece } from '../engine/file-parser';
import type { TermFilter } from '../engine/scanner/terms';
import { FORMATS } from '../formats';
import { MAX_RECORD_LENGTH } from '../formats/reader';
import { isUtf16, UTF8 } from '../io/codecs';
import { encoderOf } from '../io/source-file';
import type { Diagnostic } from '../linter/diagnostic';
import { FileLinter } from '../linter/file-linter';
import { needsUtf8 } from '../linter/profile';
import type { ParsedChunk } from '../linter/stream-parser';
import { Part } from './filter-part';
import { RecordCutter, type WholeRecord } from './record-cutter';
import { RejectedDeclarations } from './rejected-declarations';
import { SharedLabels } from './shared-labels';

/** How many records went where, headers and blank lines aside. */
export interface FilterCounts {
  passed: number;
  rejected: number;
  /** Set if an output could not be written, so that it lacks some of the records that are counted. */
  hasFailedWrite?: boolean;
}

/** The bytes for the two outputs, and the diagnostics that decided between them. */
export interface Sorted {
  readonly passed: Buffer[];
  readonly rejected: Buffer[];
  readonly diagnostics: Diagnostic[];
}

/** How long a chain of JSON-LD terms, each defined by a later one, is followed before the whole document is rejected. */
const MAX_ROUNDS = 20;

/** Sorts a file's records into those with an error and the rest, and gives each part what surrounds its records. */
export class RecordSorter {
  /** Whether the outputs are due to be written. Until then, the file may still be refused as a whole. */
  hasBegun = false;
  /** The scanner's lines all pass, so it must wait while a record without an error may have to be rejected. */
  readonly termFilter: TermFilter;
  readonly #linter: FileLinter;
  readonly #cutter = new RecordCutter();
  readonly #declarations: RejectedDeclarations;
  readonly #labels: SharedLabels;
  readonly #passed: Part;
  readonly #rejected: Part;
  readonly #writesUtf16: boolean;
  readonly #diagnostics: Diagnostic[] = [];
  /** UTF-8's BOM is part of the first record. */
  #bom = '';
  #separator = '';
  #hasFrame = false;
  #group: 'passed' | 'rejected' | undefined;
  #rejectsRest = false;

  constructor(
    private readonly context: FileContext,
    private readonly counts: FilterCounts,
  ) {
    const { source, document } = context;
    const isRecoded = source.codec !== UTF8 && needsUtf8(document.settings);
    const encode = isRecoded ? UTF8.encode! : encoderOf(source);
    this.#writesUtf16 = isUtf16(source.codec) && !isRecoded;
    [this.#passed, this.#rejected] = [new Part(encode), new Part(encode)];
    this.#declarations = new RejectedDeclarations(source.format);
    this.#labels = new SharedLabels(source.format);
    const { passes, passesAnyEnding } = (this.#linter = new FileLinter(document));
    const isPaused = (): boolean => this.#rejectsRest || this.#group === 'rejected' || this.#declarations.size > 0;
    this.termFilter = { passes, passesAnyEnding, isPaused };
    // UTF-16 cannot be read without its BOM, so both outputs get it.
    if (this.#writesUtf16) for (const part of [this.#passed, this.#rejected]) part.write(source.bom);
    else if (document.settings.given.profile !== 'loader') this.#bom = source.bom;
    else if (isRecoded) document.note(`written as UTF-8, since strict parsers refuse ${source.codec.name}`);
  }

  add(piece: Piece): void {
    if ('chunk' in piece) return this.#sortChunk(piece);
    if (!this.context.countIfOwn(piece)) return;
    this.#passed.writeBytes(piece.bytes);
    this.counts.passed += piece.records;
  }

  /** Sorts what follows the last record, which is the whole document if that has no parts. */
  end(): void {
    const tail = this.#cutter.finish({ end: 0, kind: 'data' });
    const isBlank = tail.text.trim() === '';
    if (this.#hasFrame && this.#passed.isHolding) {
      this.#sort(tail);
    } else if (this.#rejectsRest || (tail.hasError && !isBlank)) {
      this.#rejectTail(tail.text);
    } else {
      this.#passed.write(this.#bom + tail.text);
      if (this.#hasFrame) this.#rejected.write(this.#bom + tail.text);
    }
    this.#close(isBlank && !this.#rejectsRest);
  }

  /** Rejects all that was read and not sorted, after an error that ends the reading. */
  rejectRest(unread: string): void {
    this.#rejectTail(this.#cutter.finish({ end: 0, kind: 'data' }).text + unread);
    this.#close(false);
  }

  /** Gives what has been sorted since the last call. */
  take(): Sorted {
    const diagnostics = this.#diagnostics.splice(0);
    if (!this.hasBegun) return { passed: [], rejected: [], diagnostics };
    const sorted = { passed: this.#passed.take(), rejected: this.#rejected.take(), diagnostics };
    for (const part of ['passed', 'rejected'] as const) {
      for (const bytes of sorted[part]) {
        // Without its zero bytes, UTF-16 spells the labels that are in ASCII as UTF-8 does.
        this.#labels.add(part, this.#writesUtf16 ? Buffer.from(bytes.filter(Boolean)) : bytes);
      }
    }
    if (this.#labels.note !== undefined) this.context.document.note(this.#labels.note);
    return sorted;
  }

  #sortChunk(parsed: ParsedChunk): void {
    const { chunk } = parsed;
    const { run, source } = this.context;
    const diagnostics = this.context.lint(this.#linter, parsed);
    for (const diagnostic of diagnostics) this.#diagnostics.push(diagnostic);
    const errors = diagnostics.filter(({ finding }) => finding.severity === 'error');
    const mayReject = errors.length > 0 || this.#cutter.hasError || this.#declarations.size > 0;
    const records = this.#cutter.cut(parsed, errors, mayReject && FORMATS[source.format].hasBase === true);
    if (mayReject && source.format === 'jsonld') this.#lookAhead(records);
    let start = chunk.start;
    for (const record of records) {
      if (run.shard === undefined || this.context.ownsLine(chunk.placeOf(start).line)) this.#sort(record);
      else [this.#bom, this.hasBegun] = ['', true];
      start = record.end;
    }
    if (this.#cutter.pendingLength > MAX_RECORD_LENGTH) {
      this.#beginRest(`a record is longer than ${MAX_RECORD_LENGTH / 2 ** 20} MB`);
    }
    if (this.#rejectsRest) this.#rejected.write(this.#withBom(this.#cutter.takeText()));
  }

  /** JSON-LD comes in one chunk. A context holds wherever it stands, and its terms may be defined in any order. */
  #lookAhead(records: readonly WholeRecord[]): void {
    const declarations = records.filter(({ declares }) => declares);
    let [size, rounds] = [-1, 0];
    for (; size < this.#declarations.size && rounds < MAX_ROUNDS; rounds++) {
      size = this.#declarations.size;
      for (const each of declarations) if (this.#isBad(each)) this.#declarations.declare(each.declares!, true);
    }
    if (rounds === MAX_ROUNDS || records.some((each) => each.kind === 'frame' && this.#isBad(each))) {
      this.#beginRest('what surrounds the records has an error');
    }
  }

  #isBad({ hasError, text, uses }: WholeRecord): boolean {
    return hasError || this.#declarations.areUsedBy(text, uses);
  }

  #sort(record: WholeRecord): void {
    const { kind, declares, closer, standIn } = record;
    const [passed, rejected] = [this.#passed, this.#rejected];
    const isBad = this.#group === 'rejected' || this.#isBad(record);
    if (declares) this.#declarations.declare(declares, isBad);
    if (standIn !== undefined) {
      for (const part of [passed, rejected]) part.hold(standIn);
      this.#hasFrame = true;
    }
    if (kind === 'rest') this.#beginRest('it is not clear where the records end after an error');
    else if (kind === 'frame' && isBad) this.#beginRest('what surrounds the records has an error');

    const isData = (kind === 'data' || kind === 'unfinished') && record.text.trim() !== '';
    if (isData && !this.#rejectsRest) this.counts[isBad ? 'rejected' : 'passed']++;
    const text = this.#withBom(record.text);
    if (this.#rejectsRest) {
      rejected.write(text);
    } else if (kind === 'frame') {
      for (const part of [passed, rejected]) {
        part.endList();
        part.share(text);
        if (closer === undefined) continue;
        part.write('');
        part.closer = closer;
      }
      this.#separator = '';
    } else if (kind === 'separator') {
      this.#separator = text;
    } else if (kind === 'opening') {
      this.#open(text, closer!, isBad);
    } else if (kind === 'closing') {
      this.#closeGroup(text, isBad);
    } else if (kind === 'header' || kind === 'declaration') {
      for (const part of kind === 'header' || !isBad ? [passed, rejected] : [rejected]) {
        part.share(part.separated(this.#separator, text));
      }
    } else {
      const part = isBad ? rejected : passed;
      part.write(isData ? part.separated(this.#separator, text) : text);
    }
    this.hasBegun ||= !passed.isHolding || !rejected.isHolding;
  }

  /** The rejects get a graph only if they get one of its records, since a file may have millions of graphs. */
  #open(text: string, closer: string, isBad: boolean): void {
    if (this.#group === 'passed') this.#passed.close();
    this.#group = isBad ? 'rejected' : 'passed';
    if (!isBad) this.#rejected.hold('', closer);
    if (!isBad) this.#rejected.share(text);
    const part = isBad ? this.#rejected : this.#passed;
    part.write(text);
    part.closer = closer;
  }

  #closeGroup(text: string, isBad: boolean): void {
    if (this.#group === undefined) {
      this.context.document.note('a "}" closes no graph, so the statements before it may have passed outside theirs');
    }
    if (isBad || this.#group === undefined) this.#rejected.write('');
    if (this.#group === 'passed') this.#passed.close(isBad ? undefined : text);
    this.#rejected.close(text);
    this.#group = undefined;
  }

  /** All that is left counts as one record. */
  #beginRest(reason: string): void {
    if (this.#rejectsRest) return;
    this.#rejectsRest = this.hasBegun = true;
    this.counts.rejected++;
    this.context.document.note(`the rest of the file is rejected, as ${reason}`);
    this.#rejected.share(this.#rejected.separated(this.#separator, ''));
  }

  #rejectTail(text: string): void {
    if (!this.#rejectsRest && text.trim() !== '') this.counts.rejected++;
    const separated = this.#rejectsRest ? text : this.#rejected.separated(this.#separator, text);
    this.#rejected.write(this.#withBom(separated));
  }

  /** The rejects are left open after broken text, where only a person can tell what is missing. */
  #close(closesRejects: boolean): void {
    this.#passed.close();
    if (closesRejects || this.#rejected.isHolding) this.#rejected.close();
    this.hasBegun = true;
  }

  #withBom(text: string): string {
    if (text === '') return text;
    const bom = this.#bom;
    this.#bom = '';
    return bom + text;
  }
}
