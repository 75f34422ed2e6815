import { FatalInputError, MAX_RECORD_LENGTH } from '../../formats/reader';
import { MAX_CELLS } from '../../formats/table/rows';
import type { StoredCell } from '../../formats/table/stored-table';
import { plural } from '../../util/describe';
import { damaged } from '../compression/errors';
import type { RandomAccess } from '../random-access';
import { parquetHeader, type ColumnMetaData, type PageHeader } from './hyparquet';
import { readDataPage, readDictionary, readerOf, verifyChecksum, type DataPage } from './pages';
import type { Leaf } from './schema';

/** The most that is held of a row group: of each column that is read, its dictionary and one page. */
const MAX_PAGES_LENGTH = 512 * 2 ** 20;
/** About what an entry takes besides its bytes, since a few bytes of a page can stand for any number of entries. */
const BYTES_PER_ENTRY = 16;
/** A page's header does not state its length. Nearly all are shorter than this, but one may hold long values. */
const USUAL_HEADER_LENGTH = 1024;
const MAX_HEADER_LENGTH = 16 * 2 ** 20;

const NO_PAGE: DataPage = {
  count: 0,
  repetitions: new Uint16Array(),
  definitions: new Uint16Array(),
  nextValue: () => '',
};

/** What the readers of one row group hold together. */
export interface Held {
  pageBytes: number;
  /** In UTF-16 units. A batch ends with a row, so only a long row makes it long. */
  batchLength: number;
}

/** Reads one field of a row group, row by row and a page at a time. */
export class ColumnReader {
  #position: number;
  /** The entries in the pages that are still to come. */
  #remaining: number;
  #dictionary: readonly string[] = [];
  #page = NO_PAGE;
  #pageBytes = 0;
  #entry = 0;

  constructor(
    private readonly file: RandomAccess,
    private readonly chunk: ColumnMetaData,
    private readonly leaf: Leaf,
    private readonly index: number,
    private readonly held: Held,
  ) {
    // Some writers put 0 for a page that is absent.
    const offsets = [chunk.dictionary_page_offset, chunk.data_page_offset].map(Number).filter((offset) => offset > 0);
    this.#position = Math.min(...offsets);
    this.#remaining = Number(chunk.num_values);
  }

  /** Adds the values of the next row, which has this number, to a batch. */
  readRow(row: number, cells: StoredCell[]): void {
    const { leaf, index, held } = this;
    if (!this.#hasEntry()) throw damaged('Parquet', 'a column has too few values');
    do {
      const { definitions, nextValue } = this.#page;
      const entry = this.#entry++;
      if (leaf.maxDefinition > 0 && definitions[entry] !== leaf.maxDefinition) continue;
      const text = nextValue();
      if (text !== '') cells.push({ row, index, text });
      if ((held.batchLength += text.length + 1) > MAX_RECORD_LENGTH || cells.length > MAX_CELLS) {
        const limits = `${MAX_RECORD_LENGTH / 2 ** 20} MB of text or ${plural(MAX_CELLS, 'value')}`;
        throw new FatalInputError(`a row has more than ${limits}; choose fewer columns with --column`);
      }
    } while (leaf.maxRepetition > 0 && this.#hasEntry() && this.#page.repetitions[this.#entry]! > 0);
  }

  #hasEntry(): boolean {
    while (this.#entry === this.#page.count && this.#remaining > 0) this.#readPage();
    return this.#entry < this.#page.count;
  }

  #readPage(): void {
    const { chunk, leaf, held } = this;
    const header = this.#readHeader();
    const { compressed_page_size: storedSize, uncompressed_page_size: size, type } = header;
    const count = (header.data_page_header ?? header.data_page_header_v2 ?? header.dictionary_page_header)?.num_values;
    const isPlausible = storedSize >= 0 && this.#position + storedSize <= this.file.size && size >= 0 && count! >= 0;
    if (!isPlausible) throw damaged('Parquet', 'a page has a wrong header');
    const bytes = Math.max(size, storedSize) + count! * BYTES_PER_ENTRY;
    if ((held.pageBytes += bytes - this.#pageBytes) > MAX_PAGES_LENGTH) {
      const advice = 'choose fewer columns with --column, or write smaller row groups';
      throw new FatalInputError(`a row group needs more than ${MAX_PAGES_LENGTH / 2 ** 20} MB at once; ${advice}`);
    }
    [this.#page, this.#entry, this.#pageBytes] = [NO_PAGE, 0, 0];
    const stored = this.file.read(this.#position, storedSize);
    this.#position += storedSize;
    verifyChecksum(header, stored);
    if (type === 'DICTIONARY_PAGE') {
      this.#dictionary = readDictionary(header, stored, chunk.codec);
    } else {
      this.#page = readDataPage(header, stored, chunk.codec, leaf, this.#dictionary);
      this.#pageBytes = bytes;
      this.#remaining -= count!;
    }
  }

  #readHeader(): PageHeader {
    for (let length = USUAL_HEADER_LENGTH; ; length *= 4) {
      const reader = readerOf(this.file.read(this.#position, length));
      try {
        const header = parquetHeader(reader);
        this.#position += reader.offset;
        return header;
      } catch (error) {
        if (length >= MAX_HEADER_LENGTH || reader.view.byteLength < length) throw error;
      }
    }
  }
}
