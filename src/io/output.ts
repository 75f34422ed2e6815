import { closeSync, fstatSync, ftruncateSync, openSync, writeFileSync } from 'node:fs';
import type { Writable } from 'node:stream';
import { concerning } from './errors';
import { descriptorNamedBy, isSameRegularFile, statsOf, STDERR, STDOUT } from './paths';

/** Takes bytes no faster than it can pass them on. */
export interface Output {
  write(bytes: Buffer): Promise<void>;
  close(): Promise<void>;
}

/** Leaves the stream open, as it is the caller's. */
export function outputTo(stream: Writable): Output {
  const { fd } = stream as { fd?: unknown };
  // When standard output is a file, Node makes one system call for each write and ignores a short count,
  // so a full disk would lose the end of the last write without an error.
  if ((fd === STDOUT || fd === STDERR) && statsOf(fd)?.isFile() && isStandard(stream)) return outputToDescriptor(fd);
  // The error reaches the writer through the callback, and must not end the process as an event too.
  const ignore = (): void => undefined;
  stream.on('error', ignore);
  return {
    write: (bytes) =>
      new Promise((resolve, reject) => {
        if (bytes.length === 0) resolve();
        else stream.write(bytes, (error) => (error ? reject(stream.errored ?? error) : resolve()));
      }),
    close: async () => void stream.off('error', ignore),
  };
}

function isStandard(stream: Writable): boolean {
  return stream === process.stdout || stream === process.stderr;
}

function outputToDescriptor(descriptor: number): Output {
  return { write: async (bytes) => writeFileSync(descriptor, bytes), close: async () => undefined };
}

/** Replaces a file's content, but only at the first write, so that a job which cannot begin leaves it alone. */
export function outputToFile(path: string): Output {
  // A file that the shell has opened, as in "2>>log", is written where the shell left off and never emptied.
  const inherited = descriptorNamedBy(path) ?? (isSameRegularFile(statsOf(path), statsOf(STDERR)) ? STDERR : undefined);
  const isInherited = statsOf(inherited)?.isFile() === true;
  const descriptor = isInherited ? inherited! : concerning(path, () => openSync(path, 'a'));
  let hasOldContent = !isInherited && fstatSync(descriptor).isFile();
  return {
    write: async (bytes) =>
      concerning(path, () => {
        if (hasOldContent) ftruncateSync(descriptor);
        hasOldContent = false;
        writeFileSync(descriptor, bytes);
      }),
    close: async () => (isInherited ? undefined : closeSync(descriptor)),
  };
}
