import { fileURLToPath } from 'node:url';
import {
  CodeActionKind,
  MarkupKind,
  TextDocuments,
  TextDocumentSyncKind,
  type CodeAction,
  type CodeActionParams,
  type Connection,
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
  quickFixes,
  workspaceEdit,
  type FixAllData,
} from './code-actions';
import { diagnosticsOf, findingsIn, rangeOf, hoverText } from './diagnostics';
import { cancellable } from './lifecycle';
import { OpenDocument } from './open-document';
import { TaskRunner } from './task-runner';

/** A document is linted once typing has paused for this long. */
const TYPING_PAUSE_MS = 150;
/** Many editors cannot watch files for a server, so it looks at the configuration itself, this often. */
const POLL_INTERVAL_MS = 500;

/** Answers an editor's messages. It reads no document itself, and so is never too busy to answer. */
export class LanguageServer {
  readonly #texts = new TextDocuments({ create: createText, update: TextDocument.update });
  readonly #documents = new Map<string, OpenDocument>();
  readonly #timers = new Map<string, NodeJS.Timeout>();
  readonly #runner = new TaskRunner();
  #workspaceFolders: string[] = [];
  #resolvesEdits = false;
  #takesVersions = false;

  constructor(private readonly connection: Connection) {}

  listen(): void {
    const { connection } = this;
    connection.onInitialize((params) => this.#initialize(params));
    connection.onShutdown(() => this.#texts.keys().forEach((uri) => this.#forget(uri)));
    connection.onHover(cancellable((params, signal) => this.#hover(params, signal)));
    connection.onCodeAction(cancellable((params, signal) => this.#codeActions(params, signal)));
    connection.onCodeActionResolve(cancellable((action, signal) => this.#withEdit(action, signal)));
    this.#texts.onDidChangeContent(({ document }) => this.#refresh(document));
    this.#texts.onDidClose(({ document: { uri } }) => {
      this.#forget(uri);
      void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
    setInterval(() => this.#refreshIfFilesChanged(), POLL_INTERVAL_MS).unref();
    this.#texts.listen(connection);
    connection.listen();
  }

  #initialize({ capabilities, workspaceFolders, rootUri }: InitializeParams): InitializeResult {
    const uris = workspaceFolders?.map(({ uri }) => uri) ?? [rootUri ?? ''];
    this.#workspaceFolders = uris.flatMap((uri) => pathOf(uri) ?? []);
    this.#resolvesEdits = capabilities.textDocument?.codeAction?.resolveSupport?.properties.includes('edit') ?? false;
    this.#takesVersions = capabilities.workspace?.workspaceEdit?.documentChanges ?? false;
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- the manifest lies outside the compiled tree
    const { version } = require('../../package.json') as { version: string };
    return {
      serverInfo: { name: 'iri-lint', version },
      capabilities: {
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
        hoverProvider: true,
        codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL], resolveProvider: true },
      },
    };
  }

  /** Drops what is known of a document, and lints it again after a pause. */
  #refresh(text: TextDocument): void {
    const { uri } = text;
    this.#forget(uri);
    const location = { uri, path: pathOf(uri), workspaceFolders: this.#workspaceFolders };
    const document = new OpenDocument(text, location, this.#runner);
    this.#documents.set(uri, document);
    this.#timers.set(
      uri,
      setTimeout(() => void this.#publish(document), TYPING_PAUSE_MS),
    );
  }

  #forget(uri: string): void {
    clearTimeout(this.#timers.get(uri));
    this.#timers.delete(uri);
    this.#documents.get(uri)?.abandon();
    this.#documents.delete(uri);
  }

  #refreshIfFilesChanged(): void {
    for (const { text } of [...this.#documents.values()].filter((each) => each.haveFilesChanged())) this.#refresh(text);
  }

  async #publish(document: OpenDocument): Promise<void> {
    const result = await document.lint();
    if (!result) return;
    const { text } = document;
    await this.connection.sendDiagnostics({
      uri: text.uri,
      version: text.version,
      diagnostics: diagnosticsOf(result, text),
    });
  }

  async #hover({ textDocument, position }: HoverParams, signal: AbortSignal): Promise<Hover | null> {
    const document = this.#documents.get(textDocument.uri);
    if (!document) return null;
    const { text } = document;
    const name = await document.nameAt(text.offsetAt(position), signal);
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
      ? quickFixes(findingsIn(result.findings, range, text), text, (edits) => this.#editOf(edits, text))
      : [];
    if (!result.hasSafeFix || !isWanted(FIX_ALL, only)) return actions;
    // Editors ask for actions whenever the cursor moves, so the whole document is fixed only once that is chosen.
    const fixAll = fixAllAction(text);
    return [...actions, this.#resolvesEdits && !only ? fixAll : await this.#withEdit(fixAll, signal)];
  }

  /** Gives the fix-all action its edit. It gets none if the document has changed since it was offered. */
  async #withEdit(action: CodeAction, signal: AbortSignal): Promise<CodeAction> {
    if (action.kind !== FIX_ALL || action.edit) return action;
    const { uri, version } = action.data as FixAllData;
    const document = this.#documents.get(uri);
    const edits = document?.text.version === version ? await document.safeEdits(signal) : undefined;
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

/** A document that has not been saved yet, or that lies on another machine, has no path. */
function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}
