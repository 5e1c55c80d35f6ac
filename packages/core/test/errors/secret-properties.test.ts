import { inspect } from 'node:util';
import fc from 'fast-check';
import { parseConfig } from 'polyconf';
import { describe, expect } from 'vitest';
import { errorOf } from '#test/errors';
import { properties } from '#test/properties';
import { brokenTexts, dialects, keywords, leakIn, SECRET_DIALECTS, schema } from '#test/secret-mistakes';

const property = properties(SECRET_DIALECTS.length, 200);

describe('a marked secret and one syntax mistake', () => {
  for (const dialect of SECRET_DIALECTS) {
    property(`leak nothing into an error in ${dialect}`, () =>
      fc.property(brokenTexts(dialect), fc.constantFrom({ schema }, { keywords }), ({ text, secret }, marks) => {
        const error = errorOf(() => parseConfig(text, { dialect, dialects, ...marks }));
        const logged = [error.message, JSON.stringify(error), inspect(error, { depth: null, showHidden: true })];
        expect(leakIn(logged.join('\n'), secret), error.message).toBeUndefined();
      }),
    );
  }
});
