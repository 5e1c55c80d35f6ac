import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { ConfigError, type Dialect, type Value } from 'polyconf';
import {
  decode,
  dialectByExtension,
  type Encoding,
  formatPath,
  LossCounter,
  type ObjectValue,
  type Problem,
  quoteName,
  walkValues,
  writeTree,
} from 'polyconf/internal';
import { DIALECT_NAMES, OPT_IN_DIALECTS } from '../dialects';
import { encode, PLAIN_UTF8 } from '../encode';
import { attempt, describeError } from '../errors';
import { type LoadFlags, loadOptions } from '../flags';
import { dialectOf, displayName, isSameFile, toInput } from '../inputs';
import { load } from '../load';
import { describeLosses } from '../losses';
import { cannotWrite, createFile, exists, replaceFile, statsToReplace } from '../safe-write';
import { Status, UsageError } from '../status';
import { complain, note, writeData } from '../terminal';

interface ConvertFlags extends LoadFlags {
  readonly to?: Dialect;
  readonly force?: boolean;
  readonly resolveEnv?: boolean;
}

const PRIVATE_MODE = 0o600;

export async function convert(from: string, to: string, flags: ConvertFlags): Promise<Status> {
  const input = toInput(from, flags.dialect);
  if (to === '') throw new UsageError('the name of a file is empty');
  const target = flags.to ?? targetOf(to);
  const dialect = dialectOf(input);
  const losses = new LossCounter();
  const { root, files } = await load([input], flags, { onLink: losses.onLink });
  const isOverwrite = to !== '-' && exists(to);
  if (isOverwrite && files.some((file) => isSameFile(file, to))) {
    throw new UsageError(`${displayName(to)} is read by this conversion, so it cannot be its output`);
  }
  // Where --force could not help, it should not be suggested.
  if (isOverwrite) statsToReplace(to);

  const fromEnv = envValues(root);
  const text = await attempt(() => writeTree(target.write, root as ObjectValue, flags));
  const refusals = [
    fromEnv.length > 0 && !flags.resolveEnv && new ConfigError(fromEnv, flags),
    text instanceof ConfigError && text,
    isOverwrite && !flags.force && cannotWrite(to, 'it exists', 'pass --force to overwrite it'),
  ].flatMap((error) => (error ? describeError(error) : []));
  if (refusals.length > 0 || text instanceof ConfigError) {
    complain(refusals.join('\n\n'));
    return Status.Problem;
  }

  const notes = describeLosses(losses.count(root, dialect, text, target, loadOptions(flags).limits));
  if (to === '-') writeData(text);
  else if (isOverwrite) replaceFile(to, encode(text, markedEncoding(to), to));
  else createFile(to, encode(text, PLAIN_UTF8, to), fromEnv.length > 0 ? PRIVATE_MODE : narrowestMode(files));
  for (const sentence of notes) note(sentence);
  return Status.Success;
}

function targetOf(path: string): Dialect {
  const dialect = dialectByExtension(path, { dialects: OPT_IN_DIALECTS });
  if (dialect) return dialect;
  const reason = path === '-' ? 'standard output needs --to' : `no dialect has the extension of ${quoteName(path)}`;
  throw new UsageError(reason, `pass --to with one of ${DIALECT_NAMES}`);
}

function envValues(root: Value): Problem[] {
  const problems: Problem[] = [];
  walkValues(root, (node, path) => {
    if (!('value' in node) || !node.env || node.env.role === 'default') return;
    problems.push({
      code: 'io',
      reason: `${formatPath(path)} holds the value of the environment variable ${quoteName(node.env.name)}`,
      hint: 'pass --resolve-env to write that value out',
      at: node,
    });
  });
  return problems;
}

/** A new file is open to nobody who could not read all that went into it. */
function narrowestMode(files: readonly string[]): number {
  const modes = files.map((file) => statSync(file, { throwIfNoEntry: false })?.mode ?? 0o666);
  return modes.reduce((narrowest, mode) => narrowest & mode, 0o666) | PRIVATE_MODE;
}

/** The encoding that a file's BOM names, or else plain UTF-8. */
function markedEncoding(path: string): Encoding {
  const head = Buffer.alloc(4);
  try {
    if (!statSync(path).isFile()) return PLAIN_UTF8;
    const descriptor = openSync(path, 'r');
    const length = readSync(descriptor, head);
    closeSync(descriptor);
    return decode(head.subarray(0, length), undefined).encoding;
  } catch {
    // Writing reports what is wrong with the file.
    return PLAIN_UTF8;
  }
}
