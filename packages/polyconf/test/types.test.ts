import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, it } from 'vitest';

const ROOT = join(import.meta.dirname, '../../..');

const PRELUDE = `
import { parse, parseFile } from '@polyconf/gura';
import { type Config, defineConfig, loadConfig, loadConfigSync, openConfig, parseConfig, type PlainObject, watchConfig } from 'polyconf';
import { z } from 'zod';
import * as mini from 'zod/mini';
import { z as z3 } from 'zod3';
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): { is<Wanted>(same: Same<Actual, Wanted>): void };
type Output = { port: number; size: number };
const schema = z.object({ port: z.number().default(80), size: z.string().transform(Number) });
const schemaMini = mini.object({ port: mini.number(), size: mini.pipe(mini.string(), mini.transform(Number)) });
const schema3 = z3.object({ port: z3.number().default(80), size: z3.string().transform(Number) });
const definition = defineConfig({ sources: ['a', { secrets: 's' }, { text: '', dialect: 'gura' }], schema, profile: process.env.A });
const nested = z.object({ db: z.object({ port: z.number(), ca: z.string().optional() }).optional(), hosts: z.array(z.object({ name: z.string() })), quotas: z.record(z.string(), z.number()) });
const config = await openConfig('a', { schema: nested });
interface Tree { name: string; left?: Tree; right?: Tree }
declare const tree: Config<Tree>;
declare const other: { '~standard': { version: 1; vendor: 'other'; validate(value: unknown): { value: Output }; types?: { input: unknown; output: Output } } };`;

const PROPERTY_MISSING = 2339;
const NOT_ASSIGNABLE = 2322;
const WRONG_ARGUMENT = 2345;
const REQUIRED_MISSING = 2741;

/** One statement each, with the compiler's errors for it. */
const STATEMENTS = [
  ["typeOf(await loadConfig('a', { schema })).is<Output>(true)", []],
  ["typeOf(await loadConfig('a', { schema: schemaMini })).is<Output>(true)", []],
  ["typeOf(await loadConfig('a', { schema: schema3 })).is<Output>(true)", []],
  ["typeOf(await loadConfig('a', { schema: other })).is<Output>(true)", []],
  ["typeOf(loadConfigSync(['a', 'b'], { schema, strict: true })).is<Output>(true)", []],
  ["typeOf((await openConfig('a', { schema })).value).is<Output>(true)", []],
  ["typeOf(parseConfig('', { dialect: 'gura', schema })).is<Output>(true)", []],
  ["typeOf(parse('', { schema })).is<Output>(true)", []],
  ["typeOf(parseFile('a', { schema: schema3 })).is<Output>(true)", []],
  ["typeOf(await loadConfig('a')).is<PlainObject>(true)", []],
  ["typeOf(parse('', { strict: true })).is<PlainObject>(true)", []],
  ["typeOf(parseConfig('', { dialect: 'gura' })).is<PlainObject>(true)", []],
  ["typeOf(await loadConfig('a', { schema })).is<z.input<typeof schema>>(true)", [WRONG_ARGUMENT]],
  ["(await loadConfig('a', { schema })).hostname", [PROPERTY_MISSING]],
  ["parse('', { schema }).hostname", [PROPERTY_MISSING]],
  ["const port: string = loadConfigSync('a', { schema }).port", [NOT_ASSIGNABLE]],
  ["loadConfig('a', { schema: {} })", [REQUIRED_MISSING]],
  ['typeOf(await loadConfig(definition)).is<Output>(true)', []],
  ['typeOf(loadConfigSync(definition, { strict: true })).is<Output>(true)', []],
  ['typeOf(loadConfigSync(definition, { schema: z.object({ a: z.string() }) })).is<{ a: string }>(true)', []],
  ["typeOf(loadConfigSync(defineConfig({ sources: 'a' }))).is<PlainObject>(true)", []],
  ["typeOf(loadConfigSync({ sources: 'a', schema })).is<Output>(true)", []],
  ["typeOf(loadConfigSync<typeof schema>('a', { schema })).is<Output>(true)", []],
  [
    'typeOf((await watchConfig(definition, { onChange: (next) => typeOf(next).is<Output>(true) })).current).is<Output>(true)',
    [],
  ],
  ['loadConfig([42, null])', [WRONG_ARGUMENT]],
  ["loadConfig([{ pth: 'a' }])", [WRONG_ARGUMENT]],
  ["typeOf(config.get('db.port')).is<number>(true)", []],
  ["typeOf(config.get('db.ca', null)).is<string | null>(true)", []],
  ["typeOf(config.get('hosts[0].name')).is<string>(true)", []],
  ["typeOf(config.get('hosts.0')).is<{ name: string }>(true)", []],
  ["typeOf(config.get('quotas.free')).is<number>(true)", []],
  ["typeOf(config.get('db.nope')).is<unknown>(true)", []],
  ["typeOf(config.get(`${'db'}`.trim())).is<unknown>(true)", []],
  ["typeOf(config.get(['db', 'port'])).is<unknown>(true)", []],
  ["typeOf((await openConfig('a')).get('a.b')).is<unknown>(true)", []],
  ["typeOf(tree.get('left.right.left.name')).is<string>(true)", []],
  ['const wide: Config<unknown>[] = [config, tree]', []],
  ['const part: Config<{ name: string }> = tree', []],
  ["const read = <Value>(each: Config<Value>): unknown => each.get('a')", []],
];

const errorsByLine = new Map();
const firstLine = PRELUDE.split('\n').length;

beforeAll(() => {
  const file = join(import.meta.dirname, 'usage.ts').replaceAll('\\', '/');
  const text = [PRELUDE, ...STATEMENTS.map(([statement]) => `${statement};`)].join('\n');
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const options = { ...ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options, noUnusedLocals: false };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path === file ? text : ts.sys.readFile(path));
  const program = ts.createProgram([file], options, host);
  const source = program.getSourceFile(file);
  for (const { start, code } of [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
  ]) {
    const { line } = source.getLineAndCharacterOfPosition(start);
    errorsByLine.set(line, [...(errorsByLine.get(line) ?? []), code]);
  }
});

it('resolves the packages and the schemas', () => {
  expect([...errorsByLine].filter(([line]) => line < firstLine)).toEqual([]);
});

it.each(STATEMENTS.map((row, index) => [...row, firstLine + index]))('gives %s the errors %j', (_, codes, line) => {
  expect(errorsByLine.get(line) ?? []).toEqual(codes);
});
