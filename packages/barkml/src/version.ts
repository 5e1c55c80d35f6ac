// BarkML 0.10 gives some texts of 0.8 another value, so those are read by the version that the file or the caller names.
import type { ReferenceNode, Scanner } from '@polyconf/core';

export type Version = '0.8' | '0.10';

/** What one parse has met that bears on the version. Plain text never asks for it. */
export interface Reading {
  readonly version: Version | undefined;
  /** Where no version is named: the first backslash in a plain string, and the first that looks like an escape. */
  backslash?: number;
  escape?: number;
  /** References of one step, each of which may be text without its quotes. */
  readonly loneNames: ReferenceNode[];
  /** The first form that 0.8 lacks. */
  newForm?: { readonly name: string; readonly start: number };
}

const readings = /* @__PURE__ */ new WeakMap<Scanner, Reading>();

/** The first call for a scanner settles the version: the text's own, or else `assumed`. */
export function readingOf(scanner: Scanner, assumed?: Version): Reading {
  let reading = readings.get(scanner);
  if (!reading) {
    reading = { version: versionComment(scanner.text)?.version ?? assumed, loneNames: [] };
    readings.set(scanner, reading);
  }
  return reading;
}

export function hasEscapes(scanner: Scanner): boolean {
  return readingOf(scanner).version === '0.10';
}

export function versionLine(version: Version): string {
  return `# barkml: ${version}`;
}

/** The comment before the first statement that names a version. It ends after its line break. */
export function versionComment(text: string): { version: Version; end: number } | undefined {
  const gap = /[ \t\f\r\n\ufeff]+|#[^\r\n]*\r?\n?|\/\*.*?\*\//sy;
  for (let match = gap.exec(text); match; match = gap.exec(text)) {
    const version = /^#[ \t]*barkml:[ \t]*(0\.8|0\.10)\s*$/.exec(match[0])?.[1];
    if (version) return { version: version as Version, end: gap.lastIndex };
  }
  return undefined;
}

/** Takes note of a form that 0.8 lacks, which begins at `start`. `otherCure` is for one that may be a slip. */
export function admitNewForm(scanner: Scanner, name: string, start: number, otherCure?: string): void {
  const reading = readingOf(scanner);
  reading.newForm ??= { name, start };
  if (!scanner.strict || reading.version === '0.10') return;
  const cures = [otherCure, `begin the file with "${versionLine('0.10')}"`];
  throw scanner.error(`strict mode refuses ${name}`, start, { hint: cures.filter(Boolean).join(', or ') });
}

/** What 0.10 decodes, and people write on purpose. */
export const LIKELY_ESCAPE = /\\(?:[ntr\\]|u\{)/;

/** Takes note of the backslashes in the plain string that runs from `start` to the cursor. */
export function noteBackslashes(scanner: Scanner, start: number): void {
  const reading = readingOf(scanner);
  if (reading.version || reading.escape !== undefined) return;
  const written = scanner.text.slice(start, scanner.offset);
  if (!written.includes('\\')) return;
  reading.backslash ??= start + written.indexOf('\\');
  const index = written.search(LIKELY_ESCAPE);
  if (index === -1) return;
  reading.escape = start + index;
  const details = { end: reading.escape + 2, hint: VERSION_HINT };
  scanner.warn(
    'this backslash is read as text, though BarkML 0.10 would start an escape here',
    reading.escape,
    details,
  );
}

export const VERSION_HINT = `begin the file with "${versionLine('0.10')}" for escapes, or with "${versionLine('0.8')}" to keep backslashes as text`;

/** The reading of a text that names no version, if it has both a form of 0.10 and a backslash in a plain string. */
export function doubtfulReading(scanner: Scanner): Reading | undefined {
  const reading = readings.get(scanner);
  return reading?.newForm && reading.backslash !== undefined ? reading : undefined;
}
