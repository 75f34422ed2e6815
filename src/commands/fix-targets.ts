import type { Writable } from 'node:stream';
import type { FileContext } from '../engine/file-context';
import { uncompressedName } from '../formats/detect/names';
import { AtomicWrite, PartlyWrittenError } from '../io/atomic-write';
import { isUtf16, UTF8 } from '../io/codecs';
import { compressing, reasonNotToCompress } from '../io/compression/compress';
import { reasonOf } from '../io/errors';
import { outputTo, type Output } from '../io/output';
import { posixPath, realPath } from '../io/paths';
import { encoderOf, reasonNotToEncode, textOf } from '../io/source-file';
import { LintError } from '../linter/errors';
import { revisionOf, type Change, type Revision } from '../linter/fix';
import { StreamParser, type ParsedChunk } from '../linter/stream-parser';
import { applyEdits } from '../util/edits';
import { Patch } from './patch';

/** Where a file's revisions go. `abandon` is called in the end, whether or not `close` was. */
interface FixTarget {
  write(revision: Revision, fixedText: string): Promise<void>;
  close(): Promise<void>;
  abandon?(): void;
}

/** Why the file cannot be written back in the form in which it is stored, if that is so. */
export function reasonNotToWrite({ inputFile, source }: FileContext): string | undefined {
  if (inputFile.archive !== undefined && !source.table) return 'an archive is only read, not written; unpack it first';
  return reasonNotToEncode(source) ?? (source.compression && reasonNotToCompress(source.compression));
}

/** Writes the whole file in the encoding and compression that it had, to a stream or else in its own place. */
function contentTarget({ inputFile, source, document }: FileContext, stream: Output | undefined): FixTarget {
  const encode = encoderOf(source);
  const replacement = stream ? undefined : new AtomicWrite(inputFile.path!);
  const stored = stream ?? replacement!;
  const compressor = source.compression && compressing(source.compression, stored);
  const output = compressor ?? stored;
  let { bom } = source;
  return {
    write(_, text) {
      const bytes = encode(bom + text);
      bom = '';
      return output.write(bytes);
    },
    async close() {
      if (source.hasTrailingBytes()) throw new Error('the bytes after the compressed data would be lost');
      await output.close();
      if (source.compression === 'bgzf') document.note('its BGZF blocks have moved, so build any index of it again');
    },
    abandon() {
      compressor?.abandon();
      replacement?.discard();
    },
  };
}

/** Writes a patch that `git apply` takes. */
function patchTarget({ inputFile, source, document }: FileContext, output: Output): FixTarget {
  let path = inputFile.stats ? posixPath(process.cwd(), realPath(inputFile.path!)) : inputFile.name;
  if (source.compression || inputFile.archive !== undefined) {
    path = uncompressedName(path);
    document.note('the patch is for the unpacked file');
  }
  // Git takes UTF-16 for binary.
  const isRecoded = isUtf16(source.codec);
  if (isRecoded) document.note('the patch is for a copy of the file in UTF-8');
  const encode = isRecoded ? UTF8.encode! : encoderOf(source);
  const patch = new Patch(path);
  patch.add({ text: source.bom, edits: [] });
  return {
    write: (revision) => output.write(encode(patch.add(revision))),
    close: () => output.write(encode(patch.end())),
  };
}

/** Where a command puts what it changes. */
export interface Destination {
  /** Writes a patch to `output`, and changes no file. */
  readonly diff?: boolean;
  /** For the patch, and for the new content of an input that is not a regular file. It is left open. */
  readonly output?: Writable;
}

/**
 * Writes a file with its changes, and returns how many IRIs they changed. If `follow` is given, it must read all
 * of the new text, which is written as it does so. What it yields is passed on.
 */
export async function* writeChanges<T>(
  context: FileContext,
  changesIn: (parsed: ParsedChunk) => Change[],
  { diff = false, output }: Destination,
  follow?: (texts: AsyncIterable<string>) => AsyncIterable<T>,
): AsyncGenerator<T, number> {
  const isInPlace = !context.inputFile.isStream && !diff;
  if (!isInPlace && !output) throw new Error('there is no output stream for the result');
  const stream = isInPlace ? undefined : outputTo(output!);
  let target: FixTarget | undefined;
  let count = 0;

  async function* newTexts(to: FixTarget): AsyncGenerator<string> {
    for await (const parsed of new StreamParser(context.document).parse(textOf(context.source))) {
      const revision = revisionOf(parsed.chunk, changesIn(parsed));
      const text = applyEdits(revision.text, revision.edits);
      count += revision.fixedCount;
      await to.write(revision, text);
      yield text;
    }
  }

  try {
    target = diff ? patchTarget(context, stream!) : contentTarget(context, stream);
    if (follow) yield* follow(newTexts(target));
    else for await (const text of newTexts(target)) void text;
    await target.close();
  } catch (error) {
    if (!isInPlace || error instanceof LintError || error instanceof PartlyWrittenError) throw error;
    throw new Error(`left as it was: ${reasonOf(error)}`, { cause: error });
  } finally {
    target?.abandon?.();
    await stream?.close();
  }
  return count;
}
