import type { Stats } from 'node:fs';
import type { Writable } from 'node:stream';
import { compressionOfName } from '../io/compression';
import { compressing, reasonNotToCompress, type CompressingOutput } from '../io/compression/compress';
import { statsOfInput, type InputFile } from '../io/input-file';
import { outputTo, outputToFile, type Output } from '../io/output';
import { fileBehind, isOpen, isSameRegularFile, statsOf } from '../io/paths';

/** Where `filter` puts the records. */
export interface Destinations {
  /** For the records without an error. It is left open. */
  readonly output: Writable;
  /** For the others: a file's path, which may end as a compressed file's does, or a stream, which is left open. */
  readonly rejects: string | Writable;
}

/** A file is compressed as its name says. It keeps its old content until the first write. */
export function openRejects(rejects: Destinations['rejects']): Output {
  if (typeof rejects !== 'string') return outputTo(rejects);
  const compression = compressionOfName(rejects);
  const reason = compression && reasonNotToCompress(compression);
  if (reason) throw new Error(`the rejects cannot be written, as ${reason}`);
  const file = outputToFile(rejects);
  if (!compression) return file;
  let compressor: CompressingOutput | undefined;
  return {
    write: (bytes) => (compressor ??= compressing(compression, file)).write(bytes),
    close: () => (compressor ?? file).close(),
  };
}

export function refuseOverwriting(
  inputFile: InputFile,
  { output, rejects }: Destinations,
  baseline: string | undefined,
): void {
  const input = statsOfInput(inputFile);
  const rejectedTo = statsOf(typeof rejects === 'string' ? rejects : fileBehind(rejects));
  if (isSameRegularFile(input, rejectedTo) || (!input && typeof rejects === 'string' && mayBeRead(rejectedTo))) {
    throw new Error('the rejects would overwrite the input; name another file');
  }
  if (isSameRegularFile(statsOf(baseline), rejectedTo)) throw new Error('the rejects would overwrite the baseline');
  if (isSameRegularFile(statsOf(fileBehind(output)), rejectedTo)) {
    throw new Error('the output and the rejects go to the same file');
  }
}

/** A stream that wraps another hides its file, but that file is open. Standard error is open for writing. */
function mayBeRead(file: Stats | undefined): boolean {
  return file !== undefined && file.size > 0 && isOpen(file) && !isSameRegularFile(file, statsOf(2));
}
