// Generates a `.env.example`.
import { type CommentSyntax, toComments } from '@polyconf/edit';
import { jsonOf } from '@polyconf/language-service';
import type { Generated } from '../generated';
import { isJsonValue } from '../schema/json-values';
import { flatten, type TemplateKey } from './keys';
import { linesAbove, mention, summaryOf } from './messages';

const DOTENV_COMMENTS: CommentSyntax = { comments: [{ opener: '#' }] };

/** A `.env` file cannot escape a quote, so a value gets the first kind of quotes that can hold it. */
const QUOTINGS: readonly (readonly [fits: RegExp, quote: string])[] = [
  [/^[\w@%+=:,./-]*$/, ''],
  [/^(?!.*\\$)[^'\p{C}\u2028\u2029]*$/u, "'"],
  [/^(?:[^"\\\p{C}\u2028\u2029]|\n)*$/u, '"'],
  [/^(?!.*\\$)[^`\p{C}\u2028\u2029]*$/u, '`'],
];

export function envOf(keys: readonly TemplateKey[]): Generated {
  const settable = flatten(keys).filter(({ variables }) => variables.some(isName));
  const notes = settable.length > 0 ? [] : ['no key has a variable: set envPrefix, or name one with the env keyword'];
  return { text: settable.map(entryOf).join('\n'), notes };
}

function isName(name: string): boolean {
  return /^[\w.-]+$/.test(name);
}

function entryOf(key: TemplateKey): string {
  const [name, ...others] = key.variables.filter(isName);
  const above = [...linesAbove(key, summaryOf(key, others, 'also')), ...flatten(key.itemKeys).map(mention)];
  const comments = above.flatMap((text) => toComments({ text }, DOTENV_COMMENTS));
  const isRequired = key.requirement === 'required' && key.children.length === 0;
  return [...comments, `${isRequired ? '' : '# '}${name}=${quoted(key.value)}`, ''].join('\n');
}

function quoted(value: unknown): string {
  if (!isJsonValue(value)) return '';
  const text = typeof value === 'string' ? value : jsonOf(value);
  const quote = QUOTINGS.find(([pattern]) => pattern.test(text))?.[1];
  return quote === undefined ? '' : quote + text.replaceAll('\n', '\\n') + quote;
}
