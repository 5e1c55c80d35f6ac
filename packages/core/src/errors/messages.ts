// Formats the names, paths and locations that messages contain.
import type { KeyPath, ScalarNode } from '../ast/ast';
import { detailsOf } from '../ast/source';
import type { Span } from '../ast/span';
import { unicodePattern } from '../text/unicode';
import type { Problem } from './problem';
import { hideUrlPasswords } from './secrets';
import { closestName } from './suggestions';

const MAX_NAME_LENGTH = 80;
export const NO_ENV_HINT = 'this load reads no environment: give it variables with the env option';
const usualKey = /* @__PURE__ */ unicodePattern('^[\\p{L}\\p{N}_$-]{1,80}$');

/** Quotes a key, a variable's name or a path for a message. Never give it a value. */
export function quoteName(name: string): string {
  // Hide passwords before shortening: without its `@`, a URL's password is not recognised.
  const shown = hideUrlPasswords(name);
  return JSON.stringify(shown.length > MAX_NAME_LENGTH ? `${shown.slice(0, MAX_NAME_LENGTH)}…` : shown);
}

/** Writes a path as `servers[0].host`, with an unusual key in brackets. */
export function formatPath(path: KeyPath): string {
  const segments = path.map((segment, index) => {
    if (typeof segment === 'number') return `[${segment}]`;
    return usualKey().test(segment) ? `${index ? '.' : ''}${segment}` : `[${quoteName(segment)}]`;
  });
  return segments.join('');
}

/** Replaces each control character and bidirectional mark with one visible character. */
export function printable(text: string): string {
  return text.replace(/[\0-\x08\n-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ufeff]/g, (character) =>
    character < ' ' ? String.fromCharCode(0x2400 + character.charCodeAt(0)) : '\u2426',
  );
}

/** Says where `earlier` is, for a message about `later`: `on line 2`, or `in base.ura on line 2`. */
export function describeLocation(earlier: Span, later: Span): string {
  const file = earlier.source === later.source ? '' : `in ${detailsOf(earlier.source).name ?? 'the text'} `;
  return `${file}on line ${earlier.source.position(earlier.start).line}`;
}

export function duplicateKey(key: string, at: Span, earlier: Span): Problem {
  const hint = `remove this one or the one ${describeLocation(earlier, at)}`;
  return { code: 'duplicate-key', reason: `${quoteName(key)} is defined twice`, hint, at };
}

export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const closest = closestName(name, candidates);
  return closest === undefined ? undefined : `did you mean ${quoteName(closest)}?`;
}

/** An import's path as it was written: the resolved one may hold the value of an environment variable. */
export function writtenPath({ source, start, end }: Span): string {
  return quoteName(source.text.slice(start, end).replace(/^["']{1,3}|["']{1,3}$/g, ''));
}

/** Adds to a reason the variable, flag, override or provider that the value came from. */
export function withOrigin(reason: string, at: Span): string {
  const { provider } = detailsOf(at.source);
  if (provider) return at.source.kind === 'text' ? reason : `${reason} (from ${provider.name})`;
  const { env, value } = at as ScalarNode;
  const { name, supplier } = env ?? detailsOf(at.source).variable ?? {};
  if (name === undefined || supplier?.kind === 'secret') return reason;
  if (supplier?.kind === 'flag') return `${reason} (from the flag ${name})`;
  if (supplier?.kind === 'values') return `${reason} (from the override ${quoteName(name)})`;
  const relation = env?.role === 'default' ? 'the default of' : env?.role === 'part' ? 'text that holds' : 'from';
  const variable = supplier?.kind === 'file' ? `the file that ${name}_FILE names` : `the environment variable ${name}`;
  return `${reason} (${relation} ${variable}${value === '' && env?.role === 'whole' ? ', which is empty' : ''})`;
}
