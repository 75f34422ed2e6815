// https://parquet.apache.org/docs/file-format/
import { FatalInputError } from '../../formats/reader';
import type { StoredCell, StoredTable } from '../../formats/table/stored-table';
import { quote } from '../../util/describe';
import { cutOff, damaged } from '../compression/errors';
import type { RandomAccess } from '../random-access';
import { ColumnReader, type Held } from './column-reader';
import { parquetMetadata, parquetSchema, type FileMetaData, type RowGroup } from './hyparquet';
import { leavesOf, type Leaf } from './schema';

const MAX_METADATA_LENGTH = 64 * 2 ** 20;
/** The length of the metadata and the letters "PAR1" end the file. */
const TRAILER_LENGTH = 8;
/** In UTF-16 units, with one more for each row and each value. */
const BATCH_LENGTH = 32 * 1024;

/** Reads the schema. The rows are read when they are asked for. */
export function openParquet(file: RandomAccess): StoredTable {
  try {
    const metadata = readMetadata(file);
    const schema = leavesOf(parquetSchema(metadata));
    return {
      schema,
      async *cells(fields) {
        if (fields.length === 0) return;
        try {
          for (const batch of batchesOf(file, metadata.row_groups, schema, fields)) {
            yield batch;
            await new Promise(setImmediate);
          }
        } catch (error) {
          throw explained(error);
        }
      },
    };
  } catch (error) {
    throw explained(error);
  }
}

/** What the library throws on bad bytes, such as an index out of range, would tell the user nothing. */
function explained(error: unknown): unknown {
  return error instanceof FatalInputError || (error as NodeJS.ErrnoException).syscall ? error : damaged('Parquet');
}

function readMetadata(file: RandomAccess): FileMetaData {
  const trailer = file.read(Math.max(0, file.size - TRAILER_LENGTH), TRAILER_LENGTH);
  const magic = trailer.toString('latin1', 4);
  if (magic === 'PARE') throw new FatalInputError('this Parquet file is encrypted; decrypt it first');
  if (magic !== 'PAR1') throw cutOff('Parquet');
  const length = trailer.readUInt32LE() + TRAILER_LENGTH;
  if (length > file.size) throw damaged('Parquet');
  if (length > MAX_METADATA_LENGTH) {
    throw new FatalInputError(`its metadata is longer than ${MAX_METADATA_LENGTH / 2 ** 20} MB; split this file`);
  }
  return parquetMetadata(file.read(file.size - length, length));
}

function* batchesOf(
  file: RandomAccess,
  groups: readonly RowGroup[],
  schema: readonly Leaf[],
  fields: readonly number[],
): Generator<StoredCell[]> {
  let number = 0;
  for (const group of groups) {
    const held: Held = { pageBytes: 0, batchLength: 0 };
    const readers = fields.map((index) => {
      const { meta_data: chunk, crypto_metadata: encryption, file_path: path } = group.columns[index]!;
      const leaf = schema[index]!;
      if (encryption) throw new FatalInputError(`the column ${quote(leaf.name)} is encrypted; decrypt it first`);
      if (path) throw new FatalInputError('this file only describes other Parquet files; name those');
      return new ColumnReader(file, chunk!, leaf, index, held);
    });
    for (const last = number + Number(group.num_rows); number < last;) {
      const batch: StoredCell[] = [];
      for (held.batchLength = 0; held.batchLength < BATCH_LENGTH && number < last; held.batchLength++) {
        number++;
        for (const reader of readers) reader.readRow(number, batch);
      }
      yield batch;
    }
  }
}
