import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import {
  type Comment,
  ConfigError,
  type DocumentOptions,
  type Env,
  type EnvUse,
  type ErrorCode,
  type Issue,
  type KeyPath,
  type Limits,
  type Loaded,
  type ParseOptions,
  type PlainObject,
  type PlainValue,
  type Position,
  parseDocumentWith,
  parseFileWith,
  parseWith,
  type ReadOptions,
  type Schema,
  type StringifyOptions,
  stringifyWith,
} from '@polyconf/core';
import { openConfig } from 'polyconf';
import { z } from 'zod';
import { folderWith } from '../folder.mjs';
import { pairs } from './dialect.mjs';

function parse<Given extends Schema | undefined = undefined>(
  text: string,
  options?: ParseOptions<Given>,
): Loaded<Given> {
  return parseWith(pairs.grammar, text, options);
}

const env: Env = { PORT: '8080', HOST: 'shop' };
const cwd = folderWith({
  'base.json': '{"region": "eu"}',
  'app.pairs': '; the shop\n+more.pairs\n!sizes=[1,2.5,1e3]\nport:int=$PORT\nsizes=*sizes\nurl=<HOST>.example\n',
  'more.pairs': 'id=9007199254740993\nname="a \\"b\\""\n',
  'zone.pairs': 'zone=*region\n',
});
const VALUE: PlainObject = {
  id: 9007199254740993n,
  name: 'a "b"',
  port: '8080',
  sizes: [1, 2.5, 1000],
  url: 'shop.example',
};

test('reads a file with imports, definitions and variables', () => {
  const options: ReadOptions = { env, cwd, imports: true };
  assert.deepEqual(parseFileWith(pairs.grammar, 'app.pairs', options), VALUE);
  const port: number = parse('port=$PORT', { env, schema: z.object({ port: z.number() }) }).port;
  assert.equal(port, 8080);
});

test('is a layer, with origins, that sees the layers before it', async () => {
  const config = await openConfig(['base.json', 'app.pairs', 'zone.pairs'], { cwd, env, dialects: [pairs] });
  const node = config.node('port');
  const use: EnvUse | undefined = node?.kind === 'string' ? node.env : undefined;
  assert.deepEqual(config.value, { ...VALUE, region: 'eu', zone: 'eu' });
  assert.deepEqual(config.origin('name'), { kind: 'file', file: join(cwd, 'more.pairs'), line: 2, column: 6 });
  assert.deepEqual([use?.name, use?.role], ['PORT', 'whole']);
});

test('gives the common AST', () => {
  const options: DocumentOptions = { strict: true, frames: false };
  const { comments, root, source, literal } = parseDocumentWith(pairs.grammar, '; note\nport:int=80', options);
  const [comment]: readonly Comment[] = comments;
  const { value } = root.entries[0];
  const { line, column }: Position = source.position(value.start);
  assert.deepEqual([comment.text, value.hint?.text, line, column, literal], ['; note', 'int', 2, 10, true]);
});

test('gets located errors, with its own names for them', () => {
  const limits: Partial<Limits> = { maxDepth: 1 };
  const faults: [string, ErrorCode, number, string?][] = [
    ['a 1', 'syntax', 1, 'E_EQUALS'],
    ['a="b', 'syntax', 3],
    ['a=1 a=2', 'duplicate-key', 5, 'E_TWICE'],
    ['a=$UNSET', 'undefined-variable', 3],
    ['a=*b', 'undefined-reference', 3],
    ['a=[[1]]', 'limit', 4],
    ['+more.pairs', 'import-denied', 1],
  ];
  for (const [text, code, column, specCode] of faults) {
    assert.throws(() => parse(text, { limits }), { code, line: 1, column, specCode });
  }
});

test('writes, and gets the path of each refusal', () => {
  const options: StringifyOptions = { limits: { maxDepth: 4 } };
  assert.deepEqual(parse(stringifyWith(pairs.write, VALUE, options)), VALUE);
  const unfit: PlainValue = { 'a b': 1, c: [null] };
  assert.throws(
    () => stringifyWith(pairs.write, unfit),
    (error) => {
      assert.ok(error instanceof ConfigError);
      assert.deepEqual(
        error.issues.map(({ path }: Issue): KeyPath => path),
        [['a b'], ['c', 0]],
      );
      return true;
    },
  );
});
