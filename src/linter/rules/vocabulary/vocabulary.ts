import { addTo } from '../../../util/groups';
import { lazy } from '../../../util/lazy';
import { spellingOf, typoDistance, type Spelling } from './spelling';

/** The local names of a vocabulary. */
export interface Names {
  readonly current: readonly string[];
  /** Retired and unofficial names, which pass but are never suggested. */
  readonly accepted: readonly string[];
}

export interface VocabularyFacts {
  readonly namespace: string;
  /** The customary prefix of a well-known vocabulary. */
  readonly prefix?: string;
  /** The file that the user's own vocabulary was read from. */
  readonly file?: string | undefined;
  /** Whether the vocabulary gets no new terms, so that every unknown name is a mistake. */
  readonly isClosed: boolean;
  /** The namespaces of the vocabularies that it is confused with. */
  readonly siblings: readonly string[];
}

/**
 * Names that are made by a rule, and so are in no list: RDF's `_1`, the `query-input` of schema.org's actions, and the
 * `Person-name` by which SHACL shapes for schema.org name a class's property.
 */
const GENERATED_NAMES: Readonly<Record<string, RegExp>> = {
  rdf: /^_[1-9]\d*$/,
  schema: /-(?:in|out)put$|^[A-Z\d]\w+-[a-z]\w+$/,
};

/** Anything longer, or with other characters, is no attempt at a term, or has a finding of its own. */
const NAME = /^[\w:,;.\u00C0-\u024F-]{1,100}$/;

/** Under a namespace that ends in "/", these are the vocabulary's files and versions, such as `index.rdf` and `spec-2004`. */
const DOCUMENT = /^\d[\d.-]*$|\.\w|-\d{4}/;

/** The terms of one namespace. Its names are read on first use, since a file uses few of the known vocabularies. */
export class Vocabulary {
  readonly currentNames: () => readonly string[];
  readonly #names: () => ReadonlySet<string>;
  /** The current names by their first letter, which a typist seldom gets wrong. */
  readonly #spellings: () => ReadonlyMap<string, readonly Spelling[]>;

  constructor(
    readonly facts: VocabularyFacts,
    readNames: () => Names,
  ) {
    const names = lazy(readNames);
    this.currentNames = () => names().current;
    this.#names = lazy(() => new Set([...names().current, ...names().accepted]));
    this.#spellings = lazy(() => byFirstLetter(names().current.map(spellingOf)));
  }

  has(name: string): boolean {
    return this.#names().has(name) || GENERATED_NAMES[this.facts.prefix ?? '']?.test(name) === true;
  }

  /** The terms that differ from the name only in letter case or punctuation, or are the name itself. */
  withSameLetters(name: string): string[] {
    const { letters } = spellingOf(name);
    const same = (this.#spellings().get(letters.charAt(0)) ?? []).filter((each) => each.letters === letters);
    return withSameInitial(name, same);
  }

  /** The terms of which the name is most likely a misspelling. */
  nearest(name: string): string[] {
    const written = spellingOf(name);
    // The second letter is tried as well, for a name whose first two are swapped or that has gained one.
    const candidates = [...new Set(written.letters.slice(0, 2))].flatMap((first) => this.#spellings().get(first) ?? []);
    return withSameInitial(
      name,
      lowest(candidates, (each) => typoDistance(written, each)),
    );
  }

  /** The term as people write it: with the customary prefix, or else as its local name. */
  label(name: string): string {
    return this.facts.prefix === undefined ? name : `${this.facts.prefix}:${name}`;
  }
}

export function isAttemptAtTerm(namespace: string, name: string): boolean {
  return NAME.test(name) && !(namespace.endsWith('/') && DOCUMENT.test(name));
}

export function isCapitalized(name: string): boolean {
  return /^[^A-Za-z]*[A-Z]/.test(name);
}

/** Of a class and a property that are spelt alike, such as `Dataset` and `dataset`, the initial shows which was meant. */
function withSameInitial(name: string, spellings: readonly Spelling[]): string[] {
  const names = spellings.map((each) => each.name);
  return lowest(names, (each) => Number(isCapitalized(each) !== isCapitalized(name)));
}

/** The items with the lowest score, leaving out those whose score is `Infinity`. */
function lowest<T>(items: readonly T[], scoreOf: (item: T) => number): T[] {
  const scores = items.map(scoreOf);
  const best = scores.reduce((a, b) => Math.min(a, b), Number.MAX_VALUE);
  return items.filter((_, index) => scores[index] === best);
}

function byFirstLetter(spellings: readonly Spelling[]): Map<string, Spelling[]> {
  const groups = new Map<string, Spelling[]>();
  for (const spelling of spellings) addTo(groups, spelling.letters.charAt(0), spelling);
  return groups;
}
