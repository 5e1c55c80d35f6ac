import { type Setting, setText, UnreadableValue } from 'polyconf/internal';
import type { LoadFlags } from '../flags';
import { toInput } from '../inputs';
import { checkedPath } from '../key-path';
import { rewrite } from '../rewrite';
import { Status, UsageError } from '../status';
import { note } from '../terminal';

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
  const setting: Setting = { path: checkedPath(path), value, reading, append: flags.append };
  let remark: string | undefined;
  try {
    await rewrite(toInput(file, flags.dialect), flags, async (text, options) => {
      const outcome = await setText(text, setting, options);
      remark = outcome.note;
      return outcome.text;
    });
  } catch (error) {
    if (!(error instanceof UnreadableValue)) throw error;
    const hint = `if it is text, pass --string${flags.json ? ' in place of --json' : ''}`;
    throw new UsageError(`cannot read the value: ${error.message}`, hint);
  }
  if (remark) note(remark);
  return Status.Success;
}
