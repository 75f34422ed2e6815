import { shown } from '../../syntax/password';
import { plural, quote, visible } from '../../util/describe';
import { wellKnownVocabularyAt } from '../rules/vocabulary';
import { editsBetween } from '../rules/vocabulary/spelling';
import { isAttemptAtTerm, isCapitalized, Vocabulary } from '../rules/vocabulary/vocabulary';
import type { Contribution } from './contribution';
import { TERM_TYPES } from './predicates';
import { ontologyStemOf } from './names';
import { siteOf, type Owners } from './ownership';
import { isExample, isVocabulary, type NamespaceUse, type ProjectIndex } from './project-index';
import type { Verdict, Verdicts } from './verdicts';

/** With more undefined terms than this, the files are probably for another version, and the namespace gets one finding. */
export const MAX_UNDEFINED_TERMS = 15;
/** Where a smaller share of a namespace's terms is defined, only a near miss is reported; at half or less, nothing is. */
const COMPLETE_SHARE = 0.8;
/** Each term that is only declared is compared with the others, so a namespace with more of them is left alone. */
const MAX_STUBS = 500;
const MAX_SUGGESTIONS = 3;

/** Finds the terms that are used in a namespace that the project owns, and that it does not define. */
export function judgeTerms(index: ProjectIndex, owners: Owners, verdicts: Verdicts): void {
  const { namespaces } = index;
  const documents = new Set([...namespaces.keys()].map(ontologyStemOf));
  const damaged = index.contributions.filter(({ isDamaged }) => isDamaged);
  const owned = [...owners.keys()].flatMap((namespace) => namespaces.get(namespace) ?? []);
  for (const use of index.definingNamespaces) {
    const { namespace, defined, used } = use;
    if (verdicts.namespaces.has(namespace)) continue;
    const wellKnown = wellKnownVocabularyAt(namespace);
    // A number is usually a version, but the concepts of a thesaurus may have nothing else.
    const isNumbered = [...defined.keys()].filter(isNumber).length * 2 > defined.size;
    const missing = [...used.keys()].filter(
      (name) =>
        !defined.has(name) &&
        (isAttemptAtTerm(namespace, name) || (isNumbered && isNumber(name))) &&
        !wellKnown?.has(name) &&
        // JSON has no comments, so people write keys such as `_comment`.
        !name.startsWith('_') &&
        // An IRI such as `ns/units` beside the namespace `ns/units#` names a module.
        !documents.has((namespace + name).toLowerCase()),
    );
    const others = missing.filter((name) => !judgePrefixInName(use, name, verdicts));
    // An editor declares the few codes that a file uses from another publisher's list, and says nothing else of them.
    const isOnlyBorrowed = use.described.size === 0 && !isVocabulary(use);
    if (!owners.has(namespace) || isOnlyBorrowed || others.length >= defined.size) continue;

    const fault = damaged.find((each) => owners.get(namespace)!.includes(each) || mayDefineIn(namespace, each));
    if (!fault) judgeOwned(use, others, owned, verdicts);
    else if (others.length > 0) {
      const message = `it has a syntax error or an undeclared prefix, so undefined terms of ${shown(namespace)} are not reported`;
      verdicts.notes.push({ file: fault.file, message });
    }
  }
}

function isNumber(name: string): boolean {
  return /^\d{1,20}$/.test(name);
}

/** A module of an ontology has classes or properties, whereas data only uses them. */
function mayDefineIn(namespace: string, { prefixes, mentions, typedTerms }: Contribution): boolean {
  const hasTypes = [...TERM_TYPES].some((type) => mentions.has(type));
  return (hasTypes && prefixes.has(namespace)) || [...typedTerms].some((iri) => iri.startsWith(namespace));
}

