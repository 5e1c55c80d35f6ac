// Tells zod's own messages from those that a schema's author wrote, which may hold anything.
import type { SchemaIssue } from '../standard';

const WRONG_TYPE_OR_VALUE =
  /^(?:Invalid input(?:$|: expected .+, received )|Invalid (?:enum|discriminator) value\. Expected |Invalid literal value, expected |Expected \w+, received \w+$|Required$|Unrecognized key(?:$|s?: |\(s\) in object: )|Invalid key in record$)/;

const CHOICES = /^Invalid (?:input: expected|option: expected one of) /;

/** What arktype and valibot say of a missing key. */
const MISSING_KEY = / \(was missing\)$|^Invalid key: Expected ".*" but received undefined$/;

const BOUND = /^(?:Too (?:big|small)|Invalid (?:string|number)|(?:Number|BigInt|String|Array) must)\b/;
const BOUND_WORDS =
  /\b(?:too|big|small|invalid|string|number|bigint|int|array|set|must|expected|to|have|be|a|multiple|of|characters?|items|elements?|s|start|end|with|include|match|pattern|contain|at|least|most|exactly|over|under|more|greater|less|than|or|equal)\b|[ :<>=()"]/gi;

/** Whether we may put our own words in place of a message. */
export function isDefaultMessage({ message, values }: SchemaIssue): boolean {
  if (WRONG_TYPE_OR_VALUE.test(message) || MISSING_KEY.test(message)) return true;
  const choices = values?.map((value) =>
    typeof value === 'string' ? `"${value}"` : `${value}${typeof value === 'bigint' ? 'n' : ''}`,
  );
  return CHOICES.test(message) && message.replace(CHOICES, '') === choices?.join('|');
}

/** Whether a message says nothing but the schema's bounds, in zod's words. */
export function statesOnlyBounds(issue: SchemaIssue): boolean {
  if (!issue.code || issue.code === 'custom' || !BOUND.test(issue.message)) return false;
  const { minimum, maximum, divisor, multipleOf, prefix, suffix, includes, pattern } = issue;
  const bounds = [pattern, prefix, suffix, includes, minimum, maximum, divisor, multipleOf].filter(
    (each) => each !== undefined,
  );
  const rest = bounds.reduce((text: string, bound) => text.replace(`${bound}`, ' '), issue.message);
  return rest.replace(BOUND_WORDS, '') === '';
}
