// The edits that growth.mjs measures. Each replaces a whole map, in which every child has a comment.
import { deepStrictEqual } from 'node:assert';
import { editConfig, parseConfig } from 'polyconf';
import { chosenDialect, convertText } from 'polyconf/internal';

/** @type {(size: number, entry: (index: number) => [string, unknown]) => Record<string, unknown>} */
const mapOf = (size, entry) => Object.fromEntries(Array.from({ length: size }, (_, index) => entry(index)));

/** @type {(index: number) => object} */
const server = (index) => ({ host: `h${index}`, port: index });

/** `before` and `after` give the map's entry at an index. */
export const EDITS = {
  'numbers, each set to the next': { size: 300, before: (n) => [`k${n}`, n], after: (n) => [`k${n}`, n + 1] },
  "objects, each set to its neighbour's value": {
    size: 300,
    before: (n) => [`k${n}`, server(n)],
    after: (n) => [`k${n}`, server(n + 1)],
  },
  'keys, every second one replaced by a new key': {
    size: 300,
    before: (n) => [`k${n}`, n],
    after: (n) => [n % 2 ? `new${n}` : `k${n}`, n],
  },
  'lists, each reversed': { size: 300, before: (n) => [`k${n}`, [n, -1]], after: (n) => [`k${n}`, [-1, n]] },
  'numbers, each set to an object': { size: 300, before: (n) => [`k${n}`, n], after: (n) => [`k${n}`, server(n)] },
};

/**
 * Gives the processor time of one edit in milliseconds. It throws if the result has another value.
 * @type {(edit: { before: Function, after: Function }, extension: string, size: number) => number}
 */
export function timeEdit({ before, after }, extension, size) {
  const dialect = { bml: 'barkml', ura: 'gura' }[extension] ?? extension;
  const lines = Object.entries(mapOf(size, before)).map(
    ([key, value]) => `// of ${key}\n"${key}": ${JSON.stringify(value)}`,
  );
  const json = `{ "map": {\n${lines.join(',\n')}\n} }`;
  const { text } = convertText(json, { dialect: 'json', to: chosenDialect({ dialect }), as: '.jsonc' });
  const value = mapOf(size, after);
  const start = process.cpuUsage();
  const edited = editConfig(text, 'map', value, { dialect });
  const { user, system } = process.cpuUsage(start);
  deepStrictEqual(parseConfig(edited, { dialect }).map, value);
  return (user + system) / 1000;
}
