import { Readable } from 'node:stream';
import { IRIFactory } from '../../src';
import type { Finding, Diagnostic, Summary } from '../../src/linter/diagnostic';
import type { OutputFormat } from '../../src/config/config-file';
import { lint, report as reportOf, type LintOptions } from '../../src/lint';
import { REPORTERS, type ReportSettings } from '../../src/report';
import { excerptOf } from '../../src/report/marked-line';
import type { Reporter, ReportOptions } from '../../src/report/reporter';

export const PLAIN: ReportOptions = { colour: false, width: 80 };

const factory = new IRIFactory({ requireScheme: true });

/** The findings of a list that holds these lines. */
export function diagnosticsOf(lines: readonly string[], file = 'list.txt'): Diagnostic[] {
  return lines.flatMap((iri, index) =>
    factory
      .create(iri)
      .violations()
      .map((violation) => ({
        finding: {
          ...violation,
          file,
          line: index + 1,
          column: violation.start + 1,
          endLine: index + 1,
          endColumn: violation.end + 1,
          iri,
        },
        isFixable: violation.fix?.safe === true,
        ownPathLength: 0,
        excerpt: () => excerptOf(iri, violation),
      })),
  );
}

/** The first finding of an IRI, with some fields replaced. */
export function diagnosticOf(iri: string, changes: Partial<Finding> = {}): Diagnostic {
  const [diagnostic] = diagnosticsOf([iri]);
  if (!diagnostic) throw new Error(`${iri} has no violation`);
  return { ...diagnostic, finding: { ...diagnostic.finding, ...changes } };
}

export function repeated<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

export function drive(
  reporter: Reporter,
  diagnostics: Iterable<Diagnostic>,
  changes: Partial<Summary> = {},
  failures = [],
): string {
  const summary = { files: 1, iris: 1000, errors: 0, warnings: 0, fixable: 0, baselined: 0, failures: 0 };
  let text = '';
  for (const diagnostic of diagnostics) {
    summary[diagnostic.finding.severity === 'error' ? 'errors' : 'warnings']++;
    if (diagnostic.isFixable) summary.fixable++;
    text += reporter.add(diagnostic);
  }
  return text + reporter.end({ ...summary, ...changes }, failures);
}

export function report(
  format: OutputFormat,
  diagnostics: Iterable<Diagnostic>,
  changes?: Partial<Summary>,
  failures = [],
): string {
  return drive(REPORTERS[format]()(PLAIN), diagnostics, changes, failures);
}

/** The report of a real run over these files. */
export async function reportOn(
  files: Record<string, string | Buffer>,
  options: LintOptions = {},
  settings: ReportSettings = {},
) {
  const streams = Object.entries(files).map(([name, content]) => ({ name, stream: Readable.from([content]) }));
  let text = '';
  for await (const piece of reportOf(lint(streams, { onFailure() {}, ...options }), settings)) text += piece;
  return text;
}
