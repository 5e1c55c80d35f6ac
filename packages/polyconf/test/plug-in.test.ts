import {
  charClass,
  type Dialect,
  type Document,
  type Entry,
  integerNode,
  integerText,
  type Node,
  type ObjectValue,
  parseDocumentWith,
  type Refuse,
  type ResolveContext,
  type Scanner,
  type Value,
} from '@polyconf/core';
import { loadConfig, openConfigSync, parseConfig, stringifyConfig } from 'polyconf';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { errorOf, lines, rejectionOf } from '#test/errors';
import { folderWith } from '#test/folder';

// A language of `key=value` lines, in which a value is an integer, `$NAME` or text, and `;` starts a comment line.
const KEY = charClass(/\w/);
const LINE_TEXT = charClass(/[^\r\n]/);
const WHITE_SPACE = charClass(/\s/);
const INTEGER = /^-?\d+$/;
const SEMICOLON = 0x3b;
const EQUALS = 0x3d;

function parse(scanner: Scanner): Document {
  const entries: Entry[] = [];
  while (scanner.skip(WHITE_SPACE) !== -1) {
    const start = scanner.offset;
    if (scanner.take(SEMICOLON)) {
      scanner.skip(LINE_TEXT);
      scanner.comment(start);
      continue;
    }
    const key = scanner.name(KEY);
    const keyEnd = scanner.offset;
    if (!key || !scanner.take(EQUALS)) throw scanner.error('expected a key and "="', start, { hint: 'write port=80' });
    scanner.claimKey(entries, key, start, keyEnd);
    entries.push(scanner.entry(key, start, keyEnd, readValue(scanner)));
  }
  return scanner.document(scanner.object(entries, 0));
}

function readValue(scanner: Scanner): Node {
  const start = scanner.offset;
  const text = scanner.name(LINE_TEXT);
  if (INTEGER.test(text)) return integerNode(scanner, text, start);
  if (!text.startsWith('$')) return scanner.scalar('string', text, start);
  scanner.literal = false;
  return { kind: 'variable', name: text.slice(1), source: scanner.source, start, end: scanner.offset };
}

function resolve({ root }: Document, context: ResolveContext): ObjectValue {
  return { ...root, entries: root.entries.map((entry) => ({ ...entry, value: resolveValue(entry.value, context) })) };
}

function resolveValue(node: Node, context: ResolveContext): Value {
  if (node.kind !== 'variable') return node as Value;
  const text = context.env(node.name);
  if (text !== undefined) return context.envValue(node.name, text, node);
  const unset = context.unset(node.name, node);
  if ('code' in unset) throw context.error(unset);
  return unset;
}

function write({ entries }: ObjectValue, refuse: Refuse): string {
  let text = '';
  for (const entry of entries) {
    const { key, value } = entry;
    if (!/^\w+$/.test(key)) refuse(entry, 'a key is one word');
    if (value.kind === 'integer') text += `${key}=${integerText(value, refuse)}\n`;
    else if (value.kind !== 'string') refuse(value, 'a value is an integer or text');
    else if (INTEGER.test(value.value) || /^\$|[\r\n]/.test(value.value)) refuse(value, 'this text would be misread');
    else text += `${key}=${value.value}\n`;
  }
  return text;
}

const pairs: Dialect = {
  name: 'pairs',
  extensions: ['.pairs'],
  grammar: { parse, resolve, specCodes: { 'duplicate-key': 'E_TWICE' } },
  write,
};
const dialects = [pairs];

it('is chosen by extension, by name or as an object', async () => {
  const text = '; the shop\nname=corner shop\nid=9007199254740993\n';
  const value = { name: 'corner shop', id: 9007199254740993n };
  expect(await loadConfig(folderWith({ 'app.pairs': text })('app.pairs'), { dialects })).toEqual(value);
  expect(parseConfig(text, { dialect: 'pairs', dialects })).toEqual(value);
  expect(parseConfig(text, { dialect: pairs })).toEqual(value);
});

it('is known only to the loads that are given it', () => {
  parseConfig('a=1', { dialect: 'pairs', dialects });
  expect(errorOf(() => parseConfig('a=1', { dialect: 'pairs' })).code).toBe('unknown-dialect');
});

it('is a layer beside the built-in dialects, with origins', () => {
  const path = folderWith({ 'a.vibe': 'host localhost\nport 80', 'b.pairs': '; local\nport=8080' });
  const config = openConfigSync(path(), { dialects });
  expect(config.value).toEqual({ host: 'localhost', port: 8080 });
  expect(config.origin('port')).toEqual({ kind: 'file', file: path('b.pairs'), line: 2, column: 6 });
});

it('gets frames and its own error names', () => {
  expect(errorOf(() => parseConfig('port 80', { dialect: pairs })).message).toBe(
    lines('<text>:1:1: expected a key and "="', '  1 | port 80', '    | ^', 'hint: write port=80'),
  );
  const twice = errorOf(() => parseConfig('a=1\na=2', { dialect: pairs }));
  expect(twice).toMatchObject({ code: 'duplicate-key', specCode: 'E_TWICE', line: 2, column: 1 });
});

it('gets environment conversion and located schema errors', async () => {
  const file = folderWith({ 'app.pairs': 'name=shop\nport=$PORT' })('app.pairs');
  const load = (env) => loadConfig(file, { dialects, env, schema: z.object({ port: z.number() }) });
  expect(await load({ PORT: '80' })).toEqual({ port: 80 });
  expect(await rejectionOf(load({ PORT: 'http' }))).toMatchObject({ code: 'schema', file, line: 2, column: 6 });
  expect(await rejectionOf(load({}))).toMatchObject({ code: 'undefined-variable', file, line: 2, column: 6 });
});

it('gives the common AST', () => {
  expect(parseDocumentWith(pairs.grammar, '; note\nport=$PORT')).toMatchObject({
    comments: [{ text: '; note' }],
    root: { entries: [{ key: 'port', value: { kind: 'variable', name: 'PORT', start: 12, end: 17 } }] },
  });
});

it('writes, and gets the path of each rejected value', () => {
  expect(stringifyConfig({ name: 'shop', port: 80 }, { dialect: pairs })).toBe('name=shop\nport=80\n');
  expect(errorOf(() => stringifyConfig({ a: '$HOME', b: [1] }, { dialect: pairs })).issues).toMatchObject([
    { code: 'unrepresentable', path: ['a'] },
    { code: 'unrepresentable', path: ['b'] },
  ]);
});
