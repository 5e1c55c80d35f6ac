// Turns what a provider threw into a problem that is safe to log.
import { ConfigError, type Problem } from '@polyconf/core';
import { isSecretKey } from '@polyconf/core/internal';
import type { Provider, ProviderContext } from '../provider';

const MAX_MESSAGE_LENGTH = 300;
/** A shorter value, such as the `true` of `USE_TOKEN=true`, would also match ordinary words. */
const MIN_SECRET_LENGTH = 6;

/** A provider's failure. The thrown error is not kept as its `cause`, because an SDK's errors often hold the request. */
export function providerError({ name }: Provider, thrown: unknown, env: ProviderContext['env']): ConfigError {
  const { message, hint } = describeThrown(thrown);
  return new ConfigError({
    code: 'provider',
    reason: `cannot load ${name}: ${withoutSecrets(message, env)}`,
    hint: typeof hint === 'string' ? withoutSecrets(hint, env) : undefined,
  });
}

/** Joins the errors of several providers into one. */
export function joinErrors(errors: readonly ConfigError[]): ConfigError {
  return new ConfigError(errors.map(({ code, reason, hint }): Problem => ({ code, reason, hint })));
}

function describeThrown(thrown: unknown): { message: string; hint?: unknown } {
  if (thrown instanceof ConfigError) return { message: thrown.reason, hint: thrown.hint };
  const { name, message = thrown, hint, cause } = Object(thrown) as Partial<Error> & { hint?: unknown };
  // The message of JSON.parse quotes the text.
  if (name === 'SyntaxError') return { message: 'its answer could not be parsed', hint: 'check what the store holds' };
  const text = (typeof message === 'string' && message) || (typeof name === 'string' && name) || 'it failed';
  // Node's fetch says only "fetch failed", and keeps the system's code in the cause.
  const { code } = Object(cause) as { code?: unknown };
  return { message: typeof code === 'string' ? `${text} (${code})` : text, hint };
}

/** Keeps the first line, without the parts in which libraries put tokens and data. */
function withoutSecrets(message: string, env: ProviderContext['env']): string {
  let text = message;
  for (const [name, value = ''] of Object.entries(env)) {
    const isSecret = value.length >= MIN_SECRET_LENGTH && text.includes(value) && isSecretKey(name);
    if (isSecret) text = text.replaceAll(value, '…');
  }
  return (text.trim().split('\n', 1)[0] ?? '')
    .slice(0, MAX_MESSAGE_LENGTH * 10)
    .replace(/(:\/\/)\S*@/g, '$1')
    .replace(/(\/[^\s?#]*)[?#]\S+/g, '$1')
    .replace(/\b(Bearer|Basic) \S{8,}/g, '$1 …')
    .replace(/\b([\w-]*(?:token|password|secret|key))=\S+/gi, '$1=…')
    .replace(/".*"/, '"…"')
    .slice(0, MAX_MESSAGE_LENGTH);
}
