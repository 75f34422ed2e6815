import {
  ErrorCodes,
  LSPErrorCodes,
  Message,
  ResponseError,
  type CancellationToken,
  type MessageStrategy,
  type MessageWriter,
  type ResponseMessage,
} from 'vscode-languageserver/node';

/**
 * Holds back the messages that LSP 3.17 forbids before `initialize` and after `shutdown` ("Lifecycle Messages").
 * Such a request gets an error, and such a notification is dropped. `exit` is always allowed.
 */
export class Lifecycle implements MessageStrategy {
  #state: 'new' | 'running' | 'shut down' = 'new';

  constructor(private readonly writer: MessageWriter) {}

  get hasShutDown(): boolean {
    return this.#state === 'shut down';
  }

  handleMessage(message: Message, next: (message: Message) => void): void {
    if (Message.isNotification(message) && this.#state !== 'running' && message.method !== 'exit') return;
    if (!Message.isRequest(message)) return next(message);
    const error = this.#errorFor(message.method);
    if (error) {
      const response: ResponseMessage = { jsonrpc: message.jsonrpc, id: message.id, error: error.toJson() };
      return void this.writer.write(response);
    }
    this.#state = message.method === 'shutdown' ? 'shut down' : 'running';
    next(message);
  }

  #errorFor(method: string): ResponseError | undefined {
    const isInitialize = method === 'initialize';
    if (this.hasShutDown) return new ResponseError(ErrorCodes.InvalidRequest, 'The server has shut down.');
    if (this.#state === 'running') {
      return isInitialize
        ? new ResponseError(ErrorCodes.InvalidRequest, 'The server is initialized already.')
        : undefined;
    }
    return isInitialize ? undefined : new ResponseError(ErrorCodes.ServerNotInitialized, 'Send initialize first.');
  }
}

/**
 * Makes a request's handler answer at once when the editor cancels it, as an editor does whenever the cursor moves on.
 * The signal lets the handler drop its work, which in a large document would otherwise pile up.
 */
export function cancellable<Params, Result>(
  handler: (params: Params, signal: AbortSignal) => Promise<Result>,
): (params: Params, token: CancellationToken) => Promise<Result> {
  return (params, token) =>
    new Promise((resolve, reject) => {
      const controller = new AbortController();
      const cancel = (): void => {
        controller.abort();
        reject(new ResponseError(LSPErrorCodes.RequestCancelled, 'The request was cancelled.'));
      };
      if (token.isCancellationRequested) return cancel();
      token.onCancellationRequested(cancel);
      handler(params, controller.signal).then(resolve, reject);
    });
}
