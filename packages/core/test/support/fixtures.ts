import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const FIXTURES = join(import.meta.dirname, '../../../../fixtures');

/** One row of a table in `fixtures/<dialect>`. `fixtures/README.md` explains the fields. */
export interface Case {
  name: string;
  input?: string;
  inputBase64?: string;
  files?: Record<string, string>;
  env?: Record<string, string>;
  options?: Record<string, unknown>;
  value?: unknown;
  error?: { code: string; specCode?: string; file?: string; line?: number; column?: number };
}

export function casesOf(dialect: string): Case[] {
  const folder = join(FIXTURES, dialect);
  const tables = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith('.json')) : [];
  const cases: Case[] = tables.flatMap((name) => JSON.parse(readFileSync(join(folder, name), 'utf8')));
  return cases.map((row) => ('value' in row ? { ...row, value: untag(row.value) } : row));
}

function untag(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(untag);
  if (typeof value !== 'object' || value === null) return value;
  if ('$$bigint' in value) return BigInt(`${value.$$bigint}`);
  if ('$$number' in value) return Number(value.$$number);
  if ('$$bytes' in value) return new Uint8Array(Buffer.from(`${value.$$bytes}`, 'base64'));
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, untag(item)]));
}
