/** An RDF/JS stream, which need not be iterable: https://rdf.js.org/stream-spec/#stream-interface */
export interface EventStream<Item> {
  read(): Item | null;
  on(event: 'readable' | 'end' | 'error', listener: (error?: unknown) => void): unknown;
}

export type Source<Item> = AsyncIterable<Item> | Iterable<Item> | EventStream<Item>;

/**
 * Gives a function that starts to read the source. A stream's errors are caught from now on, since a parser may fail
 * before the first item is asked for, and an error event that has no listener ends the process.
 */
export function prepareToRead<Item>(source: Source<Item>): () => AsyncIterable<Item> | Iterable<Item> {
  let failure: { readonly error: unknown } | undefined;
  (source as Partial<EventStream<Item>> | undefined)?.on?.('error', (error) => (failure ??= { error }));
  return () => {
    if (failure) throw failure.error;
    return Symbol.asyncIterator in source || Symbol.iterator in source ? source : pull(source);
  };
}

/** Reads an item only when one is asked for, so that the stream keeps its own backpressure. */
async function* pull<Item>(stream: EventStream<Item>): AsyncGenerator<Item> {
  let outcome: { readonly error: unknown } | 'ended' | undefined;
  let wake: (() => void) | undefined;
  const settle = (how: typeof outcome): void => {
    outcome ??= how;
    wake?.();
  };
  stream.on('readable', () => wake?.());
  stream.on('end', () => settle('ended'));
  stream.on('error', (error) => settle({ error }));
  for (;;) {
    // Made before reading, since a read may itself set off an event.
    const nextEvent = new Promise<void>((resolve) => (wake = resolve));
    const item = stream.read();
    if (item) yield item;
    else if (outcome === undefined) await nextEvent;
    else if (outcome === 'ended') return;
    else throw outcome.error;
  }
}
