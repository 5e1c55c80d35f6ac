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

/** Whether a message is a validator's default for a wrong type, a wrong value or a missing key. */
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
  // A bound comes last in the message. A short one, such as the prefix "a", may also occur in the words before it.
  const rest = bounds.reduce((text: string, bound) => {
    const start = text.lastIndexOf(`${bound}`);
    return start < 0 ? text : `${text.slice(0, start)} ${text.slice(start + `${bound}`.length)}`;
  }, issue.message);
  return rest.replace(BOUND_WORDS, '') === '';
}

const COMPARISONS: Readonly<Record<string, string>> = {
  '>=': 'at least',
  '>': 'more than',
  '<=': 'at most',
  '<': 'less than',
  '': 'exactly',
  'exactly ': 'exactly',
  'greater than or equal to': 'at least',
  'greater than': 'more than',
  'less than or equal to': 'at most',
  'less than': 'less than',
  'exactly equal to': 'exactly',
  over: 'more than',
  under: 'less than',
};

/** zod 4's and zod 3's messages about a size or a range. The groups are the comparison, the bound and the unit. */
const SIZE_MESSAGES = [
  /^Too (?:small|big): expected \w+ to (?:be|have) ([<>]?=?|exactly )(-?\d[\d.e+-]*)(?: (character|item|key|element)s)?$/,
  /^(?:String|Array|Set) must contain ([a-z ]+) (\d+) (character|element)\(s\)$/,
  /^(?:Number|BigInt) must be ([a-z ]+ (?:than|to)) (-?\d[\d.e+-]*)$/,
];

/**
 * Rewords zod's message about a bound: "Too small: expected string to have >=3 characters" becomes "expected at least
 * 3 characters". Any other message, such as one by the schema's author, gives `undefined`.
 */
export function rewordDefaultMessage(issue: SchemaIssue): string | undefined {
  const { code, message, minimum, maximum, exact, origin } = issue;
  if (!code || code === 'custom') return undefined;
  const [, comparison = '', bound, unit] = SIZE_MESSAGES.map((pattern) => pattern.exec(message)).find(Boolean) ?? [];
  if (bound !== undefined && (`${minimum}` === bound || `${maximum}` === bound)) {
    const words = exact ? 'exactly' : (COMPARISONS[comparison] ?? comparison);
    if (origin !== 'date') return describeBound(words, bound, unit === 'element' ? 'item' : unit);
    return `expected a date ${comparison.startsWith('>') ? 'from' : 'up to'} ${new Date(Number(bound)).toISOString()}`;
  }
  if (!statesOnlyBounds(issue)) return undefined;
  const [, rule] = /^(?:Invalid (?:string|number): |Number )must (.+)$/s.exec(message) ?? [];
  return rule && (rule.startsWith('be ') ? `expected ${rule.slice(3)}` : `the text must ${rule}`);
}

/** Words a bound: "expected at least 1 item", or without a unit, "expected at most 10". */
export function describeBound(comparison: string, bound: unknown, unit?: string): string {
  const units = unit ? ` ${unit}${`${bound}` === '1' ? '' : 's'}` : '';
  return `expected ${comparison} ${bound}${units}`;
}
