import type { Diagnostic, Summary } from '../linter/diagnostic';
import type { Message } from '../linter/errors';
import { replaceUnprintable } from '../util/describe';

/** Turns findings into a report. Each method gives the text to write next, which may be empty. */
export interface Reporter {
  add(diagnostic: Diagnostic): string;
  /** Finishes what is half written, as no more of the same IRI will come and something else may be said. */
  pause?(): string;
  /** `failures` says why each file that could not be read to its end was given up. */
  end(summary: Summary, failures: readonly Message[]): string;
}

export interface ReportOptions {
  readonly colour: boolean;
  /** The columns that a line of source may take. */
  readonly width: number;
  /** Shows matters of style like other warnings. */
  readonly verbose?: boolean;
}

export type CreateReporter = (options: ReportOptions) => Reporter;

function escapeUnits(character: string): string {
  return character.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

/** JSON on one line that parses back to the very same strings, yet is safe to print. */
export function inertJson(value: unknown): string {
  return replaceUnprintable(JSON.stringify(value), escapeUnits);
}
