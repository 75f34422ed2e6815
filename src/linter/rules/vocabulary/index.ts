import { lazy } from '../../../util/lazy';
import type { OwnVocabulary, Settings } from '../../settings';
import { Namespaces } from './namespaces';
import { Vocabularies } from './vocabularies';
import type { Vocabulary } from './vocabulary';

interface Tables {
  readonly vocabularies: Vocabularies;
  readonly namespaces: Namespaces;
}

const withoutOwn = lazy(() => createTables([]));
const withOwn = new WeakMap<object, Tables>();

export function vocabulariesOf(settings: Settings): Vocabularies {
  return tablesOf(settings).vocabularies;
}

/** The well-known vocabulary that has the names in this namespace. Its own namespace may be a shorter one. */
export function wellKnownVocabularyAt(namespace: string): Vocabulary | undefined {
  return withoutOwn().vocabularies.termOf(`${namespace}a`)?.vocabulary;
}

export function namespacesOf(settings: Settings): Namespaces {
  return tablesOf(settings).namespaces;
}

/** The settings, with each path in `vocabularies` replaced by what `termsIn` gives for it. */
export function withVocabulariesRead(settings: Settings, termsIn: (path: string) => OwnVocabulary[]): Settings {
  const vocabularies = settings.vocabularies?.flatMap((each) => (typeof each === 'string' ? termsIn(each) : each));
  return { ...settings, vocabularies };
}

/** Every document of a run asks for the tables, so they are made once for each list of vocabularies. */
function tablesOf({ vocabularies = [] }: Settings): Tables {
  if (vocabularies.length === 0) return withoutOwn();
  // `withVocabulariesRead` has replaced each path by the terms in that file.
  const own = vocabularies.filter((each) => typeof each !== 'string');
  if (!withOwn.has(vocabularies)) withOwn.set(vocabularies, createTables(own));
  return withOwn.get(vocabularies)!;
}

function createTables(own: readonly OwnVocabulary[]): Tables {
  const vocabularies = new Vocabularies(own);
  return { vocabularies, namespaces: new Namespaces(vocabularies) };
}
