import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Chunks } from './chunks';
import { chunksOfDescriptor } from './input-file';

/** What a stream gives beyond this many bytes is kept in a temporary file. */
const MAX_BYTES_IN_MEMORY = 16 * 2 ** 20;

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
    if (this.#descriptor !== undefined) yield* chunksOfDescriptor(this.#descriptor);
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
