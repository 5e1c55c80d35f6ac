import { resolve } from 'node:path';
import type { ConfigDefinition, Warning } from 'polyconf';
import { printable } from 'polyconf/internal';
import type { LoadFlags } from '../arguments/flags';
import { checkedPath } from '../arguments/key-path';
import { blamingModules, definitionBeside } from '../definition/definition';
import { displayName, type Input, toInput } from '../files/inputs';
import { type Change, rewrite } from '../files/rewrite';
import { reportFindings, warner } from '../output/errors';
import { Status, UsageError } from '../output/status';
import { complain, note } from '../output/terminal';
import { setValue } from '../set/set-value';

interface SetFlags extends LoadFlags {
  readonly string?: boolean;
  readonly json?: boolean;
  readonly append?: boolean;
  readonly delete?: boolean;
}

export async function set(file: string, path: string, value: string | undefined, flags: SetFlags): Promise<Status> {
  if (path === '') throw new UsageError('the path is empty');
  if (flags.delete && value !== undefined) throw new UsageError('--delete takes no value');
  if (!flags.delete && value === undefined) {
    throw new UsageError('the value is missing', 'to remove a key, pass --delete');
  }
  const reading = flags.string ? 'string' : flags.json ? 'json' : undefined;
  const setting = { path: checkedPath(path), value, reading, append: flags.append } as const;
  const input = toInput(file, flags.dialect);
  const definition = await definitionBeside(flags);

  let news: { readonly note?: string; readonly warnings: readonly Warning[] } | undefined;
  const change: Change = async (source, { dialect }, host) => {
    const edited = await setValue({ ...source, dialect }, setting, definition, host);
    if ('unreadable' in edited) {
      const hint = `if it is text, pass --string${flags.json ? ' in place of --json' : ''}`;
      throw new UsageError(`cannot read the value: ${edited.unreadable}`, hint);
    }
    news = 'refusals' in edited ? undefined : edited;
    if ('text' in edited) return edited.text;
    reportFindings(edited.refusals);
    return undefined;
  };
  await blamingModules(definition, () =>
    rewrite(input, { ...definition, dialect: namedDialect(input, definition) }, change),
  );
  if (!news) {
    complain(`\npolyconf: ${printable(displayName(input.path))} is unchanged, since the edit would cause this`);
    return Status.Problem;
  }
  news.warnings.forEach(warner());
  if (news.note) note(news.note);
  return Status.Success;
}

/** The dialect that a definition names for one of its files, if it does. */
function namedDialect({ path }: Input, { sources, cwd = '', dialect }: ConfigDefinition): ConfigDefinition['dialect'] {
  const named = [sources].flat().flatMap((source) => (typeof source === 'object' && 'path' in source ? source : []));
  return named.find((source) => resolve(`${cwd}`, `${source.path}`) === resolve(path))?.dialect ?? dialect;
}
