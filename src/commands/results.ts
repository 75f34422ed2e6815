import type { Runner } from '../engine/runner';
import type { Diagnostic, Finding, Summary } from '../linter/diagnostic';

/** The work is done as this is iterated, once. The summary grows meanwhile, and is whole at the end. */
export interface Results<Item, Counts = unknown> extends AsyncIterable<Item> {
  readonly summary: Readonly<Summary & Counts>;
  /** @internal The command reads the configuration's own settings, such as `exitZero`, from here. */
  readonly runner: Runner;
  /** @internal The same items in batches, which spares an `await` for each. Findings come with their diagnostics. */
  readonly batches: AsyncIterable<readonly Detailed<Item>[]>;
}

type Detailed<Item> = Item extends Finding ? Diagnostic : Item;

export function resultsOf<Item, Counts>(
  runner: Runner,
  summary: Summary & Counts,
  batches: AsyncIterable<readonly Detailed<Item>[]>,
  itemOf: (detailed: Detailed<Item>) => Item,
): Results<Item, Counts> {
  return {
    summary,
    runner,
    batches,
    async *[Symbol.asyncIterator]() {
      for await (const batch of batches) for (const each of batch) yield itemOf(each);
    },
  };
}

export function findingsOf<Counts>(
  runner: Runner,
  summary: Summary & Counts,
  batches: AsyncIterable<readonly Diagnostic[]>,
): Results<Finding, Counts> {
  return resultsOf<Finding, Counts>(runner, summary, batches, ({ finding }) => finding);
}
