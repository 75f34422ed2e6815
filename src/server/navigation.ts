// The requests that follow a name through the workspace.
import {
  CompletionItemKind,
  LSPErrorCodes,
  ResponseError,
  type CompletionList,
  type Location,
  type PrepareRenameResult,
  type ReferenceParams,
  type RenameParams,
  type TextDocumentEdit,
  type TextDocumentPositionParams,
} from 'vscode-languageserver/node';
import { maskPasswords } from '../syntax/password';
import { visible } from '../util/describe';
import { addTo } from '../util/groups';
import { rangeOf } from './diagnostics';
import type { Name } from './names';
import type { OpenDocument } from './open-document';
import type { OpenDocuments } from './open-documents';
import type { FileEdit } from './references';

export class Navigation {
  constructor(private readonly documents: OpenDocuments) {}

  /** The name under the cursor. */
  async nameAt(
    { textDocument, position }: TextDocumentPositionParams,
    signal: AbortSignal,
  ): Promise<{ document: OpenDocument; name: Name } | undefined> {
    const document = this.documents.get(textDocument.uri);
    const name = await document?.run('nameAt', [document.text.offsetAt(position)], signal);
    return document && name && { document, name };
  }

  async definitions(params: TextDocumentPositionParams, signal: AbortSignal): Promise<Location[]> {
    const found = await this.nameAt(params, signal);
    return (await found?.document.run('definitions', [found.name.iri], signal))?.map(this.documents.locate) ?? [];
  }

  async references(params: ReferenceParams, signal: AbortSignal): Promise<Location[]> {
    const found = await this.nameAt(params, signal);
    const ranges = await found?.document.run('references', [found.name.iri, params.context.includeDeclaration], signal);
    return ranges?.map(this.documents.locate) ?? [];
  }

  async completions(
    { textDocument, position }: TextDocumentPositionParams,
    signal: AbortSignal,
  ): Promise<CompletionList | null> {
    const document = this.documents.get(textDocument.uri);
    const found = await document?.run('completions', [document.text.offsetAt(position)], signal);
    if (!document || !found) return null;
    const range = rangeOf(found, document.text);
    const items = found.names.map((label) => ({
      label,
      kind: /^\p{Ll}/u.test(label) ? CompletionItemKind.Property : CompletionItemKind.Class,
      detail: visible(maskPasswords(found.namespace + label)),
      textEdit: { range, newText: label },
    }));
    return { isIncomplete: found.isIncomplete, items };
  }

  /** The user edits the local part of a prefixed name, and the whole of any other IRI. */
  async prepareRename(params: TextDocumentPositionParams, signal: AbortSignal): Promise<PrepareRenameResult | null> {
    const found = await this.nameAt(params, signal);
    if (!found) return null;
    const { name, document } = found;
    return { range: rangeOf(name, document.text), placeholder: name.local ?? name.iri };
  }

  async rename(params: RenameParams, signal: AbortSignal): Promise<TextDocumentEdit[]> {
    const { changeCount } = this.documents;
    const found = await this.nameAt(params, signal);
    const outcome = await found?.document.run('rename', [found.name, params.newName], signal);
    if (this.documents.changeCount !== changeCount) {
      throw new ResponseError(LSPErrorCodes.ContentModified, 'A document has changed since the rename began.');
    }
    if (!Array.isArray(outcome))
      throw new ResponseError(
        LSPErrorCodes.RequestFailed,
        `Nothing was renamed: ${outcome ?? 'there is no IRI here'}.`,
      );
    const byFile = new Map<string, FileEdit[]>();
    for (const edit of outcome) addTo(byFile, edit.file, edit);
    return Array.from(byFile, ([file, edits]) => ({
      textDocument: {
        uri: this.documents.locate(edits[0]!).uri,
        version: this.documents.named(file)?.text.version ?? null,
      },
      edits: edits.map((edit) => ({ range: this.documents.locate(edit).range, newText: edit.text })),
    }));
  }
}
