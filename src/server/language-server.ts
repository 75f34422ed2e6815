import {
  CodeActionKind,
  MarkupKind,
  TextDocuments,
  TextDocumentSyncKind,
  type CodeAction,
  type CodeActionParams,
  type Connection,
  type Diagnostic,
  type Hover,
  type HoverParams,
  type InitializeParams,
  type InitializeResult,
  type WorkspaceEdit,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Edit } from '../util/edits';
import {
  documentEdit,
  FIX_ALL,
  fixAllAction,
  isWanted,
  quickFix,
  declarationFix,
  workspaceEdit,
  type FixAllData,
} from './code-actions';
import { diagnosticOf, findingsIn, hoverText, positionOf, rangeOf } from './diagnostics';
import { cancellable } from './lifecycle';
import { Navigation } from './navigation';
import type { OpenDocument } from './open-document';
import { OpenDocuments } from './open-documents';
import { pathOf } from './snapshot';
import type { EditorFinding } from './tasks';

/** Answers an editor's messages. It reads no document itself, and so is never too busy to answer. */
export class LanguageServer {
  readonly #texts = new TextDocuments({ create: createText, update: TextDocument.update });
  readonly #documents: OpenDocuments;
  #resolvesEdits = false;
  #takesVersions = false;

  constructor(private readonly connection: Connection) {
    this.#documents = new OpenDocuments(connection);
  }

  listen(): void {
    const { connection } = this;
    const navigation = new Navigation(this.#documents);
    connection.onInitialize((params) => this.#initialize(params));
    connection.onShutdown(() => this.#texts.keys().forEach((uri) => this.#documents.forget(uri)));
    connection.onHover(cancellable((params, signal) => this.#hover(params, signal)));
    connection.onCodeAction(cancellable((params, signal) => this.#codeActions(params, signal)));
    connection.onCodeActionResolve(cancellable((action, signal) => this.#withEdit(action, signal)));
    connection.onDefinition(cancellable((params, signal) => navigation.definitions(params, signal)));
    connection.onReferences(cancellable((params, signal) => navigation.references(params, signal)));
    connection.onCompletion(cancellable((params, signal) => navigation.completions(params, signal)));
    connection.onPrepareRename(cancellable((params, signal) => navigation.prepareRename(params, signal)));
    connection.onRenameRequest(
      cancellable(async (params, signal) =>
        workspaceEdit(await navigation.rename(params, signal), this.#takesVersions),
      ),
    );
    this.#texts.onDidChangeContent(({ document }) => this.#documents.onChange(document));
    this.#texts.onDidClose(({ document: { uri } }) => {
      this.#documents.forget(uri);
      void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
    this.#texts.listen(connection);
    connection.listen();
  }

  #initialize({ capabilities, workspaceFolders, rootUri }: InitializeParams): InitializeResult {
    const uris = workspaceFolders?.map(({ uri }) => uri) ?? [rootUri ?? ''];
    this.#documents.workspaceFolders = uris.flatMap((uri) => pathOf(uri) ?? []);
    this.#resolvesEdits = capabilities.textDocument?.codeAction?.resolveSupport?.properties.includes('edit') ?? false;
    this.#takesVersions = capabilities.workspace?.workspaceEdit?.documentChanges ?? false;
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- the manifest lies outside the compiled tree
    const { version } = require('../../package.json') as { version: string };
    return {
      serverInfo: { name: 'iri-lint', version },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
        hoverProvider: true,
        definitionProvider: true,
        referencesProvider: true,
        completionProvider: { triggerCharacters: [':'] },
        renameProvider: capabilities.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
        codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL], resolveProvider: true },
      },
    };
  }

  async #hover({ textDocument, position }: HoverParams, signal: AbortSignal): Promise<Hover | null> {
    const document = this.#documents.get(textDocument.uri);
    if (!document) return null;
    const { text } = document;
    const found = await document.run('nameAt', [text.offsetAt(position)], signal);
    // An IRI that is written in full needs no expanding.
    const name = found && text.getText().slice(found.start, found.end) !== found.iri ? found : undefined;
    // A hover does not wait for a large document's findings.
    const findings = findingsIn(document.findingsSoFar, { start: position, end: position }, text);
    const value = hoverText(name?.iri, findings);
    if (value === '') return null;
    // An IRI may hold anything, and as plain text it cannot become a link or an image.
    return { contents: { kind: MarkupKind.PlainText, value }, range: name ? rangeOf(name, text) : undefined };
  }

  async #codeActions(
    { textDocument, range, context: { only } }: CodeActionParams,
    signal: AbortSignal,
  ): Promise<CodeAction[]> {
    const document = this.#documents.get(textDocument.uri);
    const result = await document?.lint();
    if (!document || !result) return [];
    const { text } = document;
    const actions = isWanted(CodeActionKind.QuickFix, only)
      ? await this.#quickFixes(findingsIn(result.findings, range, text), document, signal)
      : [];
    if (!result.hasSafeFix || !isWanted(FIX_ALL, only)) return actions;
    // Editors ask for actions whenever the cursor moves, so the whole document is fixed only once that is chosen.
    const fixAll = fixAllAction(text);
    return [...actions, this.#resolvesEdits && !only ? fixAll : await this.#withEdit(fixAll, signal)];
  }

  async #quickFixes(
    findings: readonly EditorFinding[],
    document: OpenDocument,
    signal: AbortSignal,
  ): Promise<CodeAction[]> {
    const { text } = document;
    const shown = (finding: EditorFinding): Diagnostic => diagnosticOf(finding, text, this.#documents.locate);
    const fixes = findings
      .filter(({ edits }) => edits.length > 0)
      .map((each) => quickFix(each, shown(each), this.#editOf(each.edits, text)));
    const undeclared = findings.filter(({ code }) => code === 'FILE_UNDECLARED_PREFIX');
    if (undeclared.length === 0) return fixes;
    const offsets = undeclared.map(({ line, column }) => text.offsetAt(positionOf(line, column, text)));
    const declarations = await document.run('declarations', [offsets], signal);
    for (const [index, each] of declarations?.entries() ?? []) {
      if (each) fixes.push(declarationFix(each, shown(undeclared[index]!), this.#editOf([each.edit], text)));
    }
    return fixes;
  }

  /** Gives the fix-all action its edit. It gets none if the document has changed since it was offered. */
  async #withEdit(action: CodeAction, signal: AbortSignal): Promise<CodeAction> {
    if (action.kind !== FIX_ALL || action.edit) return action;
    const { uri, version } = action.data as FixAllData;
    const document = this.#documents.get(uri);
    const edits = document?.text.version === version ? await document.run('fixAll', [], signal) : undefined;
    return document && edits ? { ...action, edit: this.#editOf(edits, document.text) } : action;
  }

  #editOf(edits: readonly Edit[], text: TextDocument): WorkspaceEdit {
    return workspaceEdit([documentEdit(edits, text)], this.#takesVersions);
  }
}

/** The connection logs what a notification's handler throws, and goes on. */
function createText(uri: string, languageId: string, version: number, text: unknown): TextDocument {
  if (typeof text !== 'string') throw new TypeError('The document has no text.');
  return TextDocument.create(uri, languageId, version, text);
}
