// Makes texts that hold a marked secret and one syntax mistake.
import fc from 'fast-check';
import { ConfigError, parseConfig, stringifyConfig } from 'polyconf';
import { dialect as toml } from 'polyconf/toml';
import { dialect as yaml } from 'polyconf/yaml';
import { z } from 'zod';
import { casesOf } from './fixtures';

export const SECRET_DIALECTS = ['barkml', 'yumly', 'gura', 'cleo', 'scf', 'vibe', 'json', 'yaml', 'toml'];
export const dialects = [yaml, toml];

const dsn = z.string().meta({ secret: true });
export const schema = z.looseObject({
  dsn: dsn.optional(),
  store: z.looseObject({ host: z.string(), dsn, port: z.number() }).optional(),
});

export const keywords = { dsn: { secret: true }, 'store.dsn': { secret: true } };

const SECRETS = ['Zq7Xk9Wv3Jp5Qz', 'Zq7Xk9 Wv3Jp5Qz', 'pg://Zq7Xk9/Wv3Jp5?Qz8Kx=', 'Zq7Xk9Wv\n3Jp5Qz8Kx\n'];

/** The first run of four letters or digits of a secret that a text shows. */
export function leakIn(text: string, secret: string): string | undefined {
  return Array.from(secret.matchAll(/(?=(\w{4}))/g), ([, run]) => run).find((run) => text.includes(run));
}

function errorIn(action: () => unknown): ConfigError | undefined {
  try {
    action();
  } catch (error) {
    if (error instanceof ConfigError) return error;
    throw error;
  }
}

/** The fixtures' values, each written again with a secret among its keys. */
function textsWith(secret: string, dialect: string): string[] {
  const values = [...casesOf(dialect), ...casesOf('gura')].flatMap(({ value }) => (value ? [value] : []));
  const texts: string[] = [];
  for (const [index, value] of values.slice(0, 60).entries()) {
    const entries = Object.entries(value).slice(0, 4);
    const entry = index % 2 ? ['dsn', secret] : ['store', { host: 'db', dsn: secret, port: 5 }];
    const withSecret = Object.fromEntries(entries.toSpliced(index % 3, 0, entry));
    errorIn(() => texts.push(stringifyConfig(withSecret, { dialect, dialects })));
  }
  return texts;
}

const MARKS = [...'"\'{}[](),:;=$@#\\ \t\n'];

/** A text with one character or word lost, added or replaced near its secret, so that it no longer parses. */
export function brokenTexts(dialect: string): fc.Arbitrary<{ text: string; secret: string }> {
  const originals = SECRETS.flatMap((secret) => textsWith(secret, dialect).map((text) => ({ text, secret })));
  const mistake = fc.oneof(
    fc.tuple(fc.constantFrom(/^/, /^./s), fc.constantFrom('', ...MARKS)),
    fc.tuple(fc.constantFrom(/(?<=^\W)\w+/, /[^\w\s]/, /\s+/), fc.constantFrom('', 'two words', '???', ...MARKS)),
  );
  return fc
    .tuple(fc.constantFrom(...originals), fc.noBias(fc.integer({ min: -24, max: 32 })), mistake)
    .map(([{ text, secret }, distance, [removed, inserted]]) => {
      const at = Math.max(0, text.indexOf('dsn') + distance);
      return { text: text.slice(0, at) + text.slice(at).replace(removed, () => inserted), secret };
    })
    .filter(({ text }) => !!errorIn(() => parseConfig(text, { dialect, dialects })));
}
