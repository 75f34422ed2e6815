import type { Term, Vocabularies } from './vocabularies';
import { isCapitalized, type Vocabulary } from './vocabulary';

/** Properties that people expect and that do not exist, with the properties that serve their purpose. */
const EXPECTED_PROPERTIES: ReadonlyMap<string, readonly string[]> = new Map([
  ['foaf:image', ['depiction', 'img']],
  ['foaf:depicted_by', ['depiction']],
  ['dcterms:location', ['spatial']],
  ['dcterms:frequency', ['accrualPeriodicity']],
  ['dcterms:fileFormat', ['format']],
  ['wgs:lon', ['long']],
  ['wgs:lng', ['long']],
]);

/** The terms that an unknown one may have been meant as. It tries letter case, then the siblings, then spelling. */
export function suggestionsFor(
  { vocabulary, name }: Term,
  vocabularies: Vocabularies,
  isClass = isCapitalized(name),
): Term[] {
  const siblings = vocabularies.siblingsOf(vocabulary);
  // A capital marks a class, so `dcterms:mediaType` is `dcat:mediaType` rather than `dcterms:MediaType`.
  const isSameKind = (found: string): boolean => isCapitalized(found) === isClass;
  const recased = isClass ? name.toUpperCase() : name.toLowerCase();
  const searches: [readonly Vocabulary[], (each: Vocabulary) => readonly string[]][] = [
    [
      [vocabulary],
      (each) => EXPECTED_PROPERTIES.get(each.label(name)) ?? each.withSameLetters(recased).filter(isSameKind),
    ],
    [siblings, (each) => each.withSameLetters(name).filter((found) => found === name)],
    [[vocabulary], (each) => each.withSameLetters(name)],
    [siblings, (each) => each.withSameLetters(name)],
    [[vocabulary], (each) => each.nearest(name)],
    [vocabulary.facts.isClosed ? siblings : [], (each) => each.nearest(name)],
    // People leave the last word off `subClassOf` and its like.
    [vocabulary.facts.isClosed ? [vocabulary, ...siblings] : [], (each) => each.withSameLetters(`${name}Of`)],
  ];
  for (const [places, search] of searches) {
    const found = places.flatMap((place) => search(place).map((each) => ({ vocabulary: place, name: each })));
    if (found.length > 0) return found;
  }
  return [];
}
