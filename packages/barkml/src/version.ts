// BarkML 0.8 and 0.10 read some texts differently. The file or the caller names the version that applies.
import type { ReferenceNode, Scanner } from '@polyconf/core';

export type Version = '0.8' | '0.10';

/** The facts about one text that depend on its version. It is created only when a parse needs it. */
export interface VersionState {
  readonly version: Version | undefined;
  /** If no version is named: the offsets of the first backslash in a plain string, and of the first likely escape. */
  backslash?: number;
  escape?: number;
  /** References that are a single name. Each may be text that lacks its quotes. */
  readonly loneNames: ReferenceNode[];
  /** The first use of syntax that 0.8 lacks. */
  newSyntax?: { readonly name: string; readonly start: number };
}

const states = /* @__PURE__ */ new WeakMap<Scanner, VersionState>();

/** The first call for a scanner decides the version: the one that the text names, or else `assumed`. */
export function versionStateOf(scanner: Scanner, assumed?: Version): VersionState {
  let state = states.get(scanner);
  if (!state) {
    state = { version: versionComment(scanner.text)?.version ?? assumed, loneNames: [] };
    states.set(scanner, state);
  }
  return state;
}

export function hasEscapes(scanner: Scanner): boolean {
  return versionStateOf(scanner).version === '0.10';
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
export function noteNewSyntax(scanner: Scanner, name: string, start: number, otherHint?: string): void {
  const state = versionStateOf(scanner);
  state.newSyntax ??= { name, start };
  if (!scanner.strict || state.version === '0.10') return;
  const hints = [otherHint, `begin the file with "${versionLine('0.10')}"`];
  throw scanner.error(`strict mode rejects ${name}`, start, { hint: hints.filter(Boolean).join(', or ') });
}

/** The escapes of 0.10 that people usually write on purpose. */
export const LIKELY_ESCAPE = /\\(?:[ntr\\]|u\{)/;

/** Records the backslashes in the plain string from `start` to the cursor, and warns about a likely escape. */
export function noteBackslashes(scanner: Scanner, start: number): void {
  const state = versionStateOf(scanner);
  if (state.version || state.escape !== undefined) return;
  const written = scanner.text.slice(start, scanner.offset);
  if (!written.includes('\\')) return;
  state.backslash ??= start + written.indexOf('\\');
  const index = written.search(LIKELY_ESCAPE);
  if (index === -1) return;
  state.escape = start + index;
  const details = { end: state.escape + 2, hint: VERSION_HINT };
  scanner.warn('this backslash is read as text, though BarkML 0.10 would start an escape here', state.escape, details);
}

export const VERSION_HINT = `begin the file with "${versionLine('0.10')}" for escapes, or with "${versionLine('0.8')}" to keep backslashes as text`;

/** Returns the state if the version is ambiguous: none is named, and the text has both 0.10 syntax and a backslash. */
export function ambiguousVersionState(scanner: Scanner): VersionState | undefined {
  const state = states.get(scanner);
  return state?.newSyntax && state.backslash !== undefined ? state : undefined;
}
