// What a user would write to check the same fields of a table or of JSON Lines: `node peers.cjs csv|jsonl|parquet FILE`.
const { createReadStream } = require('node:fs');
const { createInterface } = require('node:readline');

const [format, path] = process.argv.slice(2);
const open = () => createReadStream(path, 'utf8');

function check({ id, parent }) {
  if (!URL.canParse(id) || !URL.canParse(parent)) process.exitCode = 1;
}

/** It reads only the column of addresses, a row group at a time, and builds no rows. */
async function checkParquet() {
  const { asyncBufferFromFile, parquetMetadataAsync, parquetRead } = await import('hyparquet');
  const { compressors } = await import('hyparquet-compressors');
  const file = await asyncBufferFromFile(path);
  const metadata = await parquetMetadataAsync(file);
  function onChunk({ columnData }) {
    for (const url of columnData) if (!URL.canParse(url)) console.log(url);
  }
  let rowStart = 0;
  for (const group of metadata.row_groups) {
    const rowEnd = rowStart + Number(group.num_rows);
    await parquetRead({ file, metadata, compressors, columns: ['url'], rowStart, rowEnd, onChunk });
    rowStart = rowEnd;
  }
}

if (format === 'parquet') {
  void checkParquet();
} else if (format === 'csv') {
  require('papaparse').parse(open(), { header: true, skipEmptyLines: true, chunk: ({ data }) => data.forEach(check) });
} else {
  createInterface({ input: open() }).on('line', (line) => check(JSON.parse(line)));
}
