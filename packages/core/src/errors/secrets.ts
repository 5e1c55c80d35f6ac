// Recognises a secret without a schema: by the name of its key, or by the form of its value.
import type { KeyPath } from '../ast/ast';

export const HIDDEN = '[hidden]';

export const SECRET_WORD =
  /(?<!by|com)pass(?![a-z])|pass(?:word(?!less)|wd|phrase)|pwd|secret(?!ary)|token(?!i[sz])|(?:api|private|access|signing|encryption)[-_. ]?key|credential/i;

/** Matches the words of a name that measures a secret instead of holding one: `max tokens`, `password min length`. */
const QUANTITY =
  /\b(?:(?:max|min|num|total|input|output)(?: \w+)? tokens|tokens per)\b| (?:count|limit|length|size|budget|ttl|timeout|lifetime|expiry|expiration|expires in|age|ms|seconds|minutes|hours|days)$/;

/**
 * Texts that are secret under any key: a PEM private key, the token of an `Authorization` header, and
 * `password:hunter2`, which YAML reads as one string because the space is missing.
 */
export const SECRET_TEXTS: readonly RegExp[] = [
  /(-----BEGIN [A-Z ]{0,32}PRIVATE KEY[A-Z ]{0,8}-----)[\s\S]*?(?=-----END|$)/g,
  /(\bBearer )[\w.~+/=-]{16,}/g,
  /(\bBasic )(?![A-Z]?[a-z]+\b)[A-Za-z\d+/]{12,}=*/g,
  /(^[\w.-]{0,32}passw(?:or)?d:)\S+/gi,
];

/** Matches `?user=a&password=b`, a connection string's `User=a;Password=b`, a command's `--password=b`, and `DB_PASSWORD=b`. */
const PASSWORD_PARAMETER =
  /((?:[?&;] ?|(?<!\S))[\w.-]{0,32}?(?:password|passwd|pwd|secret|token|(?:api|access|account)[-_]?key|signature)=)[^\s&;#"']+/gi;

export function isSecretPath(path: KeyPath): boolean {
  return path.some(isSecretKey);
}

/** Whether a key or a variable is named like a secret. `apiToken` is, and `max_tokens` and `tokenTtl` are not. */
export function isSecretKey(key: string | number): boolean {
  if (typeof key === 'number' || !SECRET_WORD.test(key)) return false;
  return !/^[\w.-]+$/.test(key) || !QUANTITY.test(wordsOfName(key).join(' '));
}

/** Splits `dbPoolSize` or `DB_POOL_SIZE` into `db`, `pool` and `size`. */
export function wordsOfName(name: string): string[] {
  return name.split(/[-_.]+|(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase());
}

/** For a key that reads like `name:value`, `name=value` or `name value`, gives the name. */
export function nameBeforeValue(key: string): string | undefined {
  return /^([\w.-]+)[:= ]./.exec(key)?.[1];
}

/** For a text without positions: whether a key was written without quotes, and so may be a key and its value. */
export function isNeverQuoted(key: string, text: string): boolean {
  return !text.includes(`"${key}"`) && !text.includes(`'${key}'`);
}

export function looksSecret(text: string): boolean {
  return SECRET_TEXTS.some((pattern) => text.search(pattern) >= 0);
}

/** Replaces the password of each URL in a text, and each parameter such as `password=…`, with `[hidden]`. */
export function hideUrlPasswords(text: string): string {
  // Matching up to the next space keeps this linear. A lookahead for `@` would scan again from every `://`.
  return text
    .replace(PASSWORD_PARAMETER, `$1${HIDDEN}`)
    .replace(/(:\\?\/\\?\/[^\s:/]{0,256}:)(\S+)/g, (whole, lead: string, rest: string) => {
      const end = rest.lastIndexOf('@');
      return end > 0 ? lead + HIDDEN + rest.slice(end) : whole;
    });
}
