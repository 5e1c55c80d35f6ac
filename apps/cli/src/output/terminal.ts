import { writeSync } from 'node:fs';
import { printable } from 'polyconf/internal';

const STYLES = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  cyan: [36, 39],
} as const;

/** A terminal, a pipe and a file all take this as it is, whatever their code page. */
const PLAIN_TEXT = /^[ -~\n]+$/;

type StreamName = 'stdout' | 'stderr';

/** Node makes a stream when it is first asked for, and that takes a fifth of a short call's time. */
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
    printable(character) === character ? character : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Writes a config's own text: exactly to a pipe or a file, and without control characters to a terminal. */
export function writeData(text: string, bytes?: Uint8Array): void {
  const rest = bytes ? text : writeWithoutStream(text);
  if (rest || bytes) process.stdout.write(process.stdout.isTTY ? printableLines(rest) : (bytes ?? rest));
}

/** Gives what is left for the stream, which can wait for a slow reader, and which reports any failure. */
function writeWithoutStream(text: string): string {
  try {
    return unopened.has('stdout') && PLAIN_TEXT.test(text) ? text.slice(writeSync(1, text)) : text;
  } catch {
    return text;
  }
}

/** Writes a line that is already printable to standard output. */
export function say(line: string): void {
  process.stdout.write(`${line}\n`);
}

/** Writes a line that is already printable to standard error. */
export function complain(line: string): void {
  process.stderr.write(`${line}\n`);
}

export function note(text: string): void {
  complain(`${paint(process.stderr, 'cyan', 'note:')} ${printable(text)}`);
}

export function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

/** A reader that leaves early, as `head` does, is no failure: the work is finished, and keeps its status. */
export function watchStreams(): void {
  watchStream('stdout', ({ code }: NodeJS.ErrnoException) => {
    if (code !== 'EPIPE' && code !== 'ECONNRESET') outputFailure ??= code ?? 'an error';
  });
  watchStream('stderr', () => undefined);
}

/** Listens from the moment that anyone asks for the stream, a user's module included. */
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

/** Waits for all output, and says whether standard output took it. */
export async function flush(): Promise<boolean> {
  await drain('stdout');
  if (outputFailure) complain(`polyconf: cannot write to standard output: the system reports ${outputFailure}`);
  await drain('stderr');
  return outputFailure === undefined;
}

async function drain(name: StreamName): Promise<void> {
  if (unopened.has(name)) return;
  const stream = process[name];
  if (stream.writableLength > 0) await new Promise((resolve) => stream.write('', resolve));
  // A stream tells of a failure only after the write's callback.
  await new Promise((resolve) => setImmediate(resolve));
}
