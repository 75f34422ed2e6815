import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { MessageType, ShowMessageNotification, type Connection } from 'vscode-languageserver/node';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { asLine } from '../linter/errors';
import { visible } from '../util/describe';
import { diagnosticsOf, rangeAt, type Locate } from './diagnostics';
import { OpenDocument } from './open-document';
import { snapshotOf } from './snapshot';
import { TaskRunner } from './task-runner';

/** A document is linted once typing has paused for this long. */
const TYPING_PAUSE_MS = 150;
/** Many editors cannot watch files for a server, so it looks at them itself, at most this often. */
const POLL_INTERVAL_MS = 500;
/** In a large workspace, it waits this many times as long as the last look took. */
const POLL_PAUSE_FACTOR = 20;

/** The latest version of each open document. It keeps their diagnostics in step with the typing and with other files. */
export class OpenDocuments {
  workspaceFolders: readonly string[] = [];
  /** How often the user has opened or changed a document. */
  changeCount = 0;
  readonly #documents = new Map<string, OpenDocument>();
  readonly #timers = new Map<string, NodeJS.Timeout>();
  readonly #runner = new TaskRunner(() => Array.from(this.#documents.values(), ({ snapshot }) => snapshot));
  #pause = new AbortController();
  readonly #shownNotes = new Set<string>();

  constructor(private readonly connection: Pick<Connection, 'sendDiagnostics' | 'sendNotification'>) {
    void this.#watch();
  }

  get(uri: string): OpenDocument | undefined {
    return this.#documents.get(uri);
  }

  onChange(text: TextDocument): void {
    this.changeCount++;
    this.#refresh(text);
  }

  /** Drops what is known of a document, and lints it again after a pause. One that was just opened need not wait. */
  #refresh(text: TextDocument): void {
    const { uri } = text;
    const pause = this.#documents.has(uri) ? TYPING_PAUSE_MS : 0;
    this.forget(uri);
    const document = new OpenDocument(text, snapshotOf(text, this.workspaceFolders), this.#runner);
    this.#documents.set(uri, document);
    this.#timers.set(
      uri,
      setTimeout(() => void this.#lint(document), pause),
    );
  }

  forget(uri: string): void {
    clearTimeout(this.#timers.get(uri));
    this.#timers.delete(uri);
    this.#documents.get(uri)?.abandon();
    this.#documents.delete(uri);
  }

  /** The open document that has this name in findings. */
  named(name: string): OpenDocument | undefined {
    return [...this.#documents.values()].find(({ snapshot }) => snapshot.name === name);
  }

  readonly locate: Locate = (place) => {
    const text = this.named(place.file)?.text;
    return { uri: text?.uri ?? pathToFileURL(place.file).href, range: rangeAt(place, text) };
  };

  async #lint(document: OpenDocument): Promise<void> {
    const result = await document.lint();
    if (!result) return;
    const { text } = document;
    // What was typed may define a term that another document uses.
    this.#pause.abort();
    for (const message of document.notes.map((note) => visible(asLine(note)))) {
      if (this.#shownNotes.has(message)) continue;
      this.#shownNotes.add(message);
      await this.connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Info, message });
    }
    await this.connection.sendDiagnostics({
      uri: text.uri,
      version: text.version,
      diagnostics: diagnosticsOf(result, text, this.locate),
    });
  }

  async #watch(): Promise<never> {
    for (;;) {
      const { signal } = (this.#pause = new AbortController());
      const start = performance.now();
      for (const document of [...this.#documents.values()])
        if (await document.isOutdated()) this.#refresh(document.text);
      const pause = Math.max(POLL_INTERVAL_MS, POLL_PAUSE_FACTOR * (performance.now() - start));
      await sleep(pause, undefined, { signal, ref: false }).catch(() => undefined);
    }
  }
}
