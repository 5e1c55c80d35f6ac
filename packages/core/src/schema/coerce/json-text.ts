import type { Scalar, ScalarNode } from '../../ast/ast';
import { exactInteger } from '../../ast/integers';
import type { Value, ValueEntry } from '../../ast/value';
import { hasRepeatedKey } from '../../ast/walk';
import { ConfigError } from '../../errors/config-error';
import { withOrigin } from '../../errors/messages';
import { escapedString } from '../../text/escaped-string';

const STRING = /* @__PURE__ */ escapedString('"');
const BRACKET_OR_WORD = /[[\]{}]|[^\s,:[\]{}]+/;

const texts = /* @__PURE__ */ new WeakMap<Value, Scalar<'string'>>();

/** The text that a container was read from, unless something has merged into it since. */
export function textBehind(container: Value): Scalar<'string'> | undefined {
  return texts.get(container);
}

/**
 * Reads a variable's text as JSON. Every node gets the variable's location, so no message can quote the text.
 * `JSON.parse` checks the syntax, but cannot build the tree: it rounds large integers and drops a repeated key.
 */
export function readJsonText(origin: Scalar<'string'>, maxDepth: number): Value | undefined {
  try {
    JSON.parse(origin.value);
  } catch {
    return undefined;
  }
  const { source, start, end, env } = origin;
  const location = { source, start, end, env };
  const tokens = origin.value.match(new RegExp(`${STRING.source}|${BRACKET_OR_WORD.source}`, 'g')) ?? [];
  let index = 0;
  let isExact = true;

  const read = (depth: number): Value => {
    const token = tokens[index++] as string;
    if (token !== '[' && token !== '{') {
      const scalar = scalarOf(token);
      isExact &&= scalar !== undefined;
      return { ...origin, ...scalar } as ScalarNode;
    }
    if (depth > maxDepth) {
      const reason = withOrigin('values are nested too deeply', origin);
      throw new ConfigError({ code: 'limit', reason, hint: 'if that is intended, raise limits.maxDepth' });
    }
    const entries: ValueEntry[] = [];
    while (tokens[index] !== ']' && tokens[index] !== '}') {
      const key = token === '{' ? (JSON.parse(tokens[index++] as string) as string) : '';
      entries.push({ key, start, keyStart: start, keyEnd: end, value: read(depth + 1) });
    }
    index++;
    if (token === '[') return { kind: 'array', items: entries.map(({ value }) => value), ...location };
    isExact &&= !hasRepeatedKey(entries);
    return { kind: 'object', entries, ...location };
  };
  const root = read(1);
  texts.set(root, origin);
  return isExact ? root : undefined;
}

function scalarOf(token: string): Pick<ScalarNode, 'kind' | 'value'> | undefined {
  if (/^-?\d+$/.test(token) && token !== '-0') {
    const integer = exactInteger(token);
    return integer === undefined ? undefined : { kind: 'integer', value: integer };
  }
  const value = JSON.parse(token) as string | number | boolean | null;
  if (typeof value === 'number') return Number.isFinite(value) ? { kind: 'float', value } : undefined;
  return { kind: value === null ? 'null' : typeof value === 'string' ? 'string' : 'boolean', value };
}
