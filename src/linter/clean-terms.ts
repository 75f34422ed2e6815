import type { Occurrence, Role } from '../formats/reader';
import { FileRules } from './file-rules';
import type { LinterSettings } from './linter-settings';
import { SharedState } from './shared-state';

/**
 * Tests a term apart from its document. True means that it has no finding wherever it stands, in any document whose
 * settings can skip clean terms. False means only that the linter must look at it.
 */
export class CleanTerms {
  readonly #rules: FileRules;

  constructor(private readonly settings: LinterSettings) {
    const places = { placeOf: nowhere, rangeOf: nowhere };
    this.#rules = new FileRules({ settings, url: undefined, run: new SharedState() }, places);
  }

  /** `iri` is written in full. */
  hasIri(iri: string, role: Role = 'term'): boolean {
    if (role === 'term' && this.settings.shortcuts.proveIriClean(iri)) return true;
    return this.#has({ iri, text: iri, start: 0, end: 0, role, namespace: undefined });
  }

  /** `name` has only ASCII letters, digits, "_" and "-". */
  hasPlainName(namespace: string, name: string): boolean {
    return this.#has({ iri: namespace + name, text: name, start: 0, end: 0, role: 'term', namespace });
  }

  hasName(namespace: string, name: string): boolean {
    return this.settings.shortcuts.isEverydayNamespace(namespace) && this.hasIri(namespace + name);
  }

  /** The source of a pattern that matches only clean IRIs, though not all of them. */
  get iriPattern(): string {
    return this.settings.shortcuts.plainAddressPattern;
  }

  /** The source of a pattern that matches only names that are clean in a namespace, though not all of them. */
  namePatternOf(namespace: string): string | undefined {
    return this.settings.shortcuts.cleanNamePattern(namespace);
  }

  #has(occurrence: Occurrence): boolean {
    const { shortcuts } = this.settings;
    if (shortcuts.proveClean(occurrence)) return true;
    return shortcuts.isEverydayTerm(occurrence) && this.#rules.violationsOf(occurrence).length === 0;
  }
}

function nowhere(): never {
  throw new Error('only a rule that remembers earlier IRIs may ask for a place');
}
