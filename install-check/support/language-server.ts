import { spawn } from 'node:child_process';
import { USER_ENV } from './process';

interface Message {
  readonly id?: number;
  readonly method?: string;
  readonly params?: { readonly diagnostics?: unknown[] };
}

/** Starts a language server, opens one document in it, and gives the first diagnostics that it publishes. */
export async function diagnose(command: string, uri: string, text: string): Promise<unknown> {
  const server = spawn(command, ['--stdio'], { env: USER_ENV, stdio: ['pipe', 'pipe', 'inherit'] });
  const send = (message: object): void => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };
  try {
    send({ id: 1, method: 'initialize', params: { processId: process.pid, rootUri: null, capabilities: {} } });
    for await (const { id, method, params } of messagesOf(server.stdout)) {
      if (method === 'textDocument/publishDiagnostics') return params?.diagnostics;
      if (id !== 1 || method) continue;
      send({ method: 'initialized', params: {} });
      send({ method: 'textDocument/didOpen', params: { textDocument: { uri, languageId: 'gura', version: 1, text } } });
    }
    throw new Error('the server ended before it published diagnostics');
  } finally {
    server.kill();
  }
}

async function* messagesOf(stream: AsyncIterable<Buffer>): AsyncGenerator<Message> {
  let unread = Buffer.alloc(0);
  for await (const chunk of stream) {
    unread = Buffer.concat([unread, chunk]);
    for (;;) {
      const header = /^Content-Length: (\d+).*?\r\n\r\n/s.exec(unread.toString('latin1'));
      if (!header) break;
      const end = header[0].length + Number(header[1]);
      if (unread.length < end) break;
      yield JSON.parse(unread.toString('utf8', header[0].length, end));
      unread = unread.subarray(end);
    }
  }
}
