import type { Diagnostic } from '../linter/diagnostic';
import { formatCount, visible } from '../util/describe';
import { byExample } from './example';
import { joinLines } from './layout';
import { Renderer } from './renderer';
import { inertJson, type Reporter, type ReportOptions } from './reporter';
import { Tally, type DrawExample, type Group, type Quota } from './tally';
import { placeName } from './wording';

const QUOTA: Quota = { first: 1, newTexts: 0, newFiles: 0, misspellings: 1 };
const INDENT = '    ';

/** A count, the severity and the first example of each code: errors before warnings, the commonest first. */
export function createStatistics(options: ReportOptions, asJsonLines: boolean): Reporter {
  const renderer = new Renderer(options);
  const draw: DrawExample = ({ first }) => (asJsonLines ? JSON.stringify(first.finding) : drawExample(renderer, first));
  const tally = new Tally(QUOTA, draw, true);
  return byExample(
    (example) => {
      tally.groupOf(example).add(example);
      return '';
    },
    (summary) => {
      const groups = tally.groups();
      return joinLines(
        asJsonLines ? groups.map(toJson) : [...drawGroups(renderer, groups), ...renderer.summary(summary)],
      );
    },
  );
}

function toJson({ code, severity, count, fixable, examples: [example = 'null'] }: Group): string {
  return inertJson({ code, severity, count, fixable, example: JSON.parse(example) as unknown });
}

function drawExample(renderer: Renderer, diagnostic: Diagnostic): string {
  const { finding } = diagnostic;
  return joinLines([
    `${INDENT}${renderer.paint.gutter('-->')} ${placeName(finding)}: ${visible(finding.message)}`,
    ...renderer.snippet(INDENT, diagnostic.excerpt(), finding.severity),
  ]);
}

function drawGroups(renderer: Renderer, groups: readonly Group[]): string[] {
  const row = renderer.countRows(groups, ({ fixable }) => (fixable > 0 ? `(${formatCount(fixable)} fixable)` : ''));
  return groups.flatMap((group) => [row(group), ...group.examples]);
}
