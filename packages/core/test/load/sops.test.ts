import { loadConfigSync, type Warning } from 'polyconf';
import { expect, it } from 'vitest';
import { errorOf } from '#test/errors';
import { folderWith } from '#test/folder';

const CIPHERTEXT = 'ENC[AES256_GCM,data:AQ==,iv:Ag==,tag:Aw==,type:str]';
const json = JSON.stringify({ data: CIPHERTEXT, sops: { mac: CIPHERTEXT } }, null, '\t');

function warningsOf(name: string, text: string): Warning[] {
  const warnings: Warning[] = [];
  const file = folderWith({ [name]: text })(name);
  const options = { env: {}, onWarning: (warning: Warning) => warnings.push(warning) };
  if (name === '.env') loadConfigSync([], { ...options, dotenv: file });
  else loadConfigSync(file, options);
  return warnings;
}

it.each([
  ['app.json', json, 3],
  ['app.yaml', `data: ${CIPHERTEXT}\nsops:\n    mac: ${CIPHERTEXT}\n`, 2],
  ['app.toml', `data = "${CIPHERTEXT}"\n[sops]\nmac = "${CIPHERTEXT}"\n`, 2],
  ['.env', `DATA=${CIPHERTEXT}\nsops_mac=${CIPHERTEXT}\n`, 2],
])('warns once that %s is encrypted, and says how to read it', (name, text, line) => {
  expect(warningsOf(name, text)).toMatchObject([
    { code: 'suspicious', line, reason: expect.stringContaining('SOPS'), hint: expect.stringContaining('sops(path)') },
  ]);
});

it.each([`{"sops": {"version": 3}}`, `{"example": "${CIPHERTEXT}", "tool": "sops"}`])('is quiet on %s', (text) => {
  expect(warningsOf('app.json', text)).toEqual([]);
});

it('explains the syntax error in a format that SOPS stores as JSON', () => {
  const error = errorOf(() => loadConfigSync(folderWith({ 'app.ura': json })('app.ura')));
  expect(error.hint).toContain('encrypted with SOPS');
});
