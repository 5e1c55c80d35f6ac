import { editConfig, formatConfig, loadConfigSync, openConfigSync } from 'polyconf';
import { expect, it } from 'vitest';
import { errorOf } from '#test/errors';
import { folderWith } from '#test/folder';

const MAIN = 'include { "job.yu" }\njobs ;list[job] = [{ tries = 1 }, {}]\n';
const FILES = { 'job.yu': '[job] {\n  tries ;int = 3\n  tags ;list = ["a", "b"]\n}\n', 'main.yumly': MAIN };

it('gives a default the origin of its place in the schema', () => {
  const path = folderWith(FILES);
  const config = openConfigSync(path('main.yumly'));
  expect(config.origin('jobs[1].tries')).toMatchObject({ file: path('job.yu'), line: 2, column: 16 });
  expect(config.origin('jobs[0].tries')).toMatchObject({ file: path('main.yumly'), line: 2, column: 30 });
});

it('puts defaults after the written keys, and gives each object a copy of its own', () => {
  const text = '[s] { a ;list = [], b ;int = 1, c ;int }\nx ;list[s] = [{ c = 1 }, { c = 2 }]';
  const [first, second] = loadConfigSync(folderWith({ 'a.yuy': text })('a.yuy')).x;
  expect(Object.keys(first)).toEqual(['c', 'a', 'b']);
  expect(first.a).not.toBe(second.a);
});

it('reads a .yu file that is named, and takes none from a folder', () => {
  const path = folderWith({ ...FILES, 'stray.yu': '@' });
  expect(loadConfigSync(path('job.yu'))).toEqual({});
  expect(loadConfigSync(path()).jobs).toHaveLength(2);
});

it.each(['[j] {}\nb = 1', '[j] {}\n(b) {}', 'include { "job.yu" }\n[j] {}'])(
  'refuses %j in a .yu file that is named',
  (text) => {
    const path = folderWith({ ...FILES, 'k.yu': text });
    expect(() => loadConfigSync(path('k.yu'))).toThrow('a .yu file holds only schemas');
  },
);

it('only warns of a .yu file that declares no schema', () => {
  const warnings: unknown[] = [];
  const file = folderWith({ 'k.yu': 'b = 1' })('k.yu');
  expect(loadConfigSync(file, { dialect: 'yumly', onWarning: (each) => warnings.push(each) })).toEqual({ b: 1 });
  expect(warnings).toMatchObject([{ code: 'suspicious', line: 1 }]);
});

it('formats schemas and tags', () => {
  const text = '[ s ]{a;int=1,db;blk={p;list[s]},v;blk[int]}\nx=[<s>{(v){}}]';
  expect(formatConfig(text, { dialect: 'yumly' })).toBe(
    '[s] { a ;int = 1, db ;blk = { p ;list[s] }, v ;blk[int] }\nx = [<s> { (v) {} }]\n',
  );
});

it.for([
  ['jobs[1].tries', 'x', 'after that, the hint ;int does not allow a string (line 2)'],
  ['jobs[1].other', 1, 'after that, the schema "job" has no field "other" (line 2)'],
  ['jobs[1].tags[0]', undefined, "jobs[1].tags is its schema's default"],
])('holds an edit of %s to an included schema', ([path, value, cause]) => {
  const options = { dialect: 'yumly', imports: true, cwd: folderWith(FILES)() };
  expect(errorOf(() => editConfig(MAIN, path, value, options)).reason).toBe(`cannot edit ${path}: ${cause}`);
});

it.for([
  ['jobs[0].tags[0]', '["x", "b"]'],
  ['jobs[0].tags[2]', '["a", "b", "x"]'],
])('writes out the default that an edit of %s leads into', ([path, tags]) => {
  const options = { dialect: 'yumly', imports: true, cwd: folderWith(FILES)() };
  expect(editConfig(MAIN, path, 'x', options)).toBe(MAIN.replace('tries = 1', `tries = 1, tags = ${tags}`));
});

it.for(['$["A"]', '$["A" ?? "a"]', '$["A"; int ?? 1]', '[$["A"; bool]]'])('copies no default that holds %s', (item) => {
  const text = `[s] { tags ;list = [${item}] }\nx = [<s> {}]`;
  const { reason } = errorOf(() => editConfig(text, 'x[0].tags[1]', 'b', { dialect: 'yumly' }));
  expect(reason).toBe("cannot edit x[0].tags[1]: x[0].tags is its schema's default");
});
