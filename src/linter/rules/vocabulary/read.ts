import { FORMATS } from '../../../formats';
import { identify } from '../../../formats/detect';
import { FatalInputError, type Sink } from '../../../formats/reader';
import { LintError } from '../../errors';
import type { Settings } from '../../settings';
import { ownVocabularies, type OwnVocabulary } from './own-terms';

const HEAD_LENGTH = 64 * 1024;
/** A query or a table of mappings has subjects, but does not define them. */
const MENTIONS_ONLY = new Set<string>(['sparql', 'csv', 'tsv']);

/** The settings, with each path in `vocabularies` replaced by what `termsIn` gives for it. */
export function withVocabulariesRead(settings: Settings, termsIn: (path: string) => OwnVocabulary[]): Settings {
  const vocabularies = settings.vocabularies?.flatMap((each) => (typeof each === 'string' ? termsIn(each) : each));
  return { ...settings, vocabularies };
}

/** The vocabularies that an RDF document defines. Its own faults are left for when it is checked itself. */
export function readVocabularies(path: string, text: string): OwnVocabulary[] {
  const subjects = new Set<string>();
  const ignore = (): void => undefined;
  const sink: Sink = {
    iri: ({ iri, position }) => void (position === 'subject' && subjects.add(iri)),
    parseError: ignore,
    record: ignore,
    note: ignore,
    comment: ignore,
  };
  try {
    const { format } = identify(path, text.slice(0, HEAD_LENGTH));
    if (!MENTIONS_ONLY.has(format)) FORMATS[format].load()(sink, {}).read(text, true);
  } catch (error) {
    throw error instanceof FatalInputError ? new LintError([{ file: path, message: error.message }]) : error;
  }
  const vocabularies = ownVocabularies(subjects).filter(({ namespace }) => namespace.includes(':'));
  if (vocabularies.length > 0) return vocabularies;
  throw new LintError([{ file: path, message: 'this is listed in "vocabularies", but it defines no term' }]);
}
