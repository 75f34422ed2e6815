import { release, type Chunks } from './chunks';

/** A file is read at most this often in a row: to find its format, on trial, to look for fixes, and to be checked. */
const MAX_CURSORS = 5;

/** One reading of the bytes from their start. */
interface Cursor {
  readonly chunks: AsyncIterator<Buffer>;
  /** The latest chunk, and its position. */
  chunk: Buffer;
  start: number;
}

/**
 * Gives any range of bytes that can only be read from their start, such as those of a compressed archive. Going back
 * begins another reading, and each is kept for later ranges. So reading every member twice costs two passes in all.
 */
export class SeekableBytes {
  readonly #cursors: Cursor[] = [];
  /** Requests take turns, since a reader that was abandoned may still be waiting for a chunk. */
  #turn: Promise<unknown> = Promise.resolve();
  #failure: { readonly error: unknown } | undefined;
  #isClosed = false;

  constructor(private readonly open: () => Chunks) {}

  /** The bytes from `start` up to `end`, or fewer if they end before that. */
  async *range(start: number, end: number): Chunks {
    try {
      for (let position = start; position < end;) {
        const next = this.#turn.then(() => this.#bytesFrom(position));
        this.#turn = next.catch(() => undefined);
        const bytes = (await next)?.subarray(0, end - position);
        if (!bytes) return;
        position += bytes.length;
        yield bytes;
      }
    } finally {
      if (this.#isClosed) this.close();
    }
  }

  /** Frees the files and decompressors. A range can still be read after this, and then frees its own. */
  close(): void {
    this.#isClosed = true;
    this.#turn = this.#turn.then(() => this.#cursors.splice(0).forEach(({ chunks }) => release(chunks)));
  }

  async #bytesFrom(position: number): Promise<Buffer | undefined> {
    const cursor = this.#cursorBefore(position);
    try {
      while (position >= cursor.start + cursor.chunk.length) {
        const next = await cursor.chunks.next();
        if (next.done) return undefined;
        cursor.start += cursor.chunk.length;
        cursor.chunk = next.value;
      }
    } catch (error) {
      this.#cursors.splice(this.#cursors.indexOf(cursor), 1);
      // Every reading meets the same damage. It is one error, so that it is reported once.
      throw (this.#failure ??= { error }).error;
    }
    return cursor.chunk.subarray(position - cursor.start);
  }

  /** The nearest one that has not passed the position. */
  #cursorBefore(position: number): Cursor {
    const cursors = this.#cursors.sort((a, b) => b.start - a.start);
    const nearest = cursors.find(({ start }) => start <= position);
    if (nearest) return nearest;
    if (cursors.length === MAX_CURSORS) release(cursors.pop()!.chunks);
    cursors.push({ chunks: this.open()[Symbol.asyncIterator](), chunk: Buffer.alloc(0), start: 0 });
    return cursors.at(-1)!;
  }
}
