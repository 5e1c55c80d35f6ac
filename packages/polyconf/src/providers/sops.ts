import { type ExecFileException, execFile } from 'node:child_process';
import { unwatchFile, watchFile } from 'node:fs';
import { stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Dialect, Provider, ProviderContext, ProviderOptions, ProviderResult } from '../index';
import { decodeText, failure, parseJson, settingsOf } from './common';

const STAT_INTERVAL_MS = 500;

/** The options of `sops`. */
export interface SopsOptions extends ProviderOptions {
  /** The dialect of the decrypted text. By default the file's extension chooses it. */
  readonly dialect?: string | Dialect;
  /** The name or path of the program. The default is `sops`. */
  readonly command?: string;
}

/** A provider that decrypts a file with the `sops` program. The plain text is never written to disk. */
export function sops(location: string | URL, options: SopsOptions = {}): Provider {
  if (!location) throw new TypeError("sops needs a path, as in sops('secrets.yaml')");
  const path = typeof location === 'string' && !location.startsWith('file://') ? location : fileURLToPath(location);
  const { dialect, command = 'sops' } = options;

  async function load(context: ProviderContext): Promise<ProviderResult | undefined> {
    // An absolute path cannot start with a dash, so sops never takes it for an option.
    const file = resolve(context.cwd, path);
    if (await isMissing(file)) {
      if (options.optional) return undefined;
      throw failure('there is no such file', 'check the path, or set optional: true');
    }
    // A .env file has no dialect, but its names match keys.
    if (!dialect && file.endsWith('.env')) {
      const variables = parseJson(await decrypt(command, ['--output-type', 'json', file], context));
      if (!variables) throw failure(`${command} gave no JSON`, 'check the command option');
      return { keys: withoutShellSyntax(variables) };
    }
    const text = decodeText(await decrypt(command, [file], context));
    if (text === undefined) throw failure('the decrypted file is not valid text', 'save it as UTF-8');
    return { text, dialect, fileName: path };
  }

  // Unlike `fs.watch`, `watchFile` follows the path through renames and swapped links.
  function watch(changed: () => void, { cwd, signal }: ProviderContext): void {
    const file = resolve(cwd, path);
    watchFile(file, { interval: STAT_INTERVAL_MS }, changed);
    signal.addEventListener('abort', () => unwatchFile(file, changed));
  }

  return { ...settingsOf(options, { name: `sops:${path}`, secret: true }), load, watch };
}

/** SOPS splits a line of a .env file at its `=`, and keeps any `export` and quotes as part of the name and the value. */
function withoutShellSyntax(variables: object): object {
  return Object.fromEntries(
    Object.entries(variables).map(([name, value]) => [
      name.replace(/^export\s/, '').trim(),
      `${value}`.replace(/^\s*(["'])(.*)\1\s*$/s, '$2'),
    ]),
  );
}

function isMissing(file: string): Promise<boolean> {
  return stat(file).then(
    () => false,
    ({ code }: NodeJS.ErrnoException) => code === 'ENOENT' || code === 'ENOTDIR',
  );
}

function decrypt(command: string, args: string[], { signal, env, limits }: ProviderContext): Promise<Uint8Array> {
  signal.throwIfAborted();
  return new Promise((done, reject) => {
    // The program needs PATH and HOME even if the load was given its own variables.
    const settings = { env: { ...process.env, ...env }, maxBuffer: limits.maxBytes, windowsHide: true };
    const child = execFile(command, ['--decrypt', ...args], { ...settings, encoding: 'buffer' }, (error, output) => {
      signal.removeEventListener('abort', stop);
      if (error) reject(explain(error, command));
      else done(output);
    });
    function stop(): void {
      child.kill('SIGKILL');
      // A process that sops started may still hold the pipes, which would keep Node running.
      child.stdout?.destroy();
      child.stderr?.destroy();
    }
    signal.addEventListener('abort', stop);
    child.stdin?.end();
  });
}

/** Explains a failure by the exit status alone, because the messages of sops can quote the file. */
function explain({ code, signal }: ExecFileException, command: string): Error {
  if (code === 'ENOENT')
    return failure(`the program ${command} was not found`, 'install SOPS, or set the command option');
  if (code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER') {
    return failure('the decrypted file is too large', 'if that is intended, raise limits.maxBytes');
  }
  if (typeof code === 'string') return failure(`${command} cannot be started (${code})`, 'check the command option');
  if (code === 128) {
    return failure('no available key can decrypt the file', 'set SOPS_AGE_KEY_FILE, or log in to your key service');
  }
  if (code === 25 || code === 51) {
    return failure('the file was changed after it was encrypted', 'restore it, and edit it only with: sops edit');
  }
  const hint = 'check that the file is encrypted: running sops --decrypt on it shows the cause';
  return failure(signal ? `${command} was stopped by ${signal}` : `${command} exited with status ${code}`, hint);
}
