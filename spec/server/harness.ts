import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { BIN, COMMAND_ENV } from '../cli/harness';
import { folderWith } from '../commands/harness';

const editors = [];
afterEach(() => editors.splice(0).forEach((editor) => editor.close()));

export const at = (line, character) => ({ line, character });
export const brief = ({ range: { start }, code }) => `${start.line}:${start.character} ${code}`;

/** Plays an editor that has started the built command, with a folder of these files as its workspace. */
export async function startEditor(files = {}, capabilities = {}, flags = []) {
  const editor = connectEditor(files, flags);
  return { ...editor, initialized: await editor.initialize(capabilities) };
}

/** The same editor, before it has sent any message. */
export function connectEditor(files = {}, flags = []) {
  const folder = folderWith(files);
  // The server must not depend on its working folder.
  const server = spawn(process.execPath, [BIN, 'server', ...flags], {
    cwd: folderWith(),
    env: COMMAND_ENV,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const connection = createMessageConnection(server.stdout, server.stdin);
  const events = new EventEmitter();
  const documents = new Map();
  const published = [];
  const uriOf = (name) => (name.includes(':') ? name : pathToFileURL(join(folder, name)).href);
  connection.onNotification('textDocument/publishDiagnostics', (params) => {
    published.push(params);
    events.emit(params.uri, params.diagnostics);
  });
  connection.listen();

  /** The next diagnostics that the server sends for a document. */
  const next = async (name) => (await once(events, uriOf(name)))[0];
  const notify = (name, method, params) => {
    void connection.sendNotification(`textDocument/${method}`, params);
    return next(name);
  };
  const ask = (name, method, params, ...token) =>
    connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uriOf(name) }, ...params }, ...token);

  const editor = {
    folder,
    server,
    connection,
    published,
    uriOf,
    next,
    async initialize(capabilities = {}) {
      const result = await connection.sendRequest('initialize', { processId: null, rootUri: uriOf('.'), capabilities });
      await connection.sendNotification('initialized', {});
      return result;
    },
    open(name, text, languageId = '') {
      const uri = uriOf(name);
      documents.set(name, TextDocument.create(uri, languageId, 1, text));
      return notify(name, 'didOpen', { textDocument: { uri, languageId, version: 1, text } });
    },
    type(name, text, start, end = start) {
      const contentChanges = [{ range: { start, end }, text }];
      const { uri, version } = TextDocument.update(
        documents.get(name),
        contentChanges,
        documents.get(name).version + 1,
      );
      return notify(name, 'didChange', { textDocument: { uri, version }, contentChanges });
    },
    shut: (name) => notify(name, 'didClose', { textDocument: { uri: uriOf(name) } }),
    ask,
    hover: (name, position, ...token) => ask(name, 'hover', { position }, ...token),
    actions: (name, start, end = start, only = undefined, ...token) =>
      ask(name, 'codeAction', { range: { start, end }, context: { diagnostics: [], only } }, ...token),
    resolve: (action) => connection.sendRequest('codeAction/resolve', action),
    /** The text that a document would have after an action. */
    after: (name, { edit }) => TextDocument.applyEdits(documents.get(name), edit.changes[uriOf(name)]),
    close() {
      connection.dispose();
      server.kill();
    },
  };
  editors.push(editor);
  return editor;
}
