import { lazy } from '../util/lazy';
import { anyOf } from '../util/patterns';

/** The text that an IRI must have for a rule to look at it. Any one of the strings is enough, in any letter case. */
export interface Trigger {
  readonly startsWith?: readonly string[];
  readonly contains?: readonly string[];
  /** The source of a pattern for whole IRIs that the rule passes although they start as above, such as valid DOIs. */
  readonly except?: string;
}

/**
 * Which IRIs a rule can report. `'irregular'` says that it never reports an IRI of the everyday pattern in
 * `fast-path.ts`, as is true of a rule about spaces or ports.
 */
export type Matches = Trigger | 'irregular';

/** Every string starts with the empty string, so a rule that declares nothing is shown every IRI. */
export const EVERY_IRI: Trigger = { startsWith: [''] };

/** The triggers of one or more rules, ready to be tested. */
export class Triggers {
  readonly #all: readonly Trigger[];
  readonly #contains: readonly string[];
  readonly #startPatterns = lazy(() => startPatternsOf(this.#all));
  readonly #content = lazy(() => new RegExp(anyOf(this.#contains), 'i'));
  readonly #hint = lazy(() => hintPatternOf(this.#contains));
  readonly #stem = lazy(() => stemPatternOf(startsOf(this.#all), this.#contains));

  constructor(triggers: readonly Trigger[]) {
    this.#all = triggers;
    this.#contains = [...new Set(triggers.flatMap(({ contains = [] }) => contains.map(inLowerCase)))];
  }

  static union(all: readonly Triggers[]): Triggers {
    return new Triggers([...new Set(all.flatMap((each) => each.#all))]);
  }

  test(iri: string): boolean {
    if (this.#all.length === 0) return false;
    for (const { start, except } of this.#startPatterns()) if (start.test(iri) && !except?.test(iri)) return true;
    return this.#contains.length > 0 && this.#hint().test(iri) && this.#content().test(iri);
  }

  /** Whether an IRI that ends one character into a name may match once letters, digits and "_-.,()" are added. */
  mayMatchLonger(stem: string): boolean {
    return this.#stem().test(stem);
  }
}

function startsOf(triggers: readonly Trigger[]): string[] {
  return triggers.flatMap(({ startsWith = [] }) => startsWith.map(inLowerCase));
}

/** A string may lie in the stem, or begin there and end in the name: "/null" makes a stem that ends in "/n" match. */
function stemPatternOf(starts: readonly string[], contains: readonly string[]): RegExp {
  const cut = (each: string): string => each.replace(/(?<=[\w.,()-])[\w.,()-]+$/, '');
  if (contains.some((each) => /^[\w.,()-]*$/.test(each))) return /^/;
  return new RegExp(
    `^${anyOf(starts)}|${anyOf(contains)}|(?:^${anyOf(starts.map(cut))}|${anyOf(contains.map(cut))})$`,
    'i',
  );
}

/** The triggers without exceptions share one pattern, and each of the others gets its own. */
function startPatternsOf(triggers: readonly Trigger[]): { start: RegExp; except: RegExp | undefined }[] {
  const shared: Trigger = { startsWith: startsOf(triggers.filter(({ except }) => except === undefined)) };
  return [shared, ...triggers.filter(({ except }) => except !== undefined)]
    .filter(({ startsWith }) => startsWith?.length)
    .map((trigger) => ({
      start: new RegExp(`^${anyOf(startsOf([trigger]))}`, 'i'),
      except: trigger.except === undefined ? undefined : new RegExp(`^(?:${trigger.except})$`),
    }));
}

/**
 * A pattern that matches wherever one of the strings does, and is three times faster to search with. It looks for a
 * string's first rare character and the next, such as the "%5" of "object%5d", and for the whole only if it has none.
 */
function hintPatternOf(strings: readonly string[]): RegExp {
  return new RegExp(anyOf([...new Set(strings.map((each) => /[^\w/:.#-].?/.exec(each)?.[0] ?? each))]), 'i');
}

/** Letter case is simple only in ASCII, so a trigger is cut at its first other character. That only widens it. */
function inLowerCase(text: string): string {
  return text.replace(/[^\0-\x7F][^]*/, '').toLowerCase();
}
