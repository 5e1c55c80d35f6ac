import { editConfig, parseConfig } from 'polyconf';
import { describe, expect, it } from 'vitest';
import { commentsIn, convert, NINE, named } from '#test/conversion';

type Entry = (index: number) => [string, unknown];

const SIZE = 80;
const mapOf = (entry: Entry) => Object.fromEntries(Array.from({ length: SIZE }, (_, index) => entry(index)));
const server = (index: number) => ({ host: `h${index}`, port: index });

describe.each(NINE)('replacing a commented map in %s', (name) => {
  it.each<[string, Entry, Entry]>([
    ["each child takes its neighbour's value", (n) => [`k${n}`, server(n)], (n) => [`k${n}`, server(n + 1)]],
    ['new keys go between the old ones', (n) => [`k${n}`, n], (n) => [n % 2 ? `new${n}` : `k${n}`, n]],
    ['each list is reversed', (n) => [`k${n}`, [n, -1]], (n) => [`k${n}`, [-1, n]]],
    ['each number becomes an object', (n) => [`k${n}`, n], (n) => [`k${n}`, server(n)]],
    ['each object gains a first key', (n) => [`k${n}`, { b: n }], (n) => [`k${n}`, { a: 0, b: n }]],
  ])('parses the text only a few times when %s', (_, before, after) => {
    const entries = Object.entries(mapOf(before)).map(([key, value]) => `// c\n"${key}": ${JSON.stringify(value)}`);
    const { text } = convert(`{ "map": {\n${entries.join(',\n')}\n} }`, 'json', name);
    const { grammar } = named(name);
    let parses = 0;
    const parse: typeof grammar.parse = (scanner) => {
      parses++;
      return grammar.parse(scanner);
    };
    const edited = editConfig(text, 'map', mapOf(after), {
      dialect: { ...named(name), grammar: { ...grammar, parse } },
    });
    expect(JSON.stringify(parseConfig(edited, { dialect: named(name) }).map)).toBe(JSON.stringify(mapOf(after)));
    expect(commentsIn(edited, name)).toHaveLength(SIZE);
    expect(parses).toBeLessThan(15);
  });
});
