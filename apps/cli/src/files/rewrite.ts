// Reads a file, changes its text and writes it back. If another process wrote it meanwhile, it starts again.
import { resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Host } from '@polyconf/core/internal';
import type { LoadOptions } from 'polyconf';
import { writeData } from '../output/terminal';
import { encode } from './encode';
import { type Input, requireFile, STDIN } from './inputs';
import { replaceFile, WriteConflict } from './safe-write';
import { readSourceFile, type SourceFile } from './source-file';
import { hostWithStdin } from './stdin';

/** Computes a file's new text. If it returns `undefined`, nothing is written. */
export type Change = (file: SourceFile, options: LoadOptions, host: Host) => string | Promise<string | undefined>;

interface Rewritten {
  readonly before: string;
  readonly after: string | undefined;
  readonly encoding: SourceFile['encoding'];
}

const ATTEMPTS = 40;
const MAX_PAUSE_MS = 100;

export async function wouldChange(input: Input, options: LoadOptions, change: Change): Promise<boolean> {
  const { before, after } = await readAndChange(input, options, change);
  return before !== after;
}

/**
 * Changes a file in place, or copies standard input to standard output with the change. Returns whether the text
 * changed.
 */
export async function rewrite(input: Input, options: LoadOptions, change: Change): Promise<boolean> {
  const { path } = input;
  for (let attempt = 1; ; attempt++) {
    const { before, after, encoding } = await readAndChange(input, options, change);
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

async function readAndChange(input: Input, given: LoadOptions, change: Change): Promise<Rewritten> {
  const options = { ...given, dialect: input.dialect ?? given.dialect };
  requireFile(input);
  const host = hostWithStdin();
  const file = await readSourceFile(resolve(input.path), options, host);
  return { before: file.text, after: await change(file, options, host), encoding: file.encoding };
}