function judgeOwned(use: NamespaceUse, missing: string[], owned: readonly NamespaceUse[], verdicts: Verdicts): void {
  const { namespace, defined, used, properties } = use;
  const names = [...defined.keys()];
  const place = defined.get(names[0]!)!;
  const isComplete = !isExample(use) && defined.size >= COMPLETE_SHARE * (defined.size + missing.length);
  // Shapes or individuals may share their namespace with properties that are published elsewhere. And the subjects of a
  // file that is not in the index may account for anything but a property.
  const isAccountable = (name: string): boolean =>
    properties.has(name) ? isVocabulary(use) : verdicts.unindexed.size === 0;
  if (missing.length > MAX_UNDEFINED_TERMS) {
    const certain = missing.filter(isAccountable);
    if (!isComplete) return;
    if (certain.length > MAX_UNDEFINED_TERMS) {
      const examples = certain.slice(0, MAX_SUGGESTIONS).map(quote).join(', ');
      const message = `${plural(certain.length, 'term')} of ${shown(namespace)} are used but not defined, such as ${examples}; some files may be for another version`;
      const first = { iri: namespace + certain[0]!, place: used.get(certain[0]!)! };
      return void verdicts.placed.push({ code: 'UNDEFINED_TERM', ...first, message });
    }
    missing = certain;
  }
  const vocabulary = vocabularyOf(namespace, names);
  if (isComplete && isVocabulary(use)) verdicts.owned.set(namespace, { place, names });
  for (const name of missing) {
    const near = nearMissesOf(name, vocabulary);
    const isCertain = isComplete && isAccountable(name);
    // A property `address` beside a class `Address` is no sign of a typo.
    if (!isCertain && !near.some((each) => isCapitalized(each) === isCapitalized(name))) continue;
    // Unrelated lists share numbers and codes such as `GA` by chance.
    const siblings = owned.filter(
      (each) =>
        each.defined.has(name) && siteOf(each.namespace) === siteOf(namespace) && !/^[A-Z\d]{0,3}\d*$/.test(name),
    );
    const meant =
      near.length > 0 ? near.map((each) => namespace + each) : siblings.map((each) => each.namespace + name);
    const related = near.length > 0 ? defined.get(near[0]!) : siblings[0]?.defined.get(name);
    verdicts.terms.set(namespace + name, { ...undefinedVerdict(namespace, name, meant), related });
  }
  judgeStubs(use, verdicts);
}

/** A name such as `qk:Power` has kept a prefix when it was pasted after another. That is a mistake in any namespace. */
function judgePrefixInName({ namespace, defined }: NamespaceUse, name: string, verdicts: Verdicts): boolean {
  const rest = /^[a-z][\w-]*:(?=\D)(.+)/.exec(name)?.[1];
  const related = rest === undefined ? undefined : defined.get(rest);
  if (related)
    verdicts.terms.set(namespace + name, { ...undefinedVerdict(namespace, name, [namespace + rest!]), related });
  return related !== undefined;
}

/** An editor declares any term that it meets, so a misspelt one ends up with a type and nothing else. */
function judgeStubs({ namespace, defined, described }: NamespaceUse, verdicts: Verdicts): void {
  const stubs = [...defined.keys()].filter((name) => !described.has(name));
  if (stubs.length > Math.min(MAX_STUBS, described.size)) return;
  const vocabulary = vocabularyOf(namespace, [...described]);
  for (const name of stubs) {
    const meant = vocabulary.nearest(name).find((each) => isSlipInside(name, each));
    if (meant === undefined) continue;
    verdicts.terms.set(namespace + name, {
      message: `${quote(name)} is declared in ${shown(namespace)} but never described; did you mean ${visible(meant)}?`,
      meant: namespace + meant,
      related: defined.get(meant),
    });
  }
}

/** Terms differ in a first letter, an ending or one changed letter on purpose. Swapped, lost or doubled letters are typos. */
function isSlipInside(written: string, known: string): boolean {
  const [a, b] = [written.toLowerCase(), known.toLowerCase()];
  const edits = editsBetween(a, b, 1);
  if (a.length < 8 || edits === 0 || edits > 1 || a.slice(0, 2) !== b.slice(0, 2) || a.at(-1) !== b.at(-1))
    return false;
  const withoutPlurals = (name: string): string => name.replace(/s(?![a-z])|[_-]/g, '').toLowerCase();
  return (edits < 1 || a.length !== b.length) && withoutPlurals(written) !== withoutPlurals(known);
}

export function vocabularyOf(namespace: string, names: readonly string[]): Vocabulary {
  return new Vocabulary({ namespace, isClosed: true, siblings: [] }, () => ({ current: names, accepted: [] }));
}

export function nearMissesOf(name: string, vocabulary: Vocabulary): string[] {
  const same = vocabulary.withSameLetters(name);
  return same.length > 0 ? same : vocabulary.nearest(name);
}

/** `meant` has the IRIs that may have been meant. Only one in the same namespace is offered as a fix. */
export function undefinedVerdict(namespace: string, name: string, meant: readonly string[]): Verdict {
  const isBeside = (iri: string): boolean => iri.startsWith(namespace) && !/[#/]/.test(iri.slice(namespace.length));
  const labels = meant.slice(0, MAX_SUGGESTIONS).map((iri) => shown(isBeside(iri) ? iri.slice(namespace.length) : iri));
  const advice = labels.length > 0 ? `; did you mean ${labels.join(' or ')}?` : '';
  return {
    message: `the project defines no term ${quote(name)} in ${shown(namespace)}${advice}`,
    meant: meant.length === 1 && isBeside(meant[0]!) ? meant[0] : undefined,
  };
}
