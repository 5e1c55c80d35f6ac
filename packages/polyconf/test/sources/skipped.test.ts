import { findConfig, loadConfigSync, openConfigSync, type Warning } from 'polyconf';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { errorOf } from '#test/errors';
import { folderWith } from '#test/folder';

afterEach(() => vi.restoreAllMocks());

describe('files that are skipped', () => {
  it('names those of a folder that no dialect reads', () => {
    const at = folderWith({
      'd/1.ura': 'a: 1',
      'd/2.yaml': 'a: 2',
      'd/3.gura': '',
      'd/README.md': '',
      'd/1.ura.bak': '',
    });
    const { warnings } = openConfigSync(at('d'), { onWarning: 'ignore' });
    expect(warnings.map(({ code, file }) => [code, file])).toEqual([
      ['skipped-file', at('d/2.yaml')],
      ['skipped-file', at('d/3.gura')],
    ]);
    expect(warnings[0]?.hint).toContain('yaml');
  });

  it('names a nearer one that findConfig cannot read', () => {
    const at = folderWith({ 'app.ura': '', 'a/app.yaml': '', 'a/app.ts': '', 'a/other.yaml': '' });
    const warnings: Warning[] = [];
    expect(findConfig('app', { cwd: at('a'), onWarning: (each) => warnings.push(each) })).toBe(at('app.ura'));
    expect(warnings.map(({ code, file }) => [code, file])).toEqual([['skipped-file', at('a/app.yaml')]]);
    expect(errorOf(() => findConfig('app', { cwd: at('a'), onWarning: 'error' })).code).toBe('warning');
  });

  it('rejects a folder that is named like a config file and holds none', () => {
    const at = folderWith({ 'app.json/.keep': '', 'conf.d/.keep': '', 'all.json/a.json': '{"a":1}' });
    expect(errorOf(() => loadConfigSync(at('app.json')))).toMatchObject({ code: 'io', file: at('app.json') });
    const optional = openConfigSync({ path: at('app.json'), optional: true }, { onWarning: 'ignore' });
    expect(optional.warnings.map(({ code }) => code)).toEqual(['skipped-file']);
    expect(loadConfigSync([at('conf.d'), at('all.json')], { onWarning: 'error' })).toEqual({ a: 1 });
  });
});
