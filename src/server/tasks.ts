// The work that the server does on other threads. Arguments and results are plain data.
import type { Place } from '../linter/diagnostic';
import { LintError, type Message } from '../linter/errors';
import { fixText, lintInProject, withDocument, type TextFinding, type TextOptions } from '../linter/lint-text';
import type { Verdicts } from '../linter/project/verdicts';
import { isStyle, mostSeriousFirst } from '../linter/settings';
import { difference, shifted, type Edit } from '../util/edits';
import { completionsAt, type Completions } from './completion';
import { declarationFor, type PrefixDeclaration } from './declare-prefix';
import { DocumentConfig } from './document-config';
import { iriMeantBy, nameAt, prefixDeclarationsIn, type Name } from './names';
import { editsOfRename, referencesTo, type FileEdit } from './references';
import type { FileStamps, Snapshot, View } from './snapshot';
import { Workspace } from './workspace';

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
  lint({ current: snapshot }: View, verdicts: Verdicts): LintResult {
    const config = new DocumentConfig(snapshot);
    const { stamps } = config;
    try {
      const all = findingsOf(snapshot.text, config, verdicts);
      const hasSafeFix = all.some(({ edits }) => edits.some(({ safe }) => safe));
      const findings = all.slice(0, MAX_FINDINGS);
      return { findings, leftOut: all.length - findings.length, hasSafeFix, stamps };
    } catch (error) {
      const message = error instanceof LintError ? error.failures[0] : undefined;
      if (!message) throw error;
      const failure = { ...message, isInDocument: message.file === snapshot.name };
      return { findings: [], leftOut: 0, hasSafeFix: false, failure, stamps };
    }
  },

  fixAll({ current }: View): Edit[] {
    return lineEdits(current.text, fixText(current.text, optionsOf(current)));
  },

  nameAt: ({ current }: View, offset: number): Name | undefined => nameAt(current.text, offset, optionsOf(current)),

  /** The declarations of the undeclared prefixes at some offsets. */
  declarations({ current }: View, offsets: readonly number[]): (PrefixDeclaration | undefined)[] {
    const { text } = current;
    const options = optionsOf(current);
    const format = withDocument(text, options, ({ settings }) => settings.format);
    const declarations = prefixDeclarationsIn(text, options);
    return offsets.map((offset) => declarationFor(text, offset, format, declarations));
  },

  verdicts: (view: View): Promise<Verdicts> => Workspace.of(view.current).verdicts(view),

  async definitions(view: View, iri: string): Promise<Place[]> {
    return (await Workspace.of(view.current).index(view)).definitionsOf(iri);
  },

  async completions(view: View, offset: number): Promise<Completions | undefined> {
    const { current } = view;
    return completionsAt(current.text, offset, optionsOf(current), await Workspace.of(current).index(view));
  },

  references: referencesTo,

  /** Gives the edits, or the reason why there are none. */
  async rename(view: View, name: Name, typed: string): Promise<FileEdit[] | string> {
    if (typed === '') return 'the new name is empty';
    const to = iriMeantBy(typed, name, prefixDeclarationsIn(view.current.text, optionsOf(view.current)));
    return to === undefined ? 'the new name has a prefix that is not declared' : editsOfRename(view, name, to);
  },
};

export type TaskName = keyof typeof TASKS;
/** The arguments after the view. */
export type TaskArguments<Name extends TaskName> =
  Parameters<(typeof TASKS)[Name]> extends [View, ...infer Rest] ? Rest : never;
export type TaskResult<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]>>;

export interface Task {
  readonly name: TaskName;
  readonly view: View;
  readonly args: readonly unknown[];
}

function optionsOf(snapshot: Snapshot): TextOptions {
  return new DocumentConfig(snapshot).options();
}

/** An editor sends every document of a language, so those that the command would pass over in a folder get no findings. */
function findingsOf(text: string, config: DocumentConfig, verdicts: Verdicts): EditorFinding[] {
  if (config.isExcluded()) return [];
  const options = config.options();
  const trust = withDocument(text, options, (document) => document.trust);
  if (trust.isToolFile || trust.hasComments) return [];
  const findings = lintInProject(text, options, verdicts);
  const isWrongGuess = trust.reasonNotToFix !== undefined && findings.some(({ code }) => code === 'FILE_SYNTAX');
  if (isWrongGuess) return [];
  const all = config.withoutExcused(findings);
  return (all.length > MAX_FINDINGS ? mostSeriousFirst(all, options) : all).map((finding) => ({
    ...finding,
    isStyle: isStyle(finding, options),
  }));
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
