// Most relative references in RDF are meant, such as `<#me>` and `<data/table.csv>`. These rules find two that are not.
import type { Occurrence } from '../../formats/reader';
import { missingSchemeOf } from '../../rules/suspicious/missing-scheme';
import { quote } from '../../util/describe';
import type { LinterRule } from './rule';

/** Finds a host or an e-mail address that was resolved as a path. The library's rule sees only unresolved ones. */
export const missingScheme: LinterRule = {
  code: 'MISSING_SCHEME',
  matches: 'irregular',
  create: () => (occurrence) => {
    const found = isResolvedPath(occurrence) ? missingSchemeOf(occurrence.text) : undefined;
    return found && { ...found, isAboutText: true };
  },
};

/** Finds a type or datatype such as `Organization` that nothing defines, so that it names a file beside this one. */
export const resolvedAgainstFile: LinterRule = {
  code: 'RESOLVED_AGAINST_FILE',
  matches: 'irregular',
  create({ ownUrl }) {
    const folder = ownUrl?.slice(0, ownUrl.lastIndexOf('/') + 1);
    return (occurrence) => {
      const { iri, text, position, isTypeWithoutVocabulary } = occurrence;
      const kind = isTypeWithoutVocabulary ? 'type' : position;
      if (folder === undefined || (kind !== 'type' && kind !== 'datatype')) return undefined;
      if (!isResolvedPath(occurrence) || iri !== folder + text || !/^[\w-]+$/.test(text)) return undefined;
      const message = `nothing defines the ${kind} ${quote(text)}, so it becomes a path beside this file`;
      return { message, isAboutText: true };
    };
  },
};

/** Whether the text is a relative path that follows the folder of a base, and not the local part of a prefixed name. */
function isResolvedPath({ iri, text, start, termStart = start }: Occurrence): boolean {
  return termStart === start && iri.endsWith(`/${text}`);
}
