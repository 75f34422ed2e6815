import type { Violation } from '../rules/violation';
import type { Component } from '../syntax/split';
import type { Edit } from '../util/edits';

/** A place in a file. Lines and columns count from 1, columns in UTF-16 units of the source. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** A violation at its place in a file, or a fault of the file itself. */
export interface Finding extends Omit<Violation, 'component'>, Place {
  /** The line on which the offending text ends. */
  readonly endLine: number;
  /** The column after the offending text. Where something is missing, the range is empty. */
  readonly endColumn: number;
  /** `null` for a fault of the file, whose `start` and `end` are 0. */
  readonly component: Component | null;
  /** Expanded and resolved, with any password masked; `null` for a fault of the file. */
  readonly iri: string | null;
  /** Where the other spelling stands, or where the term or namespace that was meant is defined. */
  readonly related?: Place;
}

/** The source line around a finding, with passwords masked but otherwise raw: it may hold any character. */
export interface Excerpt {
  /** Each of the three holds at most `EXCERPT_REACH` units, and no line break. */
  readonly before: string;
  readonly marked: string;
  readonly after: string;
  /** Whether the line goes on past what is here. */
  readonly isCutBefore: boolean;
  readonly isCutAfter: boolean;
}

export const EXCERPT_REACH = 200;

export type LineRange = Pick<Finding, 'line' | 'column' | 'endLine' | 'endColumn'>;

/** Where some text stands in a file, kept for after its chunk has gone. */
export interface SourceRange extends LineRange {
  readonly excerpt: () => Excerpt;
}

/** A finding with its source range, excerpt and edits. */
export interface Diagnostic {
  readonly finding: Finding;
  /** Where the offending text begins, in the chunk that it came from. */
  readonly start: number;
  /** The finding's fix as edits of that chunk; empty where it has none, or the fix cannot be written there. */
  readonly edits: readonly Edit[];
  /** Whether a plain `fix` applies those edits. Every count of fixable findings goes by this. */
  readonly isFixable: boolean;
  /** Whether it is a matter of style or a warning in a file that is set aside, which the reports for people only count. */
  readonly isStyle?: boolean;
  /** How much of the start of the finding's IRI comes from the file's own path, which a report leaves out. */
  readonly ownPathLength: number;
  /** Of the diagnostics with the same code and key, a run reports only the first. */
  readonly onceKey?: string | undefined;
  /** It is worked out on request. Keeping a diagnostic, or a slice of its strings, keeps a piece of the file in memory. */
  readonly excerpt: () => Excerpt;
}

/** What a run came to. */
export interface Summary {
  files: number;
  iris: number;
  errors: number;
  warnings: number;
  /** Findings that a plain `fix` would fix. */
  fixable: number;
  /** Findings that the baseline excused; they count nowhere else. */
  baselined: number;
  /** Files that could not be read to their end. */
  failures: number;
}
