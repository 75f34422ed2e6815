import type { Occurrence } from '../formats/reader';
import type { FastPath } from '../rules/fast-path';
import { Triggers } from '../rules/triggers';
import { lazy } from '../util/lazy';
import { detached } from '../util/strings';

/** A name cannot continue the host of such a namespace, nor a word of it. OBO's namespaces end in "_", as in `obo/GO_`. */
const ENDS_AFTER_DELIMITER = /^(?:https?:\/\/[^/]+\/|urn:[^:]+:)(?:.*[/#:=_-])?$/;

const MAX_NAMESPACES = 10_000;
const MAX_REMEMBERED = 20_000;
const MAX_REMEMBERED_LENGTH = 200;

interface Namespace {
  /** Whether the namespace with any plain name is an IRI of the everyday pattern. */
  readonly isEveryday: boolean;
  readonly nameTriggers: Triggers;
  readonly cleanNames: Set<string>;
}

/**
 * Spares most terms the full check, without knowing any rule.
 *
 * It deals only in *everyday terms*: an IRI of the fast path's pattern that stands as a term, written in full or as a
 * prefixed name, or as an `xsd:anyURI` literal. Such a term is clean if it matches no rule's trigger, or if the rules
 * have found it clean before. The second way serves the predicates and classes that real data repeats endlessly.
 */
export class Shortcuts {
  readonly #namespaces = new Map<string, Namespace>();
  readonly #cleanIris = new Set<string>();
  readonly #literalTriggers = lazy(() => Triggers.union([this.triggers, this.literalFastPath().triggers]));
  readonly #plainAddress = lazy(() => new RegExp(`^${this.plainAddressPattern}$`));
  #rememberedCount = 0;

  /** `areEnabled` is false when some rule does not say what it can match, and so must see every term. */
  constructor(
    private readonly fastPath: FastPath,
    private readonly literalFastPath: () => FastPath,
    private readonly triggers: Triggers,
    private readonly areEnabled: boolean,
  ) {}

  isEverydayTerm(occurrence: Occurrence): boolean {
    const { role, namespace, iri } = occurrence;
    if (role === 'literal') return this.literalFastPath().isEveryday(iri);
    if (role !== 'term') return false;
    if (namespace !== undefined) return this.isEverydayNamespace(namespace);
    return isWrittenInFull(occurrence) && this.fastPath.isEveryday(iri);
  }

  /** Whether a name in this namespace has no finding that the same IRI would not have if it were written in full. */
  isEverydayNamespace(namespace: string): boolean {
    return this.#namespace(namespace).isEveryday;
  }

  /** False means only that the full check is needed. */
  proveClean(occurrence: Occurrence): boolean {
    const { role, namespace, iri, text } = occurrence;
    if (!this.areEnabled) return false;
    if (role === 'literal') {
      return this.isEverydayTerm(occurrence) && !this.#literalTriggers().test(iri);
    }
    if (role !== 'term') return false;
    if (namespace !== undefined) {
      const { isEveryday, nameTriggers, cleanNames } = this.#namespace(namespace);
      return isEveryday && (cleanNames.has(text) || !nameTriggers.test(text) || !this.triggers.test(iri));
    }
    return isWrittenInFull(occurrence) && (this.isCleanPlainAddress(iri) || this.proveIriClean(iri));
  }

  /** Like `proveClean`, for a term that is written in full. Callers try the quicker pattern for plain addresses first. */
  proveIriClean(iri: string): boolean {
    return this.areEnabled && (this.triggers.test(iri) ? this.#cleanIris.has(iri) : this.fastPath.isEveryday(iri));
  }

  /** The source of a pattern for plain web addresses that are clean as terms. It does not match all clean ones. */
  get plainAddressPattern(): string {
    return this.areEnabled ? this.fastPath.plainAddressPattern(this.triggers) : '(?!)';
  }

  isCleanPlainAddress(text: string): boolean {
    return this.#plainAddress().test(text);
  }

  /** The source of a pattern for the plain names that are clean in a namespace, if it has any. */
  cleanNamePattern(namespace: string): string | undefined {
    const { isEveryday, nameTriggers } = this.#namespace(namespace);
    return this.areEnabled && isEveryday ? nameTriggers.plainNamePattern : undefined;
  }

  /** Takes note that the full check found nothing in an everyday term. */
  rememberClean({ role, namespace, text }: Occurrence): void {
    if (!this.areEnabled || role !== 'term' || text.length > MAX_REMEMBERED_LENGTH) return;
    if (++this.#rememberedCount > MAX_REMEMBERED) this.#forget();
    (namespace === undefined ? this.#cleanIris : this.#namespace(namespace).cleanNames).add(detached(text));
  }

  #forget(): void {
    this.#cleanIris.clear();
    for (const { cleanNames } of this.#namespaces.values()) cleanNames.clear();
    this.#rememberedCount = 0;
  }

  #namespace(namespace: string): Namespace {
    let known = this.#namespaces.get(namespace);
    if (known) return known;
    known = {
      isEveryday: ENDS_AFTER_DELIMITER.test(namespace) && this.fastPath.isEveryday(`${namespace}a`),
      nameTriggers: this.triggers.after(namespace),
      cleanNames: new Set(),
    };
    if (this.#namespaces.size >= MAX_NAMESPACES) this.#namespaces.clear();
    this.#namespaces.set(namespace, known);
    return known;
  }
}

function isWrittenInFull({ iri, text }: Occurrence): boolean {
  return iri.length === text.length && iri === text;
}
