// All output goes through this file, which adds colour, escapes control characters and handles closed pipes.
import { writeSync } from 'node:fs';
import { printable, unicodeEscape } from 'polyconf/internal';

const STYLES = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  cyan: [36, 39],
} as const;

/** Plain ASCII can be written directly to any terminal, pipe or file, whatever its code page. */
const PLAIN_TEXT = /^[ -~\n]+$/;

type StreamName = 'stdout' | 'stderr';

/** The streams that nothing has used yet. Node creates one on first use, which takes a fifth of a short run's time. */
const unopened = new Set<StreamName>();
let outputFailure: string | undefined;

export function paint(stream: NodeJS.WriteStream, style: keyof typeof STYLES, text: string): string {
  if (!stream.isTTY || process.env.NO_COLOR || process.env.TERM === 'dumb') return text;
  const [on, off] = STYLES[style];
  return `\x1b[${on}m${text}\x1b[${off}m`;
}

/** Like `printable`, for text of several lines. */
export function printableLines(text: string): string {
  return text.split(/\r?\n/).map(printable).join('\n');
}

/** Escapes the control characters that JSON allows raw. The value stays the same. */
export function printableJson(json: string): string {
  return json.replace(/[^\0-~]/g, (character) =>
    printable(character) === character ? character : unicodeEscape(character),
  );
}

/** Writes config text. A pipe or a file gets it exactly, and a terminal gets it with control characters escaped. */
export function writeData(text: string, bytes?: Uint8Array): void {
  const rest = bytes ? text : writeWithoutStream(text);
  if (rest || bytes) process.stdout.write(process.stdout.isTTY ? printableLines(rest) : (bytes ?? rest));
}

/** Tries to write without creating the stream. Returns the rest, for the stream, which can wait for a slow reader. */
function writeWithoutStream(text: string): string {
  try {
    return unopened.has('stdout') && PLAIN_TEXT.test(text) ? text.slice(writeSync(1, text)) : text;
  } catch {
    return text;
  }
}

/** Writes a line that is already printable to standard output. */
export function printLine(line: string): void {
  process.stdout.write(`${line}\n`);
}

/** Writes a line that is already printable to standard error. */
export function printErrorLine(line: string): void {
  process.stderr.write(`${line}\n`);
}

export function note(text: string): void {
  printErrorLine(`${paint(process.stderr, 'cyan', 'note:')} ${printable(text)}`);
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/**
 * Records write errors. A reader that leaves early, as `head` does, is not an error and does not change the exit
 * status.
 */
export function watchStreams(): void {
  watchStream('stdout', ({ code }: NodeJS.ErrnoException) => {
    if (code !== 'EPIPE' && code !== 'ECONNRESET') outputFailure ??= code ?? 'an error';
  });
  watchStream('stderr', () => undefined);
}

/**
 * Adds the listener when the stream is first used, also by a user's module, so that an unused stream is never created.
 */
function watchStream(name: StreamName, onError: (error: NodeJS.ErrnoException) => void): void {
  const own = Object.getOwnPropertyDescriptor(process, name);
  if (!own?.get || !own.configurable) return void process[name].on('error', onError);
  unopened.add(name);
  Object.defineProperty(process, name, {
    get: () => {
      unopened.delete(name);
      return Object.defineProperty(process, name, own)[name].on('error', onError);
    },
  });
}

/** Waits until all output is written. Returns false if writing to standard output failed. */
export async function flush(): Promise<boolean> {
  await drain('stdout');
  if (outputFailure) printErrorLine(`polyconf: cannot write to standard output: the system reports ${outputFailure}`);
  await drain('stderr');
  return outputFailure === undefined;
}

async function drain(name: StreamName): Promise<void> {
  if (unopened.has(name)) return;
  const stream = process[name];
  if (stream.writableLength > 0) await new Promise((resolve) => stream.write('', resolve));
  // A stream reports an error only after the write's callback.
  await new Promise((resolve) => setImmediate(resolve));
}
