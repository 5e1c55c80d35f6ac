import type { Value } from '../../ast/value';
import { ConfigError } from '../../errors/config-error';
import type { Problem } from '../../errors/problem';
import type { SecretDetector } from '../secret-detector';

/**
 * Reports an exception from a transform or refinement. `JSON.parse` and `new URL` quote their input in what they throw,
 * so if `root` holds any secret, only the exception's name and location are kept.
 */
export function exceptionProblem(thrown: unknown, root: Value, detector: SecretDetector): Problem {
  const {
    name,
    message,
    stack = '',
  } = thrown instanceof Error ? thrown : { name: 'an exception', message: `${thrown}` };
  if (/during synchronous parse/.test(message)) throw asyncSchemaError();
  const frames = stack.slice(stack.indexOf(message) + message.length);
  const location = /^ +at (?:[^(\n]*\()?((?!node:)[^(\n]+:\d+:\d+)\)?$/m.exec(frames)?.[1];
  const detail = holdsSecrets(root, detector)
    ? ', whose message may hold a secret'
    : `: ${message.replace(/\s*\n\s*/g, ' ')}`;
  return {
    code: 'schema',
    reason: `the schema threw ${name}${detail}`,
    hint: `catch it in the transform or refinement${location ? ` (it came from ${location})` : ''}, and add an issue there`,
  };
}

export function asyncSchemaError(): ConfigError {
  return new ConfigError({
    code: 'schema',
    reason: 'the schema has an async refinement or transform, which a synchronous call cannot wait for',
    hint: 'use await loadConfig(…)',
  });
}

function holdsSecrets(root: Value, detector: SecretDetector): boolean {
  let found = false;
  detector.walk(root, (node, scope) => {
    found ||= 'env' in node || (node.kind === 'object' && detector.secretDefaultsOf(node, scope).length > 0);
  });
  return found || detector.holdsSecret(root);
}
