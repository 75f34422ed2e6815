import { FatalInputError, type Reader, type Sink } from '../reader';
import { DISCARDING_SINK } from '../sinks';
import type { Fields } from './fields';

/** In UTF-16 units: how much of a file's start is read to tell what its fields hold. */
export const MAX_SAMPLE_LENGTH = 2 ** 21;

/** A reader that consumes nothing until `choose` has seen enough of the beginning to say how to read. */
export function afterLookingAhead(choose: (text: string, isLast: boolean) => Reader | undefined): Reader {
  let reader: Reader | undefined;
  return { read: (text, isLast) => (reader ??= choose(text, isLast))?.read(text, isLast) ?? 0 };
}

/**
 * A reader that first runs over a sample, for `fields` to count, and then over the whole file. The sample ends at a
 * fixed length, not where a chunk does, so the result is the same however the input arrives.
 */
export function afterSampling(fields: Fields, sink: Sink, createPass: (sink: Sink) => Reader): Reader {
  return afterLookingAhead((head, isWholeFile) => {
    if (fields.isSampling) {
      const fits = head.length <= MAX_SAMPLE_LENGTH;
      if (fits && !isWholeFile) return undefined;
      try {
        createPass(DISCARDING_SINK).read(head.slice(0, MAX_SAMPLE_LENGTH), fits);
      } catch (error) {
        // The second pass meets the same error, after it has reported what comes before it.
        if (!(error instanceof FatalInputError)) throw error;
      }
      fields.decide(fits);
    }
    const pass = createPass(sink);
    return {
      read(text, isLast) {
        const consumed = pass.read(text, isLast);
        if (isLast) fields.finish();
        return consumed;
      },
    };
  });
}
