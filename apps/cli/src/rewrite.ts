import { resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { LoadOptions } from 'polyconf';
import { type Decoded, type Encoding, Load, resolveSettings, runAsync, type Task, TextLayer } from 'polyconf/internal';
import { encode, PLAIN_UTF8 } from './encode';
import { type LoadFlags, loadOptions } from './flags';
import { dialectOf, type Input, STDIN } from './inputs';
import { hostFor } from './load';
import { replaceFile, WriteConflict } from './safe-write';
import { writeData } from './terminal';

/** Makes a file's new text from its old one. */
export type Change = (layer: TextLayer, options: LoadOptions) => string;

interface Revision {
  readonly before: string;
  readonly after: string;
  readonly encoding: Encoding;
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
  const file = resolve(input.path);
  const options = { ...loadOptions(flags), dialect: input.dialect };
  const { grammar } = dialectOf(input);
  const host = await hostFor([input], flags);
  let encoding = PLAIN_UTF8;
  function* readText(path: string, maxBytes: number, label: string | undefined): Task<Decoded> {
    const decoded = yield* host.readText(path, maxBytes, label);
    encoding = decoded.encoding;
    return decoded;
  }
  const reader = new Load('files', options, { host: { ...host, readText } });
  const { text } = await runAsync(reader.read(grammar, resolveSettings(options, grammar), file, {}));
  return { before: text, after: change(new TextLayer(text, file), options), encoding };
}
