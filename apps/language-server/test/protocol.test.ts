import { describe, expect, test, vi } from 'vitest';
import {
  type CodeAction,
  type Command,
  CompletionItemKind,
  ErrorCodes,
  LSPErrorCodes,
  SymbolKind,
} from 'vscode-languageserver/node';
import { connect, editor } from './support/editor';

const URI = 'untitled:1';
const INITIALIZE = { processId: null, rootUri: null, capabilities: {} };
const DID_OPEN = { textDocument: { uri: URI, languageId: 'gura', version: 1, text: 'a: 1\n' } };
const SYMBOLS = ['textDocument/documentSymbol', { textDocument: { uri: URI } }] as const;

describe('the order of messages', () => {
  test.each(['textDocument/hover', 'shutdown', 'no/such/method'])(
    '%s before initialize is an error',
    async (method) => {
      await expect(connect().sendRequest(method, {})).rejects.toMatchObject({ code: ErrorCodes.ServerNotInitialized });
    },
  );

  test('a notification before initialize is dropped', async () => {
    const connection = connect();
    await connection.sendNotification('textDocument/didOpen', DID_OPEN);
    await connection.sendRequest('initialize', INITIALIZE);
    expect(await connection.sendRequest(...SYMBOLS)).toBeNull();
    await connection.sendNotification('textDocument/didOpen', DID_OPEN);
    expect(await connection.sendRequest(...SYMBOLS)).toMatchObject([{ name: 'a' }]);
  });

  test('a second initialize is an error, and so is any request after shutdown', async () => {
    const connection = connect();
    const invalid = { code: ErrorCodes.InvalidRequest };
    await connection.sendRequest('initialize', INITIALIZE);
    await expect(connection.sendRequest('initialize', INITIALIZE)).rejects.toMatchObject(invalid);
    await connection.sendRequest('shutdown');
    for (const method of ['shutdown', 'initialize', 'no/such/method']) {
      await expect(connection.sendRequest(method, {})).rejects.toMatchObject(invalid);
    }
  });
});

describe('quick fixes', () => {
  const TEXT = '$port: 1\na: $prot\n';
  const request = (only?: string[]) => ({
    range: { start: { line: 1, character: 4 }, end: { line: 1, character: 4 } },
    context: { diagnostics: [], only },
  });

  test('are commands for a client without code action literals, and fail once the text has changed', async () => {
    const { open, connection, capabilities, edited } = await editor({}, { textDocument: {}, applyEdit: true });
    const applyEdit = vi.fn((_) => ({ applied: true }));
    connection.onRequest('workspace/applyEdit', applyEdit);
    const file = open('a.ura', TEXT);
    const [command] = (await file.ask<Command[]>('codeAction', request())) ?? [];
    expect(capabilities).toMatchObject({
      codeActionProvider: true,
      executeCommandProvider: { commands: [command.command] },
    });
    await connection.sendRequest('workspace/executeCommand', command);
    expect(edited(applyEdit.mock.calls[0][0].edit)).toEqual({ 'a.ura': '$port: 1\na: $port\n' });

    file.replace('1', '1000');
    const late = connection.sendRequest('workspace/executeCommand', command);
    await expect(late).rejects.toMatchObject({ code: LSPErrorCodes.ContentModified });
    const unknown = connection.sendRequest('workspace/executeCommand', { command: 'other' });
    await expect(unknown).rejects.toMatchObject({ code: ErrorCodes.InvalidParams });
    expect(applyEdit).toHaveBeenCalledOnce();
  });

  test('are not offered to a client that can apply neither literals nor edits', async () => {
    const { open, capabilities } = await editor({}, { textDocument: {} });
    expect(capabilities).not.toHaveProperty('codeActionProvider');
    expect(await open('a.ura', TEXT).ask('codeAction', request())).toEqual([]);
  });

  test('are left out when the client asks only for other kinds', async () => {
    const file = (await editor()).open('a.ura', TEXT);
    expect(await file.ask('codeAction', request(['source.organizeImports']))).toEqual([]);
    expect(await file.ask<CodeAction[]>('codeAction', request(['quickfix']))).toMatchObject([{ isPreferred: true }]);
  });
});

describe('a client that declares no capabilities', () => {
  const FILES = {
    'broken.ura': 'a: ?\n',
    'folder/b.ura': '',
    's.json': '{ "properties": { "old": { "deprecated": true } } }',
  };

  test('gets no related information', async () => {
    const { open } = await editor(FILES, { textDocument: {} });
    const [diagnostic] = await open('a.ura', 'import "broken.ura"\n').diagnostics();
    expect(diagnostic.message).toMatch(/^broken.ura:1:4: /);
    expect(diagnostic).not.toHaveProperty('relatedInformation');
  });

  test('gets only the symbol and completion kinds of the first version of the protocol', async () => {
    const { open, complete } = await editor(FILES, { textDocument: {} });
    const symbols = await open('a.ura', 'a:\n    b: null\n').outline();
    expect(symbols?.map(({ kind }) => kind)).toEqual([SymbolKind.Namespace, SymbolKind.Constant]);
    const { labels, item } = await complete('b.ura', 'import "fo|"\n');
    expect(item(labels[0]).kind).toBe(CompletionItemKind.File);
  });

  test('gets no tags and no insert mode in a completion', async () => {
    const text = '# $schema: s.json\nol|';
    const plain = (await (await editor(FILES, { textDocument: {} })).complete('a.ura', text)).item('old');
    const full = (await (await editor(FILES)).complete('a.ura', text)).item('old');
    expect([plain.tags, plain.insertTextMode]).toEqual([undefined, undefined]);
    expect([full.tags, full.insertTextMode]).toEqual([[1], 2]);
  });
});

test('hover is plain text for a client that prefers it to Markdown', async () => {
  const { open } = await editor({}, { textDocument: { hover: { contentFormat: ['plaintext', 'markdown'] } } });
  expect(await open('a.ura', '$a: 1\nb: $a\n').hover('$a')).toBe('1');
});

test.each([
  ['a.scf', 'port = 1\n', '=', 'port 1\n'],
  ['a.toml', 'port: 1\n', ':', 'port = 1\n'],
])('a syntax error in %s has a quick fix', async (name, broken, needle, fixed) => {
  const fixes = await (await editor()).open(name, broken).fixes(needle);
  expect(fixes?.map(([, text]) => text)).toEqual([fixed]);
});

test('a TOML document is formatted and checked', async () => {
  const { open } = await editor();
  expect(await open('a.toml', '[db]   # note\nport=1\n').format()).toBe('[db] # note\nport = 1\n');
  expect(await open('untitled:1', 'a = 1\na = 2\n', 'toml').underlines()).toEqual([[1, 'duplicate-key', 'a']]);
});
