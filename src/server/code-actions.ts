import {
  CodeActionKind,
  type CodeAction,
  type Diagnostic,
  type TextDocumentEdit,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { TextFinding } from '../linter/lint-text';
import { fixedLine } from '../report/marked-line';
import type { Edit } from '../util/edits';
import type { PrefixDeclaration } from './declare-prefix';
import { rangeOf } from './diagnostics';

export const FIX_ALL = `${CodeActionKind.SourceFixAll}.iri-lint`;

/** What a fix-all action carries, so that its edit can be worked out later. */
export interface FixAllData {
  readonly uri: string;
  readonly version: number;
}

/** Whether the editor asked for a kind of action. Kinds nest: asking for `source` is asking for `source.fixAll` too. */
export function isWanted(kind: string, only: readonly string[] | undefined): boolean {
  return !only || only.some((wanted) => `${kind}.`.startsWith(`${wanted}.`));
}

/** An editor may apply a preferred action without showing it, so only a safe fix is preferred. */
export function quickFix(finding: TextFinding, diagnostic: Diagnostic, edit: WorkspaceEdit): CodeAction {
  return {
    title: fixTitle(finding),
    kind: CodeActionKind.QuickFix,
    diagnostics: [diagnostic],
    isPreferred: isSafe(finding),
    edit,
  };
}

export function declarationFix(
  { prefix, namespace }: PrefixDeclaration,
  diagnostic: Diagnostic,
  edit: WorkspaceEdit,
): CodeAction {
  return {
    title: `Declare ${prefix}: as <${namespace}>`,
    kind: CodeActionKind.QuickFix,
    diagnostics: [diagnostic],
    edit,
  };
}

export function fixAllAction({ uri, version }: TextDocument): CodeAction {
  const data: FixAllData = { uri, version };
  return { title: 'Apply all safe IRI fixes', kind: FIX_ALL, data };
}

export function documentEdit(edits: readonly Edit[], text: TextDocument): TextDocumentEdit {
  return {
    textDocument: { uri: text.uri, version: text.version },
    edits: edits.map((edit) => ({ range: rangeOf(edit, text), newText: edit.text })),
  };
}

/** An editor that takes versions refuses an edit that was made for an older text. Others must be sent none. */
export function workspaceEdit(documentChanges: TextDocumentEdit[], takesVersions: boolean): WorkspaceEdit {
  if (takesVersions) return { documentChanges };
  return { changes: Object.fromEntries(documentChanges.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
}

const MAX_IRI_WIDTH = 60;

/** Whether the finding has a fix that a plain `fix` would apply. */
function isSafe({ edits }: TextFinding): boolean {
  return edits.length > 0 && edits.every(({ safe }) => safe);
}

/** The label of a finding's fix in a menu, such as `Fix WHITESPACE: write http://example.org/a%20b`. */
function fixTitle(finding: TextFinding): string {
  const { code, iri, fix } = finding;
  const title = `Fix ${code}${isSafe(finding) ? '' : ' (unsafe)'}`;
  // The new text could be a piece of a password, which shows in the finding's IRI only as asterisks before an "@".
  if (iri === null || !fix || iri.includes('*@')) return title;
  const { before, marked, after } = fixedLine(iri, fix, MAX_IRI_WIDTH);
  return `${title}: write ${before}${marked}${after}`;
}
