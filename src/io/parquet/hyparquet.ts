// hyparquet comes only as ES modules. Node 20 cannot `require` those, and jest cannot `import()` them without a flag.
// So the build replaces this file by a CommonJS bundle of it, and no other file may load these packages.
/* eslint-disable @typescript-eslint/no-require-imports */
import type * as Main from 'hyparquet' with { 'resolution-mode': 'import' };
import type * as Codecs from 'hyparquet-compressors' with { 'resolution-mode': 'import' };
import type * as Column from 'hyparquet/src/column.js' with { 'resolution-mode': 'import' };
import type * as DataPage from 'hyparquet/src/datapage.js' with { 'resolution-mode': 'import' };
import type * as Delta from 'hyparquet/src/delta.js' with { 'resolution-mode': 'import' };
import type * as Encoding from 'hyparquet/src/encoding.js' with { 'resolution-mode': 'import' };
import type * as Snappy from 'hysnappy' with { 'resolution-mode': 'import' };
import type * as Thrift from 'hyparquet/src/thrift.js' with { 'resolution-mode': 'import' };

export type {
  ColumnMetaData,
  CompressionCodec,
  Compressors,
  DataReader,
  FileMetaData,
  PageHeader,
  RowGroup,
  SchemaTree,
} from 'hyparquet' with { 'resolution-mode': 'import' };

export const { parquetMetadata, parquetSchema } = require('hyparquet/src/metadata.js') as typeof Main;
export const { parquetHeader } = require('hyparquet/src/column.js') as typeof Column;
export const { decompressPage } = require('hyparquet/src/datapage.js') as typeof DataPage;
export const { deltaBinaryUnpack } = require('hyparquet/src/delta.js') as typeof Delta;
export const { readRleBitPackedHybrid } = require('hyparquet/src/encoding.js') as typeof Encoding;
export const { readVarInt } = require('hyparquet/src/thrift.js') as typeof Thrift;
export const { snappyUncompressor } = require('hysnappy') as typeof Snappy;
// The index of this package is avoided, since it fails to load where WebAssembly is disabled.
export const { decompressLz4, decompressLz4Raw } = require('hyparquet-compressors/src/lz4.js') as typeof Codecs;
