import { FORMATS } from '../../formats';
import type { Occurrence } from '../../formats/reader';
import { maskPasswords, shown } from '../../syntax/password';
import { detached } from '../../util/strings';
import { isDeclaration, isWholeIri } from '../declarations';
import type { Place } from '../diagnostic';
import type { Document } from '../document';
import type { Message } from '../errors';
import type { Mapping } from './mappings';

/** An occurrence that cannot be rewritten, because of which its IRI is left as it was in every file. */
export interface Obstacle extends Place {
  /** With any password masked. */
  readonly iri: string;
  /** Why the new IRI cannot be written here. */
  readonly message: string;
}

export function messageOf({ iri, message, ...place }: Obstacle): Message {
  return { ...place, message: `<${shown(iri)}> is left as it was everywhere: ${message}`, topic: 'obstacle' };
}

/** One obstacle can uncover another, as a name that must stay holds its namespace, and that holds other names. */
const MAX_ROUNDS = 20;
const MAX_OBSTACLES = 1_000_000;

/**
 * What each IRI of a run becomes. Before anything is written, every document is tried against the plan, and the plan is
 * narrowed by what could not be written, until a round finds nothing more. So an IRI changes everywhere or nowhere.
 */
export class Plan {
  /** The IRIs that stay, each with the first occurrence that stood in the way. */
  readonly obstacles = new Map<string, Obstacle>();
  /** The names of the documents that had edits in the latest round. */
  readonly edited = new Set<string>();
  /** The names of the run's documents that others load as JSON-LD contexts, by their text. */
  readonly contextFiles = new Map<string, string>();
  readonly #keptDeclarations = new Set<string>();
  readonly #writtenInFull = new Set<string>();
  readonly #reasonsNotToWrite = new Map<string, string>();
  /** What a round finds takes effect only in the next, so that all its documents are tried against the same plan. */
  readonly #found = new Map<string, () => void>();
  #round = 0;

  constructor(private readonly mapping: Mapping) {}

  targetOf(occurrence: Occurrence, document: Document): string {
    const { iri } = occurrence;
    const target = occurrence.isPlainLiteral || occurrence.isInXmlLiteral ? iri : this.mapping(occurrence, document);
    if (target === iri) return iri;
    if (isWholeIri(occurrence) && this.obstacles.has(iri)) return iri;
    return isDeclaration(occurrence) && this.#keptDeclarations.has(declarationKey(iri, document)) ? iri : target;
  }

  prefersFull({ name }: Document): boolean {
    return this.#writtenInFull.has(name);
  }

  reasonNotToWrite({ name, trust }: Document): string | undefined {
    return trust.reasonNotToFix ?? this.#reasonsNotToWrite.get(name);
  }

  leave(iri: string, place: Place, message: string): void {
    if (this.obstacles.has(iri) || this.#found.has(`leave ${iri}`)) return;
    if (this.obstacles.size + this.#found.size >= MAX_OBSTACLES)
      throw new PlanError('more than 1,000,000 IRIs cannot be rewritten');
    const key = detached(iri);
    this.#found.set(`leave ${key}`, () => this.obstacles.set(key, { ...place, iri: maskPasswords(key), message }));
  }

  keepDeclaration(iri: string, document: Document): void {
    const key = detached(declarationKey(iri, document));
    if (!this.#keptDeclarations.has(key)) this.#found.set(`keep ${key}`, () => this.#keptDeclarations.add(key));
  }

  writeInFull({ name }: Document): void {
    this.#found.set(`in full ${name}`, () => this.#writtenInFull.add(name));
  }

  doNotWrite(name: string, reason: string): void {
    if (!this.#reasonsNotToWrite.has(name))
      this.#found.set(`freeze ${name}`, () => this.#reasonsNotToWrite.set(name, reason));
  }

  /** Narrows the plan by what the round has found, and says whether the documents must be tried again. */
  endRound(): boolean {
    if (this.#found.size === 0) return false;
    if (++this.#round === MAX_ROUNDS) throw new PlanError('no way was found to rewrite these IRIs alike everywhere');
    for (const apply of this.#found.values()) apply();
    this.#found.clear();
    this.edited.clear();
    return true;
  }
}

/** The run as a whole cannot be planned. */
export class PlanError extends Error {
  constructor(reason: string) {
    super(`${reason}, so nothing was changed`);
  }
}

/** A declaration holds in its own file, except in JSON-LD, where one file may be the context of others. */
function declarationKey(iri: string, { name, settings }: Document): string {
  return `${settings.isRdf && FORMATS[settings.format].fields ? '' : name}\0${iri}`;
}
