import { join } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, it } from 'vitest';

const ROOT = join(import.meta.dirname, '../../..');

const PRELUDE = `
import { parse, parseFile } from '@polyconf/gura';
import { type Config, type ConfigDefinition, type InferConfig, type Keywords, defineConfig, loadConfig, loadConfigSync, openConfig, parseConfig, type PlainObject, watchConfig } from 'polyconf';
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
declare const recursive: z.ZodType<Tree, Tree>;
const json = z.object({ data: z.json(), wait: z.string().transform(Number), on: z.union([z.literal(false), z.object({ key: z.string() })]) });
declare const other: { '~standard': { version: 1; vendor: 'other'; validate(value: unknown): { value: Output }; types?: { input: unknown; output: Output } } };`;

const PROPERTY_MISSING = 2339;
const NOT_ASSIGNABLE = 2322;
const WRONG_ARGUMENT = 2345;
const UNKNOWN_PROPERTY = 2353;
const MISSPELT_PROPERTY = 2561;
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
  ['typeOf(null! as InferConfig<typeof definition>).is<Output>(true)', []],
  ["const bare = defineConfig({ sources: 'a' }); typeOf(null! as InferConfig<typeof bare>).is<PlainObject>(true)", []],
  ["typeOf(null! as InferConfig<{ sources: 'a' }>).is<PlainObject>(true)", []],
  [
    "const anyDefinition: ConfigDefinition = defineConfig({ sources: 'a', schema, keywords: { port: { env: 'P' } } })",
    [],
  ],
  ["typeOf(loadConfigSync('a', { schema: schema3, keywords: { port: { env: ['A', 'B'] } } })).is<Output>(true)", []],
  ["typeOf(loadConfigSync(definition, { keywords: { size: { deprecated: 'Use port.' } } })).is<Output>(true)", []],
  [
    "loadConfig('a', { schema: nested, keywords: { 'db.ca': {}, 'hosts.*.name': {}, 'hosts.0': {}, 'quotas.free': {}, '*.ca': {} } })",
    [],
  ],
  [
    "loadConfig('a', { schema: z.object({ pages: z.object({ 404: z.string() }) }), keywords: { 'pages.404': {} } })",
    [],
  ],
  ["loadConfig('a', { schema: json, keywords: { 'data.a.b': {}, 'on.key': {} } })", []],
  ["loadConfig('a', { schema: recursive, keywords: { 'left.right.left.name': { secret: true } } })", []],
  ["loadConfig('a', { keywords: { 'any.path': { secret: true } }, unknownKeys: 'all' })", []],
  ["loadConfig('a', { schema: other, keywords: { 'any.path': { secret: true } } })", []],
  ["loadConfig('a', { schema: nested, keywords: { 'db.nope': {} } })", [UNKNOWN_PROPERTY]],
  ['loadConfig(definition, { keywords: { nope: {} } })', [UNKNOWN_PROPERTY]],
  ["defineConfig({ sources: 'a', schema: recursive, keywords: { nope: {} } })", [UNKNOWN_PROPERTY]],
  ["loadConfig('a', { schema, keywords: { port: { secrte: true } } })", [MISSPELT_PROPERTY]],
  ["loadConfig('a', { schema, keywords: { port: { unit: 'minutes' } } })", [NOT_ASSIGNABLE]],
  ["z.string().meta({ secret: true, deprecationMessage: 'Use url.' } satisfies Keywords)", []],
  ['z.string().meta({ secrte: true } satisfies Keywords)', [MISSPELT_PROPERTY]],
];

const errorsByLine = new Map();
const firstLine = PRELUDE.split('\n').length;

function compile(text: string) {
  const file = join(import.meta.dirname, 'usage.ts').replaceAll('\\', '/');
  const { config } = ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile);
  const options = { ...ts.parseJsonConfigFileContent(config, ts.sys, ROOT).options, noUnusedLocals: false };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => (path === file ? text : ts.sys.readFile(path));
  const program = ts.createProgram([file], options, host);
  return { program, source: program.getSourceFile(file) };
}

beforeAll(() => {
  const { program, source } = compile([PRELUDE, ...STATEMENTS.map(([statement]) => `${statement};`)].join('\n'));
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

it('types the keywords of a large schema and of a recursive one with little work', () => {
  const keys = (count: number, value: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => `k${index}: ${value(index)}`).join(', ');
  const section = (index: number) => `z.object({ s${index}: z.string(), ${keys(19, () => 'z.number().default(1)')} })`;
  const { program, source } = compile(`
    import { defineConfig } from 'polyconf';
    import { z } from 'zod';
    const large = z.object({ ${keys(25, section)} });
    interface Wide { name: string, ${keys(20, (index) => (index % 2 ? 'Wide[]' : 'Wide | undefined'))} }
    declare const wide: z.ZodType<Wide, Wide>;
    const input: z.input<typeof large> = { ${keys(25, (index) => `{ s${index}: '' }`)} };
    defineConfig({ sources: 'a', schema: large, keywords: { 'k24.k18': { secret: true } } });
    defineConfig({ sources: 'a', schema: wide, keywords: { 'k0.k1.*.name': { secret: true } } });`);
  expect(program.getSemanticDiagnostics(source)).toEqual([]);
  // The count of type instantiations measures the compiler's work on any machine. tsc gives up at 5 million.
  expect(program.getInstantiationCount()).toBeLessThan(60_000);
});
