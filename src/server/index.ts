import { createConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import { LanguageServer } from './language-server';
import { Lifecycle } from './lifecycle';

/** Starts the language server on standard input and output. It ends the process when the editor tells it to, or goes away. */
export function serve(): void {
  const reader = new StreamMessageReader(process.stdin);
  const writer = new StreamMessageWriter(process.stdout);
  const lifecycle = new Lifecycle(writer);
  for (const event of ['end', 'close']) process.stdin.on(event, () => process.exit(lifecycle.hasShutDown ? 0 : 1));
  new LanguageServer(createConnection(reader, writer, { messageStrategy: lifecycle })).listen();
}
