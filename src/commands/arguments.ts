import { Stream } from 'node:stream';
import type { Input, NamedStream } from '../io/input-files';
import { satisfying } from '../util/option-checks';

const isWritable = (value: unknown): boolean => typeof (value as { write?: unknown } | null)?.write === 'function';

export const aStream = satisfying('a writable stream', isWritable);
export const aPathOrStream = satisfying(
  'a path or a writable stream',
  (value) => typeof value === 'string' || isWritable(value),
);

/** A stream that fails before its turn would end the process. With a listener, it fails when it is used instead. */
export function holdErrors(stream: unknown): void {
  if (stream instanceof Stream && stream.listenerCount('error') === 0) stream.on('error', () => undefined);
}

/** @throws TypeError for anything that is no path or stream. */
export function checkedInputs(inputs: Input | readonly Input[]): Input[] {
  const all = [inputs].flat();
  for (const input of all) {
    if (typeof input === 'string') continue;
    const named = input as Partial<NamedStream> | null;
    const isNamed = typeof named?.name === 'string' && named.stream !== undefined;
    if (!isNamed && !(Symbol.asyncIterator in Object(input)))
      throw new TypeError('expected a path, a stream, or { name, stream }');
    holdErrors(isNamed ? named.stream : input);
  }
  return all;
}
