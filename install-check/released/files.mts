import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { dialect as toml } from '@polyconf/toml';
import { dialect as yaml } from '@polyconf/yaml';
import { loadConfigSync } from 'polyconf';

const RELEASES = ['0ec0c7d', '3be96d9'];

/** Tags what JSON cannot hold, as the fixtures do. */
function tagged(_: string, value: unknown): unknown {
  if (typeof value === 'bigint') return { $$bigint: `${value}` };
  if (value instanceof Uint8Array) return { $$bytes: Buffer.from(value).toString('base64') };
  if (Object.is(value, -0)) return { $$number: '-0' };
  return typeof value === 'number' && !Number.isFinite(value) ? { $$number: `${value}` } : value;
}

for (const folder of RELEASES.map((release) => `${release}/files`)) {
  const values: Record<string, unknown> = JSON.parse(readFileSync(`${folder}/values.json`, 'utf8'));
  for (const name of readdirSync(folder).filter((each) => each !== 'values.json')) {
    test(`opens ${folder}/${name} whole`, () => {
      const value = loadConfigSync(`${folder}/${name}`, { dialects: [yaml, toml], env: {} });
      assert.equal(JSON.stringify(value, tagged), JSON.stringify(values[name]));
    });
  }
}
