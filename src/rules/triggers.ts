import { lazy } from '../util/lazy';
import { anyOf, literally } from '../util/patterns';

/**
 * The text that an IRI must have for a rule to look at it. Any one of the strings is enough, in any letter case.
 * They are plain strings, not patterns, so that they can also be sought in a prefixed name without expanding it.
 */
export interface Trigger {
  readonly startsWith?: readonly string[];
  readonly contains?: readonly string[];
  /** The source of a pattern for whole IRIs that the rule passes although they start as above, such as valid DOIs. */
  readonly except?: string;
  /**
   * Like `except`, but maps a namespace to a pattern for its local names, such as `Q\d+`. The shortcuts can then pass
   * `wd:Q42` without expanding it. The pattern must match only ASCII letters, digits, "_" and "-".
   */
  readonly exceptNames?: ReadonlyMap<string, string>;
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
  readonly #starts = lazy(() =>
    this.#all.flatMap((trigger) => startsOf([trigger]).map((start) => ({ start, trigger }))),
  );
  readonly #startPatterns = lazy(() => startPatternsOf(this.#all));
  readonly #content = lazy(() => new RegExp(anyOf(this.#contains), 'i'));
  readonly #hint = lazy(() => hintPatternOf(this.#contains));

  constructor(triggers: readonly Trigger[]) {
    this.#all = triggers;
    this.#contains = [...new Set(triggers.flatMap(({ contains = [] }) => contains.map(inLowerCase)))];
  }

  static union(all: readonly Triggers[]): Triggers {
    return new Triggers([...new Set(all.flatMap((each) => each.#all))]);
  }

  test(iri: string): boolean {
    for (const { start, except } of this.#startPatterns()) if (start.test(iri) && !except?.test(iri)) return true;
    return this.#contains.length > 0 && this.#hint().test(iri) && this.#content().test(iri);
  }

  /**
   * The source of a pattern for the names of ASCII letters, digits, "_" and "-" that match none of these triggers, or
   * `undefined` if every name matches one. The caller must check that no further character of that set follows.
   */
  get plainNamePattern(): string | undefined {
    const inName = (strings: readonly string[]): string => inAnyCase(strings.filter((each) => /^[\w-]*$/.test(each)));
    const exceptedNames = this.#all.flatMap(({ exceptNames }) => exceptNames?.get('') ?? []);
    const otherStarts = startsOf(this.#all.filter(({ exceptNames }) => !exceptNames?.has('')));
    if (otherStarts.includes('')) return undefined;
    const [starts, contains] = [inName(otherStarts), inName(this.#contains)];
    const lookaheads = exceptedNames.map((names) => `(?=(?:${names})(?![\\w-]))`).join('');
    return `${lookaheads}(?!${starts}${contains === anyOf([]) ? '' : `|[\\w-]*?${contains}`})\\w[\\w-]*`;
  }

  /**
   * Two lookaheads which make sure that an IRI of ASCII letters, digits and "_-.:/#" matches none of these triggers.
   * One belongs at its start and the other before each slash. There are none if that would not be enough.
   */
  get plainAddressLookaheads(): { atStart: string; atSlash: string } | undefined {
    const isPlain = (text: string): boolean => /^[\w.:/#-]*$/.test(text);
    const contains = this.#contains.filter(isPlain);
    if (!contains.every((each) => each.startsWith('/'))) return undefined;
    return { atStart: `(?!${inAnyCase(startsOf(this.#all).filter(isPlain))})`, atSlash: `(?!${inAnyCase(contains)})` };
  }

  /**
   * The triggers for what follows a namespace. After `http://example.org/`, "contains /null" is also "starts with null".
   * The result is tested on local names alone, so this namespace's entry in `exceptNames` gets the key `''`.
   */
  after(namespace: string): Triggers {
    const before = namespace.toLowerCase();
    if (this.#contains.some((each) => before.includes(each))) return new Triggers([EVERY_IRI]);
    const onEveryName = this.#starts()
      .filter(({ start }) => before.startsWith(start))
      .map(({ trigger }): Trigger => {
        const names = trigger.exceptNames?.get(namespace);
        return names === undefined ? EVERY_IRI : { ...EVERY_IRI, exceptNames: new Map([['', names]]) };
      });
    const startsWith = this.#starts()
      .filter(({ start }) => start.length > before.length && start.startsWith(before))
      .map(({ start }) => start.slice(before.length));
    for (const each of this.#contains) {
      for (let cut = 1; cut < each.length; cut++)
        if (before.endsWith(each.slice(0, cut))) startsWith.push(each.slice(cut));
    }
    return new Triggers([...onEveryName, { startsWith, contains: this.#contains }]);
  }
}

function startsOf(triggers: readonly Trigger[]): string[] {
  return triggers.flatMap(({ startsWith = [] }) => startsWith.map(inLowerCase));
}

/** The source of a pattern for any of some lower-case strings in any letter case. It needs no flag. */
function inAnyCase(strings: readonly string[]): string {
  return anyOf(strings).replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
}

/** The triggers without exceptions share one pattern, and each of the others gets its own. */
function startPatternsOf(triggers: readonly Trigger[]): { start: RegExp; except: RegExp | undefined }[] {
  const hasExceptions = (trigger: Trigger): boolean => exceptionsOf(trigger).length > 0;
  const shared: Trigger = { startsWith: startsOf(triggers.filter((trigger) => !hasExceptions(trigger))) };
  return [shared, ...triggers.filter(hasExceptions)]
    .filter(({ startsWith }) => startsWith?.length)
    .map((trigger) => ({
      start: new RegExp(`^${anyOf(startsOf([trigger]))}`, 'i'),
      except: hasExceptions(trigger) ? new RegExp(`^(?:${exceptionsOf(trigger).join('|')})$`) : undefined,
    }));
}

function exceptionsOf({ except, exceptNames = new Map<string, string>() }: Trigger): string[] {
  const inNamespaces = [...exceptNames].map(([namespace, names]) => `${literally(namespace)}(?:${names})`);
  return except === undefined ? inNamespaces : [except, ...inNamespaces];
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
