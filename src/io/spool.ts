import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Chunks } from './chunks';

/** What a stream gives beyond this many bytes is kept in a temporary file. */
const MAX_BYTES_IN_MEMORY = 16 * 2 ** 20;
const CHUNK_LENGTH = 512 * 1024;

/** Keeps all of a stream, so that it can be read more than once. */
export class Spool {
  readonly #head: Buffer[] = [];
  #descriptor: number | undefined;
  #filling: Promise<void> | undefined;

  constructor(private readonly openStream: () => Chunks) {}

  /** Waits for the end of the stream. If that fails, so does every reading. */
  async *open(): Chunks {
    await (this.#filling ??= this.#fill());
    yield* this.#head;
    for (let position = 0; this.#descriptor !== undefined;) {
      const buffer = Buffer.allocUnsafeSlow(CHUNK_LENGTH);
      const length = readSync(this.#descriptor, buffer, 0, buffer.length, position);
      if (length === 0) return;
      position += length;
      yield buffer.subarray(0, length);
      await new Promise(setImmediate);
    }
  }

  close(): void {
    if (this.#descriptor !== undefined) closeSync(this.#descriptor);
    this.#descriptor = undefined;
  }

  async #fill(): Promise<void> {
    let length = 0;
    for await (const chunk of this.openStream()) {
      length += chunk.length;
      if (length <= MAX_BYTES_IN_MEMORY) this.#head.push(chunk);
      else writeFileSync((this.#descriptor ??= openNamelessFile()), chunk);
    }
  }
}

/** The file loses its name at once, so nothing is left behind however the process ends. */
function openNamelessFile(): number {
  const folder = mkdtempSync(join(tmpdir(), 'iri-lint-'));
  try {
    return openSync(join(folder, 'input'), 'wx+', 0o600);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
