import type { Finding, Place, Summary } from '../linter/diagnostic';
import type { Fix } from '../rules/violation';
import { formatCount, plural, visible } from '../util/describe';
import type { Mistake } from './tally';

export const SEE_ALL = 'To see every finding, use --output-format concise or jsonl.';
export const SEE_STYLE =
  'Matters of style, and warnings in test data, old copies and vendored files, are only counted.\nTo see them, use `--verbose` or `--rule CODE=warning`.';

/** A CI runner obeys a line that begins with "::", spaces aside, so no file name may begin with a colon. */
export function fileName(file: string): string {
  return visible(/^ *:/.test(file) ? `./${file}` : file);
}

export function placeName({ file, line, column }: Place): string {
  return `${fileName(file)}:${line}:${column}`;
}

/** The places of a mistake's repeats, as many as were kept and fit the width, but at least one. */
export function repeatPlaces({ count, places }: Mistake, width = Infinity): string {
  const names = places.map((place, index) =>
    place.file === places[index - 1]?.file ? `${place.line}:${place.column}` : placeName(place),
  );
  const sentence = (): string => {
    const more = count - 1 - names.length;
    return `also at ${names.join(', ')}${more > 0 ? ` and ${formatCount(more)} more` : ''}`;
  };
  while (names.length > 1 && sentence().length > width) names.pop();
  return sentence();
}

export function fixKind({ safe }: Fix): string {
  return safe ? 'safe fix' : 'unsafe fix';
}

export function errorsAndWarnings({ errors, warnings }: Pick<Summary, 'errors' | 'warnings'>): string {
  return [errors > 0 && plural(errors, 'error'), warnings > 0 && plural(warnings, 'warning')]
    .filter(Boolean)
    .join(' and ');
}

/** A sentence about a whole run. */
export interface Remark {
  readonly tone: 'error' | 'warning' | 'good' | 'plain';
  readonly text: string;
}

/** Why a report without findings would not mean that all is well. */
export function caveatsOf({ failures, iris }: Summary): Remark[] {
  if (failures > 0)
    return [
      {
        tone: 'error',
        text: `${plural(failures, 'file')} could not be finished, so this report is incomplete.`,
      },
    ];
  return iris === 0 ? [{ tone: 'warning', text: 'No IRI was found, so none was checked.' }] : [];
}

function scopeOf({ iris, files }: Summary): string {
  return `${plural(iris, 'IRI')} in ${plural(files, 'file')}`;
}

/** The sentence that counts the findings of a run that has some. */
export function totalOf(summary: Summary): string {
  return `Found ${errorsAndWarnings(summary)} (${scopeOf(summary)}).`;
}

/** What a run came to, the main thing first. */
export function remarksOf(summary: Summary): Remark[] {
  const { errors, warnings, fixable, baselined } = summary;
  const remarks = caveatsOf(summary);
  const isComplete = remarks.length === 0;
  const note = (text: string): number => remarks.push({ tone: 'plain', text });
  if (errors + warnings > 0) remarks.unshift({ tone: errors > 0 ? 'error' : 'warning', text: totalOf(summary) });
  else if (isComplete)
    remarks.push({
      tone: 'good',
      text: `${baselined > 0 ? 'Nothing new' : 'All checks passed'} (${scopeOf(summary)}).`,
    });
  if (fixable > 0) note(`${formatCount(fixable)} can be fixed with \`iri-lint fix\` (preview with --diff).`);
  if (baselined > 0) note(`The baseline excused ${plural(baselined, 'finding')}.`);
  return remarks;
}

/** What stands at a finding's `related` place. */
export function relatedSubject({ code }: Finding): string {
  if (code === 'INCONSISTENT_SPELLING') return 'the other spelling';
  return code === 'INCONSISTENT_ONTOLOGY_IRI' ? 'the header' : 'the definition';
}
