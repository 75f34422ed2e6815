import { sep } from 'node:path';
import type { Diagnostic, Summary } from '../linter/diagnostic';
import { asLine, type Message } from '../linter/errors';
import { visible } from '../util/describe';
import { joinLines } from './layout';
import type { Reporter } from './reporter';
import { oncePerFile, repositoryPath } from './repository-path';
import { caveatsOf, placeName, totalOf } from './wording';

/** Workflow commands, which GitHub Actions shows as annotations. */
export function createGitHub(): Reporter {
  const pathOf = oncePerFile(pathProperty);
  return {
    add: (diagnostic) => `${annotation(diagnostic, pathOf(diagnostic.finding.file))}\n`,
    end: (summary, failures) => joinLines([...failures.map(failureAnnotation), ...closingAnnotations(summary)]),
  };
}

function pathProperty(file: string): string {
  return escapeProperty(repositoryPath(file) ?? file.replaceAll(sep, '/'));
}

function failureAnnotation(failure: Message): string {
  const place = `file=${pathProperty(failure.file)}${failure.line === undefined ? '' : `,line=${failure.line}`}`;
  return `::error ${place},title=iri-lint::${escapeData(asLine(failure))}`;
}

/** GitHub shows only ten errors and ten warnings of a step. The total is a notice, so that it is never hidden too. */
function closingAnnotations(summary: Summary): string[] {
  const caveats = caveatsOf(summary).map(({ tone, text }) => `::${tone} title=iri-lint::${escapeData(text)}`);
  const hasFindings = summary.errors + summary.warnings > 0;
  return hasFindings ? [...caveats, `::notice title=iri-lint::${totalOf(summary)}`] : caveats;
}

function annotation({ finding }: Diagnostic, path: string): string {
  const { severity, line, column, endLine, endColumn, code, message, related } = finding;
  // GitHub takes columns only for an annotation on one line.
  const columns = endLine === line ? `,col=${column},endColumn=${endColumn}` : '';
  const place = `file=${path},line=${line},endLine=${endLine}${columns}`;
  // The log shows only the message, so the place is repeated there.
  const text = `${placeName(finding)}: ${code} ${message}${related ? ` (see ${placeName(related)})` : ''}`;
  return `::${severity} ${place},title=iri-lint (${code})::${escapeData(text)}`;
}

// The runner decodes %25, %0D and %0A, and in a property %3A and %2C. `visible` leaves no line break to encode.
function escapeData(text: string): string {
  return visible(text).replaceAll('%', '%25');
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}
