export type Chunks = AsyncIterable<Buffer>;

export const CHUNK_LENGTH = 512 * 1024;

/** How long to wait for a fuller head from a pipe that has already given a line. */
const MAX_WAIT_MS = 300;
/** A whole line from which the format can be told, so neither a comment nor a lone bracket. */
const LINE_WITH_DATA = /^(?:\xEF\xBB\xBF)?[ \t]*(?![#\xEF\s])..+\r?\n/m;

/** Gives the first `size` bytes, or fewer if the input is short or idle, and the whole input from its start. */
export async function peek(
  chunks: Chunks,
  size: number,
): Promise<[head: Buffer, whole: AsyncIterableIterator<Buffer>]> {
  const iterator = chunks[Symbol.asyncIterator]();
  const taken: Buffer[] = [];
  let length = 0;
  let next: Promise<IteratorResult<Buffer>> | undefined;
  let hasLine = false;
  while (length < size) {
    next = iterator.next();
    // An error is held back here. Whoever reads the whole input gets it after the bytes that came before it.
    const settled = length === 0 ? next : next.catch(() => undefined);
    const result: IteratorResult<Buffer> | undefined = await (hasLine ? unlessIdle(settled) : settled);
    if (!result || result.done) break;
    next = undefined;
    taken.push(result.value);
    length += result.value.length;
    hasLine ||=
      length < size && result.value.includes(10) && LINE_WITH_DATA.test(Buffer.concat(taken).toString('latin1'));
  }
  const whole: AsyncIterableIterator<Buffer> = {
    [Symbol.asyncIterator]: () => whole,
    next() {
      const value = taken.shift();
      if (value) return Promise.resolve({ value });
      const result = next ?? iterator.next();
      next = undefined;
      return result;
    },
    return() {
      release(iterator);
      return Promise.resolve({ done: true, value: undefined });
    },
  };
  return [Buffer.concat(taken, Math.min(length, size)), whole];
}

/** Ends an iterator without waiting, since it may itself be waiting on an idle pipe. */
export function release(iterator: AsyncIterator<unknown>): void {
  iterator.return?.().catch(() => undefined);
}

async function unlessIdle<T>(promise: Promise<T>): Promise<T | undefined> {
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise<undefined>((resolve) => (timer = setTimeout(() => resolve(undefined), MAX_WAIT_MS)));
  return Promise.race([promise, timeout]).finally(() => clearTimeout(timer));
}

/** Asks for each item while the one before it is in use. */
export async function* readAhead<T>(items: AsyncIterable<T>): AsyncGenerator<T> {
  const iterator = items[Symbol.asyncIterator]();
  try {
    for (let result = await iterator.next(); !result.done;) {
      const next = iterator.next();
      next.catch(() => undefined);
      yield result.value;
      result = await next;
    }
  } finally {
    release(iterator);
  }
}

export function* slices(bytes: Buffer, size: number): Generator<Buffer> {
  for (let start = 0; start < bytes.length; start += size) yield bytes.subarray(start, start + size);
}

/** Gives bytes that are in memory as a file would. */
export async function* chunksOf(bytes: Buffer): Chunks {
  yield* slices(bytes, CHUNK_LENGTH);
}
