import { setTimeout } from 'node:timers/promises';
import type { LoadOptions } from 'polyconf';
import { readSourceFile, type SourceFile } from 'polyconf/internal';
import { encode } from './encode';
import { type LoadFlags, loadOptions } from './flags';
import { dialectOf, type Input, STDIN } from './inputs';
import { hostFor } from './load';
import { replaceFile, WriteConflict } from './safe-write';
import { writeData } from './terminal';

/** Makes a file's new text from its old one. */
export type Change = (file: SourceFile, options: LoadOptions) => string | Promise<string>;

interface Revision {
  readonly before: string;
  readonly after: string;
  readonly encoding: SourceFile['encoding'];
}

const ATTEMPTS = 40;
const LONGEST_PAUSE_MS = 100;

export async function wouldChange(input: Input, flags: LoadFlags, change: Change): Promise<boolean> {
  const { before, after } = await revise(input, flags, change);
  return before !== after;
}

/** Changes a file in place, or standard input on to standard output, and says whether the text is another now. */
export async function rewrite(input: Input, flags: LoadFlags, change: Change): Promise<boolean> {
  const { path } = input;
  for (let attempt = 1; ; attempt++) {
    const { before, after, encoding } = await revise(input, flags, change);
    try {
      if (path === STDIN) writeData(after, encode(after, encoding, path));
      else if (before !== after) replaceFile(path, encode(after, encoding, path), encode(before, encoding, path));
      return before !== after;
    } catch (error) {
      if (!(error instanceof WriteConflict) || attempt === ATTEMPTS) throw error;
      await setTimeout(Math.random() * LONGEST_PAUSE_MS);
    }
  }
}

async function revise(input: Input, flags: LoadFlags, change: Change): Promise<Revision> {
  const options = { ...loadOptions(flags), dialect: dialectOf(input) };
  const file = await readSourceFile(input.path, options, await hostFor([input], flags));
  return { before: file.text, after: await change(file, options), encoding: file.encoding };
}
