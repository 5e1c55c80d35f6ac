import { loadConfigSync, openConfigSync, parseConfig } from 'polyconf';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { errorOf, lines } from '#test/errors';
import { folderWith } from '#test/folder';
import { load } from '#test/loading';

afterEach(() => vi.restoreAllMocks());

describe('where warnings go', () => {
  const schema = z.object({ port: z.number().default(1), host: z.string().default('a') });

  it('gives each its place and a frame', () => {
    const at = folderWith({ 'app.ura': 'prot: 80' });
    expect(openConfigSync(at('app.ura'), { schema, onWarning: 'ignore' }).warnings).toEqual([
      {
        code: 'unknown-key',
        reason: 'the schema has no key prot, so it has no effect',
        hint: 'did you mean "port"?',
        path: ['prot'],
        file: at('app.ura'),
        line: 1,
        column: 1,
        message: lines(
          `${at('app.ura')}:1:1: the schema has no key prot, so it has no effect`,
          '  1 | prot: 80',
          '    | ^^^^',
          'hint: did you mean "port"?',
        ),
      },
    ]);
  });

  it("fails with all of them under 'error'", () => {
    const { code, issues } = errorOf(() => load(schema, 'prot: 80', { APP_HOTS: 'b' }));
    expect([code, issues.length]).toEqual(['warning', 2]);
  });

  it('tells the process once for files, and nobody for text', () => {
    const emit = vi.spyOn(process, 'emitWarning').mockImplementation(() => undefined);
    const at = folderWith({ 'app.ura': 'prot: 80' });
    parseConfig('prot: 80', { dialect: 'gura', schema });
    expect(emit).not.toHaveBeenCalled();
    for (const _ of [1, 2]) loadConfigSync(at('app.ura'), { schema });
    expect(emit).toHaveBeenCalledOnce();
  });
});
