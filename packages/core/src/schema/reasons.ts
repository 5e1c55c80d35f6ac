import { HIDDEN, hideUrlPasswords, isSecretPath } from '../errors/secrets';
import type { ScalarNode } from '../tree/ast';
import { describeKind, type Value } from '../tree/value';
import { walkValues } from '../tree/walk';
import type { SchemaIssue } from './standard';
import type { PlacedIssue } from './unions';

/** How zod's own messages for a wrong type or value begin. Any other was written by the schema's author. */
const STOCK_MESSAGE =
  /^(?:Invalid (?:input|option|enum value|literal value|discriminator value)|Expected \w+, received|Required$)/;

export function isStock({ message }: SchemaIssue): boolean {
  return STOCK_MESSAGE.test(message);
}

/** Words an issue about `node` without quoting it, or gives nothing where the schema's own message must serve. */
export function stockReason({ issue, alternatives = [issue] }: PlacedIssue, node: Value): string | undefined {
  if (!isStock(issue)) return undefined;
  const wanted = [...new Set(alternatives.flatMap(describeWanted))];
  if (wanted.length === 0) return describeCheck(issue);
  const list = wanted.length > 1 ? `${wanted.slice(0, -1).join(', ')} or ${wanted.at(-1)}` : wanted[0];
  const isWrongKind = alternatives.every(({ code }) => code === 'invalid_type') && !('env' in node);
  return `expected ${list}${isWrongKind ? `, found ${describeKind(node)}` : ''}`;
}

function describeWanted({ code, expected, values, options }: SchemaIssue): string[] {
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
function describeCheck({ minimum, maximum, inclusive, origin, format }: SchemaIssue): string | undefined {
  const unit = origin === 'string' ? ' characters' : origin === 'array' ? ' items' : '';
  if (minimum !== undefined) return `expected ${inclusive === false ? 'more than' : 'at least'} ${minimum}${unit}`;
  if (maximum !== undefined) return `expected ${inclusive === false ? 'less than' : 'at most'} ${maximum}${unit}`;
  return format && `expected the format ${format}`;
}

/** A value of this length is in no message by chance. */
const DISTINCTIVE_LENGTH = 8;

/**
 * Takes environment values and secrets out of a message that a schema wrote. Short ones are left in a message whose
 * author could not have seen them: hiding the 1 in "at least 1" would garble it, and give the value away.
 */
export type Redactor = (message: string, couldSeeSecrets: boolean) => string;

export function isSecretValue(node: Value, isUnderSecretKey: boolean): node is ScalarNode {
  return 'value' in node && (isUnderSecretKey || (node.env !== undefined && node.env.role !== 'default'));
}

/** Searching a longer text for each of its many issues would take quadratic time. */
const LONGEST_SEARCHED = 16_384;

/** Hides the words of a text that a schema has taken apart. */
export function hideWordsOf(text: string, message: string): string {
  return message.replace(/[^\s"'`,:;()]{4,}/g, (word) =>
    text.length > LONGEST_SEARCHED || text.includes(word) ? HIDDEN : word,
  );
}

export function createRedactor(roots: readonly Value[]): Redactor {
  const secrets = new Set<string>();
  for (const root of new Set(roots)) {
    // Each key is judged once, not again for every value below it.
    let secretDepth = Infinity;
    walkValues(root, (node, path) => {
      if (path.length <= secretDepth) secretDepth = isSecretPath(path.slice(-1)) ? path.length : Infinity;
      if (!isSecretValue(node, secretDepth < Infinity)) return;
      // A schema may trim a text or change its case before it quotes it.
      const text = String(node.value).trim();
      for (const form of text ? [text, text.toLowerCase(), text.toUpperCase()] : []) {
        secrets.add(form).add(JSON.stringify(form).slice(1, -1));
      }
    });
  }
  const lengths = [...new Set([...secrets].map(({ length }) => length))].sort((left, right) => right - left);
  const isWordAt = (text: string, index: number): boolean => /\w\w/.test(text.slice(Math.max(0, index - 1), index + 1));

  // Looking each stretch of a message up, not each secret in it, keeps many issues with many secrets linear.
  return (message, couldSeeSecrets) => {
    let redacted = '';
    for (let start = 0; start < message.length; ) {
      const length = lengths.find(
        (each) =>
          start + each <= message.length &&
          secrets.has(message.slice(start, start + each)) &&
          (each >= DISTINCTIVE_LENGTH ||
            (couldSeeSecrets && !isWordAt(message, start) && !isWordAt(message, start + each))),
      );
      redacted += length ? HIDDEN : message[start];
      start += length ?? 1;
    }
    return hideUrlPasswords(redacted);
  };
}
