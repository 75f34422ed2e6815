// The work that the server does on other threads. Arguments and results are plain data.
import { LintError, type Message } from '../linter/errors';
import { fixText, lintText, withDocument, type TextFinding } from '../linter/lint-text';
import { isStyle, mostSeriousFirst } from '../linter/settings';
import { difference, shifted, type Edit } from '../util/edits';
import { DocumentConfig } from './document-config';
import { nameAt, type ExpandedName } from './name-at';
import type { FileStamps, Snapshot } from './snapshot';

/** Editors slow down when they have to draw many more. */
const MAX_FINDINGS = 1000;

/** Why a document could not be linted. */
export interface Failure extends Message {
  /** If not, the fault is in another file, such as the configuration. */
  readonly isInDocument: boolean;
}

export interface EditorFinding extends TextFinding {
  /** The editor shows a matter of style as a hint. */
  readonly isStyle: boolean;
}

export interface LintResult {
  readonly findings: readonly EditorFinding[];
  /** How many findings there are beyond those. */
  readonly leftOut: number;
  readonly hasSafeFix: boolean;
  readonly failure?: Failure;
  /** The other files that the result depends on. */
  readonly stamps: FileStamps;
}

export const TASKS = {
  lint(snapshot: Snapshot): LintResult {
    const config = new DocumentConfig(snapshot);
    const { stamps } = config;
    try {
      const all = findingsOf(snapshot.text, config);
      const hasSafeFix = all.some(({ edits }) => edits.some(({ safe }) => safe));
      const findings = all.slice(0, MAX_FINDINGS);
      return { findings, leftOut: all.length - findings.length, hasSafeFix, stamps };
    } catch (error) {
      const message = error instanceof LintError ? error.failures[0] : undefined;
      if (!message) throw error;
      const failure = { ...message, isInDocument: message.file === config.name };
      return { findings: [], leftOut: 0, hasSafeFix: false, failure, stamps };
    }
  },

  fixAll(snapshot: Snapshot): Edit[] | undefined {
    const { text } = snapshot;
    return unlessFailing(() => lineEdits(text, fixText(text, new DocumentConfig(snapshot).options())));
  },

  nameAt(snapshot: Snapshot, offset: number): ExpandedName | undefined {
    return unlessFailing(() => nameAt(snapshot.text, offset, new DocumentConfig(snapshot).options()));
  },
};

export type TaskName = keyof typeof TASKS;
export type TaskArguments<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>;
export type TaskResult<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

export interface Task {
  readonly name: TaskName;
  readonly args: TaskArguments<TaskName>;
}

/** An editor sends every document of a language, so those that the command would pass over in a folder get no findings. */
function findingsOf(text: string, config: DocumentConfig): EditorFinding[] {
  if (config.isExcluded()) return [];
  const options = config.options();
  const trust = withDocument(text, options, (document) => document.trust);
  if (trust.isToolFile || trust.hasComments) return [];
  const findings = lintText(text, options);
  const isWrongGuess = trust.reasonNotToFix !== undefined && findings.some(({ code }) => code === 'FILE_SYNTAX');
  if (isWrongGuess) return [];
  const all = config.withoutExcused(findings);
  return (all.length > MAX_FINDINGS ? mostSeriousFirst(all, options) : all).map((finding) => ({
    ...finding,
    isStyle: isStyle(finding, options),
  }));
}

/** The document's diagnostics already say why it cannot be read. */
function unlessFailing<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LintError) return undefined;
    throw error;
  }
}

/** An editor applies one long edit much faster than this many short ones. */
const MAX_EDITS = 1000;

/** The edits that turn one text into another, one for each changed line, so that the editor's cursor and marks stay put. */
function lineEdits(before: string, after: string): Edit[] {
  const oldLines = before.split('\n');
  const newLines = after.split('\n');
  if (oldLines.length !== newLines.length) return [difference(before, after)];
  const edits: Edit[] = [];
  let start = 0;
  for (const [index, line] of oldLines.entries()) {
    const newLine = newLines[index] ?? '';
    if (line !== newLine) edits.push(shifted(difference(line, newLine), start));
    if (edits.length > MAX_EDITS) return [difference(before, after)];
    start += line.length + 1;
  }
  return edits;
}
