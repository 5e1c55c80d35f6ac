// Warnings for mistakes that are valid syntax in several languages.
import type { Scanner } from './scanner';

/** Windows' default limit on the length of a path. */
const MAX_WINDOWS_PATH = 260;
const WINDOWS_PATH = /^"[C-H]:(?:\\[^\\"\n:]+)+"/i;

/** Warns if the string at `opener` is a Windows path in which a backslash starts an escape, as in `"C:\new"`. */
export function warnAboutWindowsPath(scanner: Scanner, opener: number): void {
  const [path = ''] = WINDOWS_PATH.exec(scanner.text.slice(opener, opener + MAX_WINDOWS_PATH)) ?? [];
  const index = path.search(/\\[bfnrt]/);
  if (index === -1) return;
  const details = { end: opener + index + 2, hint: 'write \\\\ for each backslash of a Windows path' };
  scanner.warn('this is an escape, and puts a control character into the path', opener + index, details);
}

/** Warns if the integer from `start` to the cursor is a file mode such as `0644`, which is not read as octal. */
export function warnAboutFileMode(scanner: Scanner, start: number, hint: string): void {
  const { text, offset: end } = scanner;
  if (text[start] !== '0' || !/^0(?!0*[0-7]$)[0-7]{2,4}$/.test(text.slice(start, end))) return;
  if (!/(?:mode|mask|perm(?:ission)?s?)\W?:?[ \t]+$/i.test(text.slice(Math.max(0, start - 60), start))) return;
  scanner.warn('this is a decimal number: its leading zero does not make it octal', start, { end, hint });
}

export interface BlockComments {
  readonly opener: string;
  readonly closer: string;
  /** Matches a line that begins with a setting. It must have the `m` flag. */
  readonly setting: RegExp;
}

/**
 * Warns if the block comment from `start` to the cursor seems to lack its end. Such a comment ends with the next
 * comment, and hides the settings in between. A comment that begins with a line break or a setting is assumed to be
 * intended.
 */
export function warnAboutSwallowedSetting(scanner: Scanner, start: number, syntax: BlockComments): void {
  const { text, source, offset: end } = scanner;
  const { opener, closer, setting } = syntax;
  const bodyStart = start + opener.length;
  const body = text.slice(bodyStart, end - closer.length);
  const below = body.indexOf('\n') + 1;
  if (below === 0) return;
  const nextOpener = body.lastIndexOf(opener);
  if (nextOpener < below) return;
  const firstLine = body.slice(0, below);
  const isInString = body.slice(body.lastIndexOf('\n', nextOpener), nextOpener).split('"').length % 2 === 0;
  if (isInString || firstLine.trim() === '' || setting.test(firstLine)) return;
  const index = body.slice(below, nextOpener).search(setting);
  if (index === -1) return;
  const [lost, last] = [bodyStart + below + index, end - 1].map((offset) => source.position(offset).line);
  const hint = `it runs to the ${closer} on line ${last}: add a ${closer} where it should end`;
  scanner.warn(`this comment hides the setting on line ${lost}`, start, { end: bodyStart, hint });
}
