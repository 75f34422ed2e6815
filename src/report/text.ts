import { formatCount, plural, quote, visible } from '../util/describe';
import { entryOf } from './catalogue';
import { byExample, wholeFix, type Example } from './example';
import { joinLines } from './layout';
import { Renderer } from './renderer';
import type { Reporter, ReportOptions } from './reporter';
import { offendingText, Tally, type Group, type Quota } from './tally';
import { placeName, relatedSubject, repeatPlaces, SEE_ALL, SEE_STYLE } from './wording';

const QUOTA: Quota = { first: 5, newTexts: 10, newFiles: 10, misspellings: 50 };
const PLACES_INDENT = ' '.repeat(8);

/** For people: each finding under its line of source, repeats and matters of style counted, then a summary. */
export function createText(options: ReportOptions): Reporter {
  const renderer = new Renderer(options);
  const tally = new Tally(
    QUOTA,
    (example, isFirst) => joinLines(drawExample(renderer, example, isFirst)),
    options.verbose,
  );
  let unsafelyFixable = 0;
  return byExample(
    (example) => {
      for (const { finding } of [example.first, ...example.followers])
        if (finding.severity === 'error' && finding.fix?.safe === false) unsafelyFixable++;
      return tally.groupOf(example).add(example) ?? '';
    },
    (summary) =>
      joinLines([
        ...drawCounts(renderer, tally.groups()),
        ...drawStyleCounts(renderer, tally.styleGroups()),
        ...renderer.summary(summary),
        ...unsafeHint(unsafelyFixable),
      ]),
  );
}

function drawExample(renderer: Renderer, example: Example, isFirstOfCode: boolean): string[] {
  const { first, followers } = example;
  const { finding } = first;
  const gutter = ' '.repeat(String(finding.line).length);
  // The findings in a cell of Parquet or a workbook all have the cell's column.
  const columns = followers
    .filter((each) => each.finding.column !== finding.column)
    .map(({ finding: each }) => `${each.column} (${quote(offendingText(each))})`)
    .join(', ');
  return [
    renderer.headline(finding),
    `${gutter}${renderer.paint.gutter('-->')} ${placeName(finding)}`,
    ...renderer.snippet(String(finding.line), first.excerpt(), finding.severity),
    ...(finding.related
      ? [renderer.note(gutter, `${relatedSubject(finding)} is at ${placeName(finding.related)}`)]
      : []),
    ...(isFirstOfCode && !finding.fix ? renderer.advice(gutter, entryOf(finding.code).advice) : []),
    ...renderer.fixHelp(gutter, wholeFix(example)),
    ...(columns ? [renderer.note(gutter, `also at column ${columns}`)] : []),
    '',
  ];
}

/** The full count of each code, once the findings above no longer tell it. */
function drawCounts(renderer: Renderer, groups: readonly Group[]): string[] {
  if (groups.every(({ leftOut }) => leftOut === 0)) return [];
  const row = renderer.countRows(groups, ({ leftOut }) => (leftOut === 0 ? '' : `${formatCount(leftOut)} not shown`));
  const lines = groups.flatMap((group) => [row(group), ...drawRepeats(renderer, group)]);
  return [...lines, `Repeats were only counted. ${SEE_ALL}`, ''];
}

/** How often each mistake that was shown once occurs in all, and where. */
function drawRepeats({ paint, width }: Renderer, { repeats }: Group): string[] {
  return repeats
    .flatMap((mistake) => [
      `      ${formatCount(mistake.count)} × ${visible(mistake.text) || '(empty)'}`,
      PLACES_INDENT + repeatPlaces(mistake, width - PLACES_INDENT.length),
    ])
    .map((line) => paint.faint(line));
}

function drawStyleCounts(renderer: Renderer, groups: readonly Group[]): string[] {
  if (groups.length === 0) return [];
  return [...groups.map(renderer.countRows(groups, ({ code }) => entryOf(code).summary)), SEE_STYLE, ''];
}

function unsafeHint(errors: number): string[] {
  if (errors === 0) return [];
  return [`For ${plural(errors, 'error')} the only fix is unsafe (preview with \`iri-lint fix --unsafe --diff\`).`];
}
