import { expect, it } from 'vitest';
import { BARKML_010, BUILT_IN_DIALECTS, OPT_IN_DIALECTS } from '../src/built-in-dialects';
import { dialects } from '../src/lazy';

it.each([...BUILT_IN_DIALECTS, BARKML_010, ...OPT_IN_DIALECTS])('describes $name as its package does', (listed) => {
  expect(listed).toEqual({ ...dialects[listed.language](), write: expect.any(Function) });
});
