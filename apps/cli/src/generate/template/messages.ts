// The text of the comments in a template.
import type { TemplateKey } from './keys';

const UNITS: Readonly<Record<string, string>> = {
  ms: 'milliseconds, or text such as 1m30s',
  s: 'seconds, or text such as 1m30s',
  bytes: 'bytes, or text such as 10 MiB',
};

export function unitText({ facts: { unit } }: TemplateKey): string | undefined {
  return unit && Object.hasOwn(UNITS, unit) ? `in ${UNITS[unit]}` : undefined;
}

export function deprecationText({ facts: { deprecated } }: TemplateKey): string | undefined {
  return deprecated && (deprecated === true ? 'Deprecated.' : `Deprecated: ${deprecated}`);
}

/** A section shows no default, because its keys show theirs. */
export function defaultText({ facts, children }: TemplateKey): string | undefined {
  return children.length > 0 ? undefined : facts.hidesDefault ? 'hidden' : facts.default;
}

/** A line such as `(integer; default 10)`. The brackets distinguish it from a key that is commented out. */
export function summaryOf(key: TemplateKey, variables: readonly string[] = key.variables, label = 'variable'): string {
  const { facts, requirement, schemaNode } = key;
  const defaultValue = defaultText(key);
  const parts = [
    [facts.type ?? 'any', unitText(key)].filter(Boolean).join(' '),
    requirement ?? (defaultValue ? undefined : 'optional'),
    schemaNode.secret && 'secret',
    defaultValue && `default ${defaultValue}`,
    variables.length > 0 && `${label} ${variables.join(' or ')}`,
    key.flags.length > 0 && `flag ${key.flags.join(' or ')}`,
  ];
  return `(${parts.filter(Boolean).join('; ')})`;
}

/** The comment lines above a key. */
export function linesAbove(key: TemplateKey, summary: string = summaryOf(key)): string[] {
  const isEvident = key.children.length > 0 && summary === '(object; required)';
  return [key.facts.description?.trim(), deprecationText(key), !isEvident && summary].flatMap((line) => line || []);
}

/** Describes on one line a key that the template does not write, such as a key of an array's items. */
export function mention(key: TemplateKey): string {
  const words = [`${key.facts.path} ${summaryOf(key)}`, key.facts.description, deprecationText(key)];
  return words.filter(Boolean).join(' ').replace(/\s+/g, ' ').trim();
}
