// Finds values in a `.env` file that are probably not read as their author meant.
import type { WarningInput } from '@polyconf/core/internal';
import { isSecretPath } from '@polyconf/core/internal';
import type { DotenvEntry } from './dotenv-syntax';

export interface WarningContext {
  readonly expands: boolean;
  readonly isSet: (name: string) => boolean;
}

/** Returns the warning for a value, if there is one. It quotes no part of the value. */
export function likelyMistakeIn(
  entry: DotenvEntry,
  { expands, isSet }: WarningContext,
): Pick<WarningInput, 'reason' | 'hint'> | undefined {
  const { name, raw, quote, isCut } = entry;
  const warning = (problem: string, hint: string) => ({ reason: `the value of ${name} ${problem}`, hint });
  if (isCut) return warning('ends at a "#"', 'put the value in quotes, or a space before a comment');
  if (quote === '"' && isWindowsPath(raw)) {
    return warning('has \\n or \\r in double quotes, which is read as a line break', 'put a path in single quotes');
  }
  if (quote && raw.slice(1, -1).includes(`\\${quote}`)) {
    return warning(`keeps the backslash of \\${quote}`, 'remove it, and put the value in another kind of quotes');
  }
  if (isLiteral(entry)) return undefined;
  if (quote && raw.includes('\\\\')) {
    return warning('keeps both backslashes of \\\\', 'put the value in single quotes, and write it as it is meant');
  }
  if (expands) return undefined;
  if (raw.includes('\\$')) {
    return warning('keeps the backslash of \\$', 'remove it: a dollar sign needs no escape unless expandDotenv is on');
  }
  if (!namesVariable(entry, isSet)) return undefined;
  const hint = 'turn the expandDotenv option on, or put the value in single quotes if it is meant as written';
  return warning('names a variable, which is not expanded', hint);
}

/** Whether a value is in single quotes or backticks, where `$` and `\` are ordinary characters. */
export function isLiteral({ quote }: DotenvEntry): boolean {
  return quote === "'" || quote === '`';
}

/** A PEM key has `\n` too, but no drive letter and no other backslash before a letter. */
function isWindowsPath(raw: string): boolean {
  return /\\[nr]/.test(raw) && /^"(?:[A-Za-z]:|\.\.?|\\)\\|\\(?![nrt]|u[\dA-Fa-f]{4})[A-Za-z]/.test(raw);
}

/** Passwords and hashes are full of `$`, so a bare `$NAME` counts only if it is set or looks like a variable. */
function namesVariable({ name, text }: DotenvEntry, isSet: WarningContext['isSet']): boolean {
  if (/\$\{[A-Za-z_]\w*(?:\}|:?[-?+=])/.test(text)) return true;
  return [...text.matchAll(/(?<=([\w$]?))\$([A-Za-z]\w*)/g)].some(
    ([, before, referred = '']) =>
      isSet(referred) || (!before && /^[A-Z][A-Z\d_]+$/.test(referred) && !isSecretPath([name])),
  );
}
