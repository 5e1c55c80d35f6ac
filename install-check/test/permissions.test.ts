// Root may read and write anything, so under root these run the command as nobody.
import { chmodSync, chownSync, cpSync, mkdirSync, readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { COMMAND } from '../support/command-suite';
import { attempt } from '../support/process';
import { Project } from '../support/project';

const isRoot = process.getuid?.() === 0;
const NOBODY = 65534;
const TEXT = 'port:  80\n';

const project = new Project().withPackages();
chmodSync(project.folder, 0o755);
// Node itself may lie in root's home.
const node = isRoot ? project.path('node') : process.execPath;
if (isRoot) cpSync(process.execPath, node);

function polyconf(call: string) {
  const user = isRoot ? { uid: NOBODY, gid: NOBODY } : {};
  return attempt(
    { cwd: project.folder, env: { NODE_EXTRA_CA_CERTS: undefined }, ...user },
    node,
    COMMAND,
    ...call.split(' '),
  );
}

/** Makes `NAME/app.ura`, for the user who runs the command. */
function ownFile(name: string, { fileMode = 0o644, folderMode = 0o755 }): string {
  const file = `${name}/app.ura`;
  mkdirSync(project.path(name));
  project.write(file, TEXT);
  if (isRoot) for (const path of [name, file]) chownSync(project.path(path), NOBODY, NOBODY);
  chmodSync(project.path(file), fileMode);
  chmodSync(project.path(name), folderMode);
  onTestFinished(() => chmodSync(project.path(name), 0o755));
  return file;
}

function expectUntouched(file: string): void {
  expect([project.read(file), readdirSync(project.path(dirname(file)))]).toEqual([TEXT, ['app.ura']]);
}

const failure = (reason: string) => ({ status: 1, stderr: expect.stringContaining(reason) });

it('edits a file that the user may write', async () => {
  const file = ownFile('writable', {});
  expect(await polyconf(`set ${file} port 443`)).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(project.read(file)).toBe('port:  443\n');
});

it.each([
  ['read-only-file', { fileMode: 0o444 }],
  ['read-only-folder', { folderMode: 0o555 }],
])('rejects to write to a %s', async (name, modes) => {
  const file = ownFile(name, modes);
  for (const call of [`set ${file} port 443`, `fmt ${file}`, `convert app.ura ${file} --force`]) {
    expect(await polyconf(call)).toMatchObject(failure(`cannot write ${file}: permission denied`));
  }
  expectUntouched(file);
});

it.runIf(isRoot)('refuses a file whose owner it could not keep', async () => {
  const file = ownFile('foreign', { fileMode: 0o666 });
  chownSync(project.path(file), 0, 0);
  expect(await polyconf(`set ${file} port 443`)).toMatchObject(failure('its owner and group could not be kept'));
  expectUntouched(file);
});

it.each([
  ['unreadable-file', { fileMode: 0o200 }, 'unreadable-file/app.ura'],
  ['unreadable-folder', { folderMode: 0o300 }, 'unreadable-folder'],
])('does not pass over an %s', async (name, modes, culprit) => {
  ownFile(name, modes);
  for (const call of [`print ${name}`, `check ${name}`]) {
    expect(await polyconf(call)).toMatchObject(failure(`cannot read ${culprit}: permission`));
  }
});
