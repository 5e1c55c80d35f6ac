// What the comments of a template say of a key.
import type { Key } from './keys';

const UNITS: Readonly<Record<string, string>> = {
  ms: 'milliseconds, or text such as 1m30s',
  s: 'seconds, or text such as 1m30s',
  bytes: 'bytes, or text such as 10 MiB',
};

export function unitText({ facts: { unit } }: Key): string | undefined {
  return unit && Object.hasOwn(UNITS, unit) ? `in ${UNITS[unit]}` : undefined;
}

export function deprecationText({ facts: { deprecated } }: Key): string | undefined {
  return deprecated && (deprecated === true ? 'Deprecated.' : `Deprecated: ${deprecated}`);
}

/** A section's default is told by its keys. */
export function defaultText({ facts, members }: Key): string | undefined {
  return members.length > 0 ? undefined : facts.hidesDefault ? 'hidden' : facts.default;
}

/** The brackets set it apart from a key that is commented out. */
export function summaryOf(key: Key, variables: readonly string[] = key.variables, label = 'variable'): string {
  const { facts, need, description } = key;
  const standIn = defaultText(key);
  const parts = [
    [facts.type ?? 'any', unitText(key)].filter(Boolean).join(' '),
    need ?? (standIn ? undefined : 'optional'),
    description.secret && 'secret',
    standIn && `default ${standIn}`,
    variables.length > 0 && `${label} ${variables.join(' or ')}`,
  ];
  return `(${parts.filter(Boolean).join('; ')})`;
}

/** The lines that stand above a key. */
export function linesAbove(key: Key, summary: string = summaryOf(key)): string[] {
  const isEvident = key.members.length > 0 && summary === '(object; required)';
  return [key.facts.description?.trim(), deprecationText(key), !isEvident && summary].flatMap((line) => line || []);
}

/** For a key that has no line of its own. */
export function mention(key: Key): string {
  const words = [`${key.facts.path} ${summaryOf(key)}`, key.facts.description, deprecationText(key)];
  return words.filter(Boolean).join(' ').replace(/\s+/g, ' ').trim();
}
