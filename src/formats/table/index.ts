import { Fields } from '../fields/fields';
import { afterLookingAhead, afterSampling } from '../fields/sampling';
import type { CreateReader, Reader, ReaderOptions, Sink } from '../reader';
import { Columns } from './columns';
import { detectDialect, type Dialect } from './dialect';
import { findHeading, noteHeading } from './header';
import { TableReader, type Layout } from './reader';
import type { Delimiter } from './rows';
import { startOfSssomRows } from './sssom-header';

export const createCsvReader: CreateReader = (sink, options) => createReader(',', sink, options);
export const createTsvReader: CreateReader = (sink, options) => createReader('\t', sink, options);

function createReader(expected: Delimiter, sink: Sink, options: ReaderOptions): Reader {
  return afterLookingAhead((text, isLast) => {
    const sssomStart = startOfSssomRows(text, isLast);
    const dialect = sssomStart === undefined ? undefined : detectDialect(text, isLast, expected, sssomStart ?? 0);
    if (dialect === undefined) return undefined;
    const fields = new Fields('column', sink, options);
    const layout = layoutOf(dialect, fields.wanted, sink);
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- it loads the YAML library, which other tables do without
    const sssom = sssomStart === null ? undefined : new (require('./sssom') as typeof import('./sssom')).Sssom(sink);
    const columns = new Columns(dialect, layout.names, fields, sssom);
    return afterSampling(fields, sink, (passSink) => {
      if (!fields.isSampling) sssom?.readHeader(text.slice(0, dialect.start));
      return new TableReader(layout, passSink, columns);
    });
  });
}

/** Finds the header, and tells the user of every guess that is not the usual one. */
function layoutOf(dialect: Dialect, wanted: readonly string[], sink: Sink): Layout {
  const { titles, header } = findHeading(dialect, wanted);
  const names = header?.cells ?? [];
  const isSpaced = names.length > 1 && names.slice(1).every(({ text, isQuoted }) => !isQuoted && text.startsWith(' '));
  if (dialect.rows.length > 0) {
    if (dialect.guess) sink.note(dialect.guess);
    if (isSpaced) sink.note('taking the space after each delimiter as part of the delimiter');
    noteHeading({ titles, header }, wanted, (message) => sink.note(message));
  }
  const dataStart = (header ?? titles.at(-1))?.end ?? dialect.start;
  return { scanner: dialect.scanner, rowsStart: dialect.start, dataStart, names, isSpaced };
}
