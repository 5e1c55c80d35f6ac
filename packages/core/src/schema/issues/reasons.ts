import { describeKind, type Value } from '../../ast/value';
import type { SchemaIssue } from '../standard';
import { describeBound, isDefaultMessage } from './default-messages';
import type { LocatedIssue } from './unions';

/** A plain reason for an issue about `node`, which does not quote it. It is `undefined` if the message is a custom one. */
export function defaultReason({ issue, alternatives = [issue] }: LocatedIssue, node?: Value): string | undefined {
  if (!isDefaultMessage(issue)) return undefined;
  const expected = [...new Set(alternatives.flatMap(describeExpected))];
  if (expected.length === 0) return describeCheck(issue);
  const list = expected.length > 1 ? `${expected.slice(0, -1).join(', ')} or ${expected.at(-1)}` : expected[0];
  const isWrongKind = node && alternatives.every(({ code }) => code === 'invalid_type') && !('env' in node);
  return `expected ${list}${isWrongKind ? `, found ${describeKind(node)}` : ''}`;
}

function describeExpected({ code, expected, values, options }: SchemaIssue): string[] {
  if (code === 'invalid_type') {
    const type =
      expected === 'int'
        ? 'integer'
        : expected === 'record'
          ? 'object'
          : expected === 'tuple'
            ? 'array'
            : `${expected}`;
    return [/^(?:null|undefined|never|')/.test(type) ? type : `${/^[aeiou]/.test(type) ? 'an' : 'a'} ${type}`];
  }
  const literals = values ?? options ?? (code === 'invalid_literal' ? [expected] : []);
  return literals.map((value) => (typeof value === 'string' ? JSON.stringify(value) : String(value)));
}

/** zod mini says only "Invalid input" until it is given a locale. */
function describeCheck({ minimum, maximum, inclusive, exact, origin, format }: SchemaIssue): string | undefined {
  const unit = origin === 'string' ? 'character' : origin === 'array' ? 'item' : undefined;
  if (exact) return describeBound('exactly', minimum ?? maximum, unit);
  if (minimum !== undefined) return describeBound(inclusive === false ? 'more than' : 'at least', minimum, unit);
  if (maximum !== undefined) return describeBound(inclusive === false ? 'less than' : 'at most', maximum, unit);
  return format && `expected the format ${format}`;
}
