import { parse } from '@polyconf/json';
import { expect, it } from 'vitest';

it.each(['é', '—', '\u0122', '🚀', '\ud800'])('reads %j at any position in a long text', (character) => {
  const lengths = [1024, 2048, 65_536].flatMap((edge) => Array.from({ length: 30 }, (_, less) => edge - less));
  for (const length of lengths) {
    const [before, after] = ['x'.repeat(length), character.repeat(2)];
    expect(parse(`{"a":"${before}${after}","b":1}`)).toEqual({ a: before + after, b: 1 });
  }
});
