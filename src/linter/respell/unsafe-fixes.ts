import type { Occurrence } from '../../formats/reader';
import { detached } from '../../util/strings';
import { isDeclaration, isWholeIri } from '../declarations';
import type { Document } from '../document';
import { FileLinter } from '../file-linter';
import type { Change, FixSettings } from '../fix';
import { Plan, PlanError } from './plan';
import { ReadBack, type Outcome } from './read-back';
import { hasIdentity } from './rewriter';
import type { DryRun } from './trial';

const MAX_RESPELT_IRIS = 5_000_000;

/**
 * Learns what the unsafe fixes make of valid IRIs. A fix depends on how and where an IRI is written, so the same IRI
 * might get one here and none there. What is learnt is therefore a plan, which every occurrence of the IRI follows.
 */
export class UnsafeFixes {
  readonly plan = new Plan((occurrence) => this.#tableFor(occurrence).get(occurrence.iri) ?? occurrence.iri);
  readonly #iris = new Map<string, string>();
  readonly #declarations = new Map<string, string>();
  /** The IRIs whose fix was learnt where they are abbreviated. It gives way, as only a full IRI is normalised. */
  readonly #abbreviated = new Set<string>();

  constructor(private readonly settings: FixSettings) {}

  /** Whether no valid IRI has a fix, so that there is nothing to try. */
  get isEmpty(): boolean {
    return this.#iris.size + this.#declarations.size === 0;
  }

  /** Fixes each occurrence of a document on its own, and reads what becomes of it. */
  survey(document: Document): DryRun {
    const linter = new FileLinter(document);
    const readBack = new ReadBack({ ...document, note: () => undefined }, (outcome) => this.#learn(outcome));
    let hasFixedDeclaration = false;
    return {
      document,
      passes: (occurrence) =>
        linter.isClean(occurrence) && (!hasFixedDeclaration || occurrence.iri === occurrence.text),
      add: (parsed) => {
        const changes: Change[] = linter.fix(parsed, this.settings).filter(({ edits }) => edits.length > 0);
        if (changes.length > 0) this.plan.edited.add(document.name);
        const fixed = new Set(changes.map(({ occurrence }) => occurrence));
        hasFixedDeclaration ||= changes.some(({ occurrence }) => occurrence && isDeclaration(occurrence));
        for (const occurrence of parsed.occurrences) {
          const mayChange = fixed.has(occurrence) || (hasFixedDeclaration && occurrence.iri !== occurrence.text);
          if (mayChange && hasIdentity(occurrence)) changes.push({ occurrence, edits: [], target: occurrence.iri });
        }
        readBack.add(parsed, changes);
      },
      end: () => void readBack.end(),
    };
  }

  #tableFor(occurrence: Occurrence): Map<string, string> {
    return isWholeIri(occurrence) ? this.#iris : this.#declarations;
  }

  #learn({ occurrence, iri: fixed, placeOf }: Outcome): void {
    const { iri, text } = occurrence;
    const table = this.#tableFor(occurrence);
    const known = table.get(iri);
    if (fixed === undefined || fixed === iri || (known !== undefined && iri !== text)) return;
    if (known === undefined || this.#abbreviated.delete(iri)) {
      if (table.size >= MAX_RESPELT_IRIS) throw new PlanError('more than 5,000,000 valid IRIs have an unsafe fix');
      const key = detached(iri);
      table.set(key, detached(fixed));
      if (iri !== text) this.#abbreviated.add(key);
    } else if (known !== fixed && isWholeIri(occurrence)) {
      this.plan.leave(iri, placeOf(), 'its fix here differs from its fix elsewhere');
    }
  }
}
