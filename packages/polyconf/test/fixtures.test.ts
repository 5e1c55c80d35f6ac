import assert from 'node:assert';
import { basename } from 'node:path';
import { loadConfig, loadConfigSync } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { NINE, named } from '#test/conversion';
import { errorOf, rejectionOf } from '#test/errors';
import { casesOf } from '#test/fixtures';
import { folderWith } from '#test/folder';

const dialects = [named('yaml'), named('toml')];

describe.each(NINE.map(named))('$name', ({ name, extensions }) => {
  it.each(casesOf(name))('$name', async ({ input, inputBase64 = '', files, env = {}, options, value, error }) => {
    const main = `main${extensions[0]}`;
    const path = folderWith({ ...files, [main]: input ?? Buffer.from(inputBase64, 'base64') })(main);
    const loadSync = () => loadConfigSync(path, { dialects, env, ...options });
    const load = () => loadConfig(path, { dialects, env, ...options });

    if (error) {
      for (const thrown of [errorOf(loadSync), await rejectionOf(load())]) {
        expect({ ...thrown, file: basename(thrown.file ?? '') }).toMatchObject(error);
      }
    } else {
      assert.deepStrictEqual(loadSync(), value);
      assert.deepStrictEqual(await load(), value);
    }
  });
});
