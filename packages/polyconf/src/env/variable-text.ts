// Writes one value as the text of a variable.
import {
  defaultTree,
  isPlainObject,
  readJson,
  readText,
  resolveLimits,
  type SchemaNode,
  SourceText,
  type StringNode,
  toPlain,
} from '@polyconf/core/internal';

/** Returns the text for a value, or `undefined` if it has none that an environment can hold. */
export function toVariableText(value: unknown): string | undefined {
  const text = typeof value === 'string' ? value : value instanceof Date ? value.toJSON() : exactJsonOf(value);
  // An environment cannot hold a NUL or half of a surrogate pair.
  return typeof text !== 'string' || /[\0\p{Cs}]/u.test(text) ? undefined : text;
}

/** Like `JSON.stringify`, but it writes bigints, and returns `undefined` for what JSON cannot hold, such as `NaN`. */
export function exactJsonOf(value: unknown): string | undefined {
  if (typeof value === 'number') return numberText(value);
  if (typeof value === 'bigint' || typeof value === 'boolean' || value === null) return `${value}`;
  if (typeof value === 'string' || value instanceof Date) return JSON.stringify(value);
  if (!Array.isArray(value) && !isPlainObject(value)) return undefined;
  const texts: string[] = [];
  for (const [key, child] of Object.entries(value)) {
    const text = exactJsonOf(child);
    if (text === undefined) return undefined;
    texts.push(Array.isArray(value) ? text : `${JSON.stringify(key)}:${text}`);
  }
  return Array.isArray(value) ? `[${texts.join(',')}]` : `{${texts.join(',')}}`;
}

function numberText(value: number): string | undefined {
  if (!Number.isFinite(value)) return undefined;
  if (Object.is(value, -0)) return '-0.0';
  // Written in digits, a large float would be rejected as an integer that needs rounding.
  return Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : `${value}`;
}

/** Returns the value that a load tries first for a variable's text. */
export function firstCandidate(text: string, schemaNode: SchemaNode): unknown {
  const { maxDepth } = resolveLimits(undefined);
  const source = new SourceText('', { kind: 'env', replaces: defaultTree(schemaNode)?.kind });
  const node: StringNode = { kind: 'string', value: text, source, start: 0, end: 0, env: { name: '', role: 'whole' } };
  return toPlain(readJson(node, schemaNode, maxDepth) ?? readText(node, schemaNode, maxDepth));
}
