import type { Prefixes } from '../../formats/reader';
import { release, slices, type Chunks } from '../../io/chunks';
import { UTF8 } from '../../io/codecs';
import type { InputFile } from '../../io/input-files';
import type { SourceFile } from '../../io/source-file';
import type { Document } from '../../linter/document';
import type { WorkerPool } from '../workers/pool';
import { prefilterFor, type CleanRun, type Purpose } from './prefilter';

/** Below this, workers would take longer to start than they could save. */
const MIN_BYTES_FOR_WORKERS = 16 * 2 ** 20;
/** The statements that a chunk's edges cut must be parsed, so chunks are long. Longer ones only cost memory. */
const MAX_CHUNK_LENGTH = 512 * 1024;
/** A file's beginning goes straight to the reader, because the rest cannot be scanned without the prefixes that it declares. */
const PROLOGUE_LENGTH = 16 * 1024;
/** This thread works ahead of a slow worker by at most so many chunks. */
const MAX_QUEUE_LENGTH = 24;

/** The parts of a `FileContext` that are needed here. */
export interface OpenFile {
  readonly inputFile: InputFile;
  readonly source: SourceFile;
  readonly document: Document;
  readonly run: { readonly workers: () => WorkerPool | undefined };
}

export interface PrefilteredChunk {
  readonly bytes: Buffer;
  /** The runs hold only as long as these prefixes do. */
  readonly prefixes?: Prefixes | undefined;
  /** Absent while a worker is finding them. */
  cleanRuns?: readonly CleanRun[];
  done?: Promise<void>;
}

/**
 * A file's chunks in order, each with its clean lines marked by this thread or a worker. All other lines go to one
 * reader, which is why the findings cannot depend on the number of threads.
 */
export async function* prefiltered(
  { source, inputFile, document, run }: OpenFile,
  content: Chunks,
  reader: { readonly prefixes: Prefixes | undefined },
  purpose: Purpose,
): AsyncGenerator<PrefilteredChunk> {
  const prefilter = prefilterFor(document.settings, purpose);
  const chunks = content[Symbol.asyncIterator]();
  const queue: PrefilteredChunk[] = [];
  let bytesRead = 0;

  function scanned(bytes: Buffer): PrefilteredChunk {
    const { prefixes } = reader;
    return { bytes, prefixes, cleanRuns: source.codec === UTF8 ? (prefilter?.cleanRuns(bytes, prefixes) ?? []) : [] };
  }

  function handedOut(bytes: Buffer): PrefilteredChunk | undefined {
    const isLarge = Math.max(inputFile.stats?.size ?? 0, (bytesRead += bytes.length)) >= MIN_BYTES_FOR_WORKERS;
    // Decompressing bzip2 is slower than checking, and a worker would only take a core from it.
    if (!isLarge || !prefilter || source.codec !== UTF8 || source.compression === 'bzip2') return undefined;
    const chunk: PrefilteredChunk = { bytes, prefixes: reader.prefixes };
    chunk.done = run
      .workers()
      ?.findCleanRuns({ name: document.name, format: source.format, purpose, prefixes: chunk.prefixes }, bytes)
      ?.then((runs) => void (chunk.cleanRuns = runs ?? []));
    return chunk.done && chunk;
  }

  /** Gives the chunks that are ready, and waits for more while the queue is too long. */
  async function* drain(maxLength: number): AsyncGenerator<PrefilteredChunk> {
    for (let chunk; (chunk = queue[0]) && (chunk.cleanRuns || queue.length > maxLength); queue.shift()) {
      await chunk.done;
      yield chunk.prefixes === reader.prefixes ? chunk : scanned(chunk.bytes);
    }
  }

  try {
    for (let next = chunks.next(); ;) {
      // An error in reading is thrown only after the chunks before it have been given.
      const settled = next.catch(() => ({ done: true }) as const);
      // An idle pipe must not hold back what the workers have finished.
      const arrived = await (queue[0] ? Promise.race([settled, queue[0].done]) : settled);
      if (arrived?.done) {
        yield* drain(0);
        return void (await next);
      }
      if (arrived) next = chunks.next();
      // Without a handler, an error that comes while the chunks below are in use would end the process.
      next.catch(() => undefined);
      let unread = arrived?.value ?? Buffer.alloc(0);
      if (bytesRead === 0 && unread.length > PROLOGUE_LENGTH) {
        yield { bytes: unread.subarray(0, PROLOGUE_LENGTH) };
        unread = unread.subarray(PROLOGUE_LENGTH);
      }
      for (const bytes of slices(unread, MAX_CHUNK_LENGTH)) {
        queue.push(handedOut(bytes) ?? scanned(bytes));
        yield* drain(MAX_QUEUE_LENGTH);
      }
      yield* drain(MAX_QUEUE_LENGTH);
    }
  } finally {
    release(chunks);
  }
}
