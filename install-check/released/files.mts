import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'node:test';
import { dialect as toml } from '@polyconf/toml';
import { dialect as yaml } from '@polyconf/yaml';
import { loadConfigSync } from 'polyconf';

const VALUES: Record<string, unknown> = JSON.parse(readFileSync('files/values.json', 'utf8'));

/** Tags what JSON cannot hold, as the fixtures do. */
function tagged(_: string, value: unknown): unknown {
  if (typeof value === 'bigint') return { $$bigint: `${value}` };
  if (value instanceof Uint8Array) return { $$bytes: Buffer.from(value).toString('base64') };
  if (Object.is(value, -0)) return { $$number: '-0' };
  return typeof value === 'number' && !Number.isFinite(value) ? { $$number: `${value}` } : value;
}

for (const name of readdirSync('files').filter((each) => each !== 'values.json')) {
  test(`opens ${name} whole`, () => {
    const value = loadConfigSync(`files/${name}`, { dialects: [yaml, toml], env: {} });
    assert.equal(JSON.stringify(value, tagged), JSON.stringify(VALUES[name]));
  });
}
