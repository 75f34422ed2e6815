/** The terms that one of the user's vocabularies defines. */
export interface OwnVocabulary {
  /** What each of its terms begins with, as in `https://example.org/ns#`. */
  readonly namespace: string;
  /** The local names, as in `birthPlace`. */
  readonly terms: readonly string[];
}

/** A vocabulary from the setting `vocabularies`, with the first file that defines one of its terms. */
export interface ListedVocabulary extends OwnVocabulary {
  readonly file?: string;
}
