import { isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import { displayName } from '../files/inputs';

const PARSE_ERROR = /^ParseError: (.*?) ((?:\/|[A-Z]:).*):(\d+):\d+$/;
const FRAME = /^ +at (?:.*? \(|async )?(.+):(\d+):\d+\)?$/gm;

/**
 * Describes on one line what a user's module threw, with its file and line. Compiling the module changes its columns.
 */
export function describeThrown(thrown: unknown): string {
  const { message = thrown, stack = '' } = Object(thrown) as Partial<Error>;
  const cause = `${message}`
    .replace(/\nRequire stack:.*/s, '')
    .replace(/\s*\n\s*/g, ' ')
    .trim();
  const [, reason = cause, ...location] = PARSE_ERROR.exec(cause) ?? [];
  const [file, line] = location.length > 0 ? location : userFrameIn(`${stack}`);
  return file ? `${reason} (${displayName(file)}:${line})` : reason;
}

function userFrameIn(stack: string): (string | undefined)[] {
  for (const [, name = '', line] of stack.matchAll(FRAME)) {
    const file = name.startsWith('file:') ? fileURLToPath(name) : name;
    // The frames below jiti's are the CLI's own.
    if (/[\\/]jiti[\\/]/.test(file)) break;
    if (isAbsolute(file) && !file.includes('node_modules')) return [file, line];
  }
  return [];
}
