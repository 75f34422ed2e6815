import { FORMATS } from '../formats';
import { formatOfName } from '../formats/detect';
import { findInputFiles } from '../io/input-files';
import { statsOf } from '../io/paths';
import { LintError } from '../linter/errors';

/** The files that an entry of the setting `vocabularies` stands for: itself, or the RDF files of a folder or a glob. */
export function vocabularyFiles(entry: string): string[] {
  if (!(statsOf(entry)?.isDirectory() ?? /[*?[{]/.test(entry))) return [entry];
  const paths = [...findInputFiles([entry], { isExcluded: () => false, note: () => undefined })].flatMap(
    ({ name, path }) => {
      const format = formatOfName(name);
      return path !== undefined && format && FORMATS[format].family === 'rdf' && format !== 'html' ? path : [];
    },
  );
  if (paths.length > 0) return paths;
  throw new LintError([{ file: entry, message: 'this is listed in "vocabularies", but it has no RDF file' }]);
}
