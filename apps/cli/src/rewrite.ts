import { resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { LoadOptions } from 'polyconf';
import type { SourceFile, Tool } from 'polyconf/internal';
import { encode } from './encode';
import { type Input, requireFile, STDIN } from './inputs';
import { newTool } from './load';
import { replaceFile, WriteConflict } from './safe-write';
import { writeData } from './terminal';

/** Makes a file's new text from its old one. With `undefined`, nothing at all is written. */
export type Change = (file: SourceFile, options: LoadOptions, tool: Tool) => string | Promise<string | undefined>;

interface Revision {
  readonly before: string;
  readonly after: string | undefined;
  readonly encoding: SourceFile['encoding'];
}

const ATTEMPTS = 40;
const MAX_PAUSE_MS = 100;

export async function wouldChange(input: Input, options: LoadOptions, change: Change): Promise<boolean> {
  const { before, after } = await revise(input, options, change);
  return before !== after;
}

/** Changes a file in place, or standard input on to standard output, and says whether the text is another now. */
export async function rewrite(input: Input, options: LoadOptions, change: Change): Promise<boolean> {
  const { path } = input;
  for (let attempt = 1; ; attempt++) {
    const { before, after, encoding } = await revise(input, options, change);
    if (after === undefined) return false;
    try {
      if (path === STDIN) writeData(after, encode(after, encoding, path));
      else if (before !== after) replaceFile(path, encode(after, encoding, path), encode(before, encoding, path));
      return before !== after;
    } catch (error) {
      if (!(error instanceof WriteConflict) || attempt === ATTEMPTS) throw error;
      await setTimeout(Math.random() * MAX_PAUSE_MS);
    }
  }
}

async function revise(input: Input, given: LoadOptions, change: Change): Promise<Revision> {
  const options = { ...given, dialect: input.dialect ?? given.dialect };
  requireFile(input);
  const tool = newTool();
  const file = await tool.read(resolve(input.path), options);
  return { before: file.text, after: await change(file, options, tool), encoding: file.encoding };
}
