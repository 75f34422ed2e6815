import type { Occurrence } from '../../formats/reader';
import { detached } from '../../util/strings';
import { isDeclaration } from '../declarations';
import type { Place } from '../diagnostic';
import type { Document } from '../document';
import type { ParsedChunk } from '../stream-parser';
import type { Plan } from './plan';
import { ReadBack, type Outcome } from './read-back';
import { hasIdentity, Rewriter, type RewriterOptions } from './rewriter';

/** A reading of one document that writes nothing. It is given each chunk once, in order. */
export interface DryRun {
  /** The document as its reader must be given it. */
  readonly document: Document;
  /** Whether an occurrence is of no interest, so that its statement need not be parsed. */
  readonly passes: (occurrence: Occurrence) => boolean;
  add(parsed: ParsedChunk): void;
  end(): void;
}

const MISREAD = 'the new IRI would not be read as it is meant at this place';

/** Rewrites one document as a plan says, reads the result, and tells the plan what went wrong. */
export class Trial implements DryRun {
  readonly document: Document;
  readonly passes: DryRun['passes'];
  readonly #rewriter: Rewriter;
  readonly #readBack: ReadBack;
  readonly #declarationsToKeep = new Set<string>();
  readonly #misread = new Map<string, Place>();
  #hasSideEffect = false;

  constructor(
    private readonly plan: Plan,
    document: Document,
    options: RewriterOptions,
  ) {
    this.#rewriter = new Rewriter(plan, document, options);
    this.document = this.#rewriter.document;
    this.passes = this.#rewriter.leaves;
    this.#readBack = new ReadBack(this.#rewriter.rewritten, (outcome) => this.#judge(outcome));
  }

  add(parsed: ParsedChunk): void {
    const changes = this.#rewriter.changesIn(parsed);
    if (changes.some(({ edits }) => edits.length > 0)) this.plan.edited.add(this.document.name);
    this.#readBack.add(parsed, changes);
  }

  /** One failure may be the cause of others, so the mildest remedy is tried first, and the next round shows what is left. */
  end(): void {
    const { plan, document } = this;
    const isSound = this.#readBack.end() && !this.#hasSideEffect;
    for (const iri of this.#declarationsToKeep) plan.keepDeclaration(iri, document);
    if (this.#declarationsToKeep.size > 0 || (isSound && this.#misread.size === 0)) return;
    if (!plan.prefersFull(document)) return plan.writeInFull(document);
    for (const [iri, place] of this.#misread) plan.leave(iri, place, MISREAD);
    if (this.#misread.size === 0)
      plan.doNotWrite(document.name, 'the change would alter how the rest of this file is read');
  }

  #judge({ occurrence, target, iri, obstacle, placeOf }: Outcome): void {
    // A reader may stop taking a field for IRIs once it has other values. That was only a guess, and harms no data.
    const isLostGuess = iri === undefined && (occurrence.certainty ?? 'certain') !== 'certain';
    if (!obstacle && (iri === target || isLostGuess)) return;
    const old = occurrence.iri;
    if (target === old) {
      if (!hasIdentity(occurrence)) return;
      const moved = this.#rewriter.movedDeclarationOf(occurrence);
      if (moved !== undefined) this.#declarationsToKeep.add(detached(moved));
      else if (iri !== undefined) this.#hasSideEffect = true;
    } else if (isDeclaration(occurrence) && !occurrence.definesTerm) {
      this.#declarationsToKeep.add(detached(old));
    } else if (obstacle) {
      this.plan.leave(old, placeOf(), obstacle);
    } else if (!this.#misread.has(old)) {
      this.#misread.set(detached(old), placeOf());
    }
  }
}
