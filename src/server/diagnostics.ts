import {
  DiagnosticSeverity,
  type Diagnostic,
  type Location,
  type Position,
  type Range,
} from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { Finding, LineRange, Place } from '../linter/diagnostic';
import { asLine } from '../linter/errors';
import { entryOf } from '../report/catalogue';
import { maskEmbeddedPasswords, maskPasswords } from '../syntax/password';
import { plural, visible } from '../util/describe';
import type { Span } from '../util/edits';
import type { EditorFinding, Failure, LintResult } from './tasks';

const SOURCE = 'iri-lint';
const BOM = '\uFEFF';
const START = { line: 1, column: 1 };

type PlaceOrRange = Omit<Place, 'file'> & Partial<LineRange>;

/** Gives a place or a range in any file, open or not, as the protocol has it. */
export type Locate = (place: Place & PlaceOrRange) => Location;

/** What the editor shows for a document. */
export function diagnosticsOf(
  { findings, leftOut, failure }: LintResult,
  text: TextDocument,
  locate: Locate,
): Diagnostic[] {
  if (failure) return [failureDiagnostic(failure, text)];
  const diagnostics = findings.map((finding) => diagnosticOf(finding, text, locate));
  if (leftOut === 0) return diagnostics;
  const message = `Not shown: ${plural(leftOut, 'more finding')}. Run iri-lint on the file to see them all.`;
  return [
    { source: SOURCE, severity: DiagnosticSeverity.Information, range: rangeAt(START, text), message },
    ...diagnostics,
  ];
}

export function diagnosticOf(finding: EditorFinding, text: TextDocument, locate: Locate): Diagnostic {
  const { code, severity, message, spec, related, isStyle } = finding;
  const ofWarning = isStyle ? DiagnosticSeverity.Hint : DiagnosticSeverity.Warning;
  return {
    source: SOURCE,
    code,
    codeDescription: { href: spec.url },
    severity: severity === 'error' ? DiagnosticSeverity.Error : ofWarning,
    range: rangeAt(finding, text),
    message: visible(message),
    relatedInformation: related && [{ location: locate(related), message: 'Compare with this.' }],
  };
}

/** The findings that overlap or touch a range. */
export function findingsIn<T extends Finding>(findings: readonly T[], range: Range, text: TextDocument): T[] {
  return findings.filter((finding) => {
    const { start, end } = rangeAt(finding, text);
    return !isBefore(end, range.start) && !isBefore(range.end, start);
  });
}

export function rangeOf({ start, end }: Span, text: TextDocument): Range {
  return { start: text.positionAt(start), end: text.positionAt(end) };
}

/** A failure without a place, such as an unknown format, may only mean that the document is not data. It is no error. */
function failureDiagnostic(failure: Failure, text: TextDocument): Diagnostic {
  const { isInDocument, line = 1, column = 1 } = failure;
  const isError = !isInDocument || failure.line !== undefined;
  return {
    source: SOURCE,
    severity: isError ? DiagnosticSeverity.Error : DiagnosticSeverity.Information,
    range: rangeAt(isInDocument ? { line, column } : START, text),
    message: `Not checked: ${isInDocument ? visible(maskEmbeddedPasswords(failure.message)) : asLine(failure)}`,
  };
}

/** A place without an end gives an empty range. */
export function rangeAt(
  { line, column, endLine = line, endColumn = column }: PlaceOrRange,
  text: TextDocument | undefined,
): Range {
  return { start: positionOf(line, column, text), end: positionOf(endLine, endColumn, text) };
}

/** The protocol counts from 0, and unlike a finding it counts a BOM as a character. */
export function positionOf(line: number, column: number, text: TextDocument | undefined): Position {
  const bomLength = line === 1 && text?.getText().startsWith(BOM) ? BOM.length : 0;
  return { line: line - 1, character: column - 1 + bomLength };
}

function isBefore(a: Position, b: Position): boolean {
  return a.line < b.line || (a.line === b.line && a.character < b.character);
}

/** The full IRI under the cursor, then an explanation of each code that is reported there. */
export function hoverText(iri: string | undefined, findings: readonly Finding[]): string {
  const entries = [...new Set(findings.map(({ code }) => code))].map(entryOf);
  const explanations = entries.map(({ code, summary, advice }) => `${code}: ${summary} ${advice}`);
  return [...(iri === undefined ? [] : [visible(maskPasswords(iri))]), ...explanations].join('\n\n');
}
