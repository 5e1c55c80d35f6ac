import { printable } from 'polyconf/internal';

const STYLES = {
  bold: [1, 22],
  dim: [2, 22],
  red: [31, 39],
  green: [32, 39],
  yellow: [33, 39],
  cyan: [36, 39],
} as const;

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
  process.stdout.write(process.stdout.isTTY ? printableLines(text) : (bytes ?? text));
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
  process.stdout.on('error', ({ code }: NodeJS.ErrnoException) => {
    if (code !== 'EPIPE' && code !== 'ECONNRESET') outputFailure ??= code ?? 'an error';
  });
  process.stderr.on('error', () => undefined);
}

/** Waits for all output, and says whether standard output took it. */
export async function flush(): Promise<boolean> {
  await drain(process.stdout);
  if (outputFailure) complain(`polyconf: cannot write to standard output: the system reports ${outputFailure}`);
  await drain(process.stderr);
  return outputFailure === undefined;
}

async function drain(stream: NodeJS.WriteStream): Promise<void> {
  if (stream.writableLength > 0) await new Promise((resolve) => stream.write('', resolve));
  // A stream tells of a failure only after the write's callback.
  await new Promise((resolve) => setImmediate(resolve));
}
