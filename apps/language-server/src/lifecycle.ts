import {
  ErrorCodes,
  ExitNotification,
  InitializeRequest,
  Message,
  type MessageStrategy,
  type RequestMessage,
  ResponseError,
  ShutdownRequest,
} from 'vscode-languageserver/node';

/** A message strategy cannot reply, so it gives a rejected request this method, whose handler replies with the error. */
export const REJECTED_REQUEST = 'polyconf/rejected';

type Next = Parameters<MessageStrategy['handleMessage']>[1];

/**
 * Enforces the protocol's order of messages. Before `initialize` and after `shutdown`, a request gets an error and
 * every notification but `exit` is dropped. A second `initialize` gets an error too.
 */
export class Lifecycle implements MessageStrategy {
  private state: 'new' | 'running' | 'shutDown' = 'new';

  handleMessage(message: Message, next: Next): ReturnType<Next> {
    if (Message.isRequest(message)) return next(this.admit(message));
    const isDropped =
      this.state !== 'running' && Message.isNotification(message) && message.method !== ExitNotification.method;
    return isDropped ? undefined : next(message);
  }

  /** The reply to a request that is not allowed in the current state. */
  rejection(): ResponseError {
    if (this.state === 'new') return new ResponseError(ErrorCodes.ServerNotInitialized, 'send initialize first');
    const reason = this.state === 'running' ? 'the server is already initialized' : 'the server has been shut down';
    return new ResponseError(ErrorCodes.InvalidRequest, reason);
  }

  private admit(request: RequestMessage): RequestMessage {
    const isInitialize = request.method === InitializeRequest.method;
    if (this.state !== (isInitialize ? 'new' : 'running')) return { ...request, method: REJECTED_REQUEST };
    this.state = request.method === ShutdownRequest.method ? 'shutDown' : 'running';
    return request;
  }
}
