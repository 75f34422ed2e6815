import { Ladder, ladderKey } from '../../iri/ladder';
import { shown } from '../../syntax/password';
import { split } from '../../syntax/split';
import { plural, visible } from '../../util/describe';
import { detached } from '../../util/strings';
import type { Place } from '../diagnostic';
import type { SharedState } from '../shared-state';
import type { LinterRule } from './rule';

const MAX_SPELLINGS = 5_000_000;

interface Spelling extends Place {
  readonly iri: string;
}

interface Spellings {
  /** The first spelling of each resource, by its key on the comparison ladder. */
  readonly first: Map<string, Spelling>;
  /** Every spelling so far, since each is compared only at its first use. */
  readonly seen: Set<string>;
}

const spellingsByRun = new WeakMap<SharedState, Spellings>();

/** Two IRIs in a run are equal on the comparison ladder, but RDF takes them for two resources. */
export const inconsistentSpelling: LinterRule = {
  code: 'INCONSISTENT_SPELLING',
  remembers: 'run',
  create({ run, ruleSettings, placeOf }) {
    if (!spellingsByRun.has(run)) spellingsByRun.set(run, { first: new Map(), seen: new Set() });
    const { first, seen } = spellingsByRun.get(run)!;
    return (occurrence) => {
      if (occurrence.role !== 'term' || seen.has(occurrence.iri)) return undefined;
      if (seen.size >= MAX_SPELLINGS) {
        throw new Error(`INCONSISTENT_SPELLING can compare at most ${plural(MAX_SPELLINGS, 'distinct IRI')}`);
      }
      const iri = detached(occurrence.iri);
      seen.add(iri);
      const key = ladderKey(split(iri), Ladder.SCHEME, ruleSettings);
      const earlier = first.get(key);
      if (!earlier) {
        const { file, line, column } = placeOf(occurrence);
        first.set(key === iri ? iri : detached(key), { iri, file, line, column });
        return undefined;
      }
      const { iri: other, ...related } = earlier;
      const message = visible(
        `the same resource is spelt ${shown(other)} at ${related.file}:${related.line}:${related.column}`,
      );
      return { message, related };
    };
  },
};
