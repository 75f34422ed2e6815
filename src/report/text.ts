import type { Finding, Diagnostic } from '../linter/diagnostic';
import { formatCount, plural, quote, visible } from '../util/describe';
import { entryOf } from './catalogue';
import { joinLines, longest } from './layout';
import { Renderer } from './renderer';
import type { Reporter, ReportOptions } from './reporter';
import { offendingText, Tally, type Group, type Quota } from './tally';
import { asWritten, placeName, SEE_ALL } from './wording';

const QUOTA: Quota = { first: 5, newTexts: 10, newFiles: 10, misspellings: 50 };

/** For people: each finding under its line of source, repeats counted, then a summary. */
export function createText(options: ReportOptions): Reporter {
  const renderer = new Renderer(options);
  const tally = new Tally(QUOTA, (diagnostic, isFirst) => joinLines(drawFinding(renderer, diagnostic, isFirst)));
  let unsafelyFixable = 0;
  let lastShown: Diagnostic | undefined;
  // The last finding stays open, for more of its code in the same IRI.
  const followers: Diagnostic[] = [];
  const closeLast = (): string[] => (lastShown ? [...drawClosing(renderer, lastShown, followers.splice(0)), ''] : []);
  return {
    add(diagnostic) {
      const { finding } = diagnostic;
      if (finding.severity === 'error' && finding.fix?.safe === false) unsafelyFixable++;
      const group = tally.groupOf(finding);
      if (lastShown && isLaterInSameIri(finding, lastShown.finding)) {
        group.addToCount(diagnostic);
        followers.push(diagnostic);
        return '';
      }
      const example = group.add(diagnostic);
      if (example === undefined) return '';
      const text = joinLines(closeLast()) + example;
      lastShown = diagnostic;
      return text;
    },
    pause() {
      const text = joinLines(closeLast());
      lastShown = undefined;
      return text;
    },
    end: (summary) =>
      joinLines([
        ...closeLast(),
        ...drawCounts(renderer, tally.groups()),
        ...renderer.summary(summary),
        ...unsafeHint(unsafelyFixable),
      ]),
  };
}

/** The same code again needs no second copy of the line. The distance tells this IRI from its twin further on. */
function isLaterInSameIri(finding: Finding, shown: Finding): boolean {
  const { code, file, line, column, iri, start } = finding;
  return (
    line === shown.line &&
    code === shown.code &&
    file === shown.file &&
    iri === shown.iri &&
    start > shown.start &&
    start < finding.end &&
    column - shown.column === start - shown.start
  );
}

function gutterOf({ line }: Finding): string {
  return ' '.repeat(String(line).length);
}

function drawFinding(renderer: Renderer, diagnostic: Diagnostic, isFirstOfCode: boolean): string[] {
  const { finding } = diagnostic;
  const gutter = gutterOf(finding);
  return [
    renderer.headline(finding),
    `${gutter}${renderer.paint.gutter('-->')} ${placeName(finding)}`,
    ...renderer.snippet(String(finding.line), diagnostic.excerpt(), finding.severity),
    ...(finding.related ? [renderer.note(gutter, `the other spelling is at ${placeName(finding.related)}`)] : []),
    ...(isFirstOfCode && !finding.fix ? renderer.advice(gutter, entryOf(finding.code).advice) : []),
  ];
}

/** The help shows the IRI with the followers' fixes too, as half a repair would mislead. */
function drawClosing(renderer: Renderer, shown: Diagnostic, followers: readonly Diagnostic[]): string[] {
  const { finding } = shown;
  const { iri } = asWritten(shown);
  let { fix } = asWritten(shown);
  for (const { fix: next } of followers.map(asWritten)) {
    if (!fix || !next || next.safe !== fix.safe || next.start < fix.end) continue;
    fix = { ...fix, end: next.end, text: fix.text + iri?.slice(fix.end, next.start) + next.text };
  }
  const gutter = gutterOf(finding);
  const places = followers.map(({ finding: each }) => `${each.column} (${quote(offendingText(each))})`).join(', ');
  return [
    ...renderer.fixHelp(gutter, { iri, fix }),
    ...(places ? [renderer.note(gutter, `also at column ${places}`)] : []),
  ];
}

/** The full count of each code, once the findings above no longer tell it. */
function drawCounts(renderer: Renderer, groups: readonly Group[]): string[] {
  if (groups.every(({ leftOut }) => leftOut === 0)) return [];
  const row = renderer.countRows(groups);
  const codeWidth = longest(groups.map(({ code }) => code));
  const notShown = ({ code, leftOut }: Group): string =>
    leftOut === 0
      ? ''
      : `${' '.repeat(codeWidth - code.length)}  ${renderer.paint.faint(`${formatCount(leftOut)} not shown`)}`;
  const lines = groups.flatMap((group) => [row(group) + notShown(group), ...drawRepeats(renderer, group)]);
  return [...lines, `Repeats were only counted. ${SEE_ALL}`, ''];
}

/** How often each misspelling that was shown once occurs in all. */
function drawRepeats({ paint }: Renderer, { repeats }: Group): string[] {
  return repeats.map(([text, count]) => paint.faint(`      ${formatCount(count)} × ${visible(text)}`));
}

function unsafeHint(errors: number): string[] {
  if (errors === 0) return [];
  return [`For ${plural(errors, 'error')} the only fix is unsafe (preview with \`iri-lint fix --unsafe --diff\`).`];
}
