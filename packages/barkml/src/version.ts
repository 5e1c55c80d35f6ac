// BarkML 0.8 and 0.10 read some texts differently. The file or the caller names the version that applies.
import type { ReferenceNode, Scanner } from '@polyconf/core';

export type Version = '0.8' | '0.10';

/** The facts about one text that depend on its version. It is created only when a parse needs it. */
export interface Reading {
  readonly version: Version | undefined;
  /** If no version is named: the offsets of the first backslash in a plain string, and of the first likely escape. */
  backslash?: number;
  escape?: number;
  /** References that are a single name. Each may be text that lacks its quotes. */
  readonly loneNames: ReferenceNode[];
  /** The first use of syntax that 0.8 lacks. */
  newForm?: { readonly name: string; readonly start: number };
}

const readings = /* @__PURE__ */ new WeakMap<Scanner, Reading>();

/** The first call for a scanner decides the version: the one that the text names, or else `assumed`. */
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

/** Finds the comment that names a version, before the first statement. `end` is after its line break. */
export function versionComment(text: string): { version: Version; end: number } | undefined {
  const gap = /[ \t\f\r\n\ufeff]+|#[^\r\n]*\r?\n?|\/\*.*?\*\//sy;
  for (let match = gap.exec(text); match; match = gap.exec(text)) {
    const version = /^#[ \t]*barkml:[ \t]*(0\.8|0\.10)\s*$/.exec(match[0])?.[1];
    if (version) return { version: version as Version, end: gap.lastIndex };
  }
  return undefined;
}

/** Records syntax that 0.8 lacks, and rejects it in strict mode. Pass `otherHint` if it could also be a typo. */
export function admitNewForm(scanner: Scanner, name: string, start: number, otherCure?: string): void {
  const reading = readingOf(scanner);
  reading.newForm ??= { name, start };
  if (!scanner.strict || reading.version === '0.10') return;
  const cures = [otherCure, `begin the file with "${versionLine('0.10')}"`];
  throw scanner.error(`strict mode refuses ${name}`, start, { hint: cures.filter(Boolean).join(', or ') });
}

/** The escapes of 0.10 that people usually write on purpose. */
export const LIKELY_ESCAPE = /\\(?:[ntr\\]|u\{)/;

/** Records the backslashes in the plain string from `start` to the cursor, and warns about a likely escape. */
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

/** Returns the state if the version is ambiguous: none is named, and the text has both 0.10 syntax and a backslash. */
export function doubtfulReading(scanner: Scanner): Reading | undefined {
  const reading = readings.get(scanner);
  return reading?.newForm && reading.backslash !== undefined ? reading : undefined;
}
