// The inputs that growth.mjs measures. Each gives the text of a main file, or `{ main, files }` with the files beside it.
import { z } from 'zod';

/** @type {(count: number, piece: (index: number) => string) => string} */
const times = (count, piece) => Array.from({ length: count }, (_, index) => piece(index)).join('');

/** @type {(depth: number, key: string) => string} */
const stairs = (depth, key) => times(depth, (level) => `${'    '.repeat(level)}${key}\n`);

/** How each dialect spells things. `references` and `include` are there only if it has them. */
export const DIALECTS = {
  BarkML: {
    extension: 'bml',
    pair: (key, value) => `${key} = ${value}\n`,
    ones: (count) => `[${'1,'.repeat(count)}]`,
    deep: () => `a = ${'['.repeat(1e7)}`,
    references: (count) => `${times(count, (n) => `k${n} = m!k${n + 1}\n`)}k${count} = 1`,
    doubling: () => `a0 = 1\n${times(60, (n) => `a${n + 1} = [m!a${n}, m!a${n}]\n`)}`,
  },
  Yumly: {
    extension: 'yumly',
    pair: (key, value) => `${key} = ${value}\n`,
    ones: (count) => `[${'1,'.repeat(count)}]`,
    deep: () => `a = ${'['.repeat(1e7)}`,
    references: (count) => ({
      main: `include { "a.env" }\n${times(count, (n) => `k${n} = $["K${n}"]\n`)}`,
      files: { 'a.env': `${times(count, (n) => `K${n}=$K${n + 1}\n`)}K${count}=1` },
    }),
    doubling: () => ({
      main: 'include { "a.env" }\na = $["A60"]',
      files: { 'a.env': `A0=x\n${times(60, (n) => `A${n + 1}=$A${n}$A${n}\n`)}` },
    }),
    include: (name) => `include { "${name}.yumly" }\n`,
  },
  Gura: {
    extension: 'ura',
    pair: (key, value) => `${key}: ${value}\n`,
    ones: (count) => `[${'1,'.repeat(count)}]`,
    deep: () => `a: ${'['.repeat(1e7)}`,
    references: (count) => `$v0: 1\n${times(count, (n) => `$v${n + 1}: $v${n}\n`)}a: $v${count}`,
    doubling: () => `$a0: "x"\n${times(60, (n) => `$a${n + 1}: "$a${n}$a${n}"\n`)}`,
    include: (name) => `import "${name}.ura"\n`,
  },
  CLEO: {
    extension: 'cleo',
    pair: (key, value) => `${key} ${value}\n`,
    ones: (count) => '\n    * 1'.repeat(count),
    deep: () => stairs(2000, 'a'),
    references: (count) => `k0 1\n${times(count, (n) => `k${n + 1} /k${n}\n`)}`,
    doubling: () => `a0 1\n${times(60, (n) => `a${n + 1}\n    * /a${n}\n    * /a${n}\n`)}`,
  },
  SCF: {
    extension: 'scf',
    pair: (key, value) => `${key} ${value}\n`,
    ones: (count) => `{${'1 '.repeat(count)}}`,
    deep: () => `a ${'{'.repeat(1e7)}`,
  },
  VIBE: {
    extension: 'vibe',
    pair: (key, value) => `${key} ${value}\n`,
    ones: (count) => `[${'1 '.repeat(count)}]`,
    deep: () => 'a {'.repeat(3e6),
  },
  JSON: {
    extension: 'json',
    pair: (key, value) => `"${key}": ${value},\n`,
    wrap: (pairs) => `{${pairs}}`,
    ones: (count) => `[${'1,'.repeat(count)}]`,
    deep: () => `{"a":${'['.repeat(1e7)}`,
  },
};

const whole = ({ wrap }, pairs) => wrap?.(pairs) ?? pairs;
const single = (dialect, value) => whole(dialect, dialect.pair('a', value));
const keys = (dialect, count) =>
  whole(
    dialect,
    times(count, (n) => dialect.pair(`key${n}`, `"value ${n}"`)),
  );

/** A main file that imports `count` others, each with a key of its own. */
function imports({ include, extension, pair }, count) {
  const files = Array.from({ length: count }, (_, n) => [`${n}.${extension}`, pair(`k${n}`, 1)]);
  return { main: times(count, include), files: Object.fromEntries(files) };
}

function importChain({ include, extension }, count) {
  const files = Array.from({ length: count }, (_, n) => [`${n}.${extension}`, include(n + 1)]);
  return { main: include(0), files: Object.fromEntries(files) };
}

/** A recursive union whose branches share the key `of`. */
function recursiveSchema(union) {
  const branch = (kind) => z.object({ kind: z.literal(kind), of: z.array(rule) });
  const rule = z.lazy(() =>
    union([z.object({ kind: z.literal('leaf'), n: z.number() }), branch('all'), branch('any')]),
  );
  return rule;
}

const TAGGED = recursiveSchema((branches) => z.discriminatedUnion('kind', branches));

/** A chain of `depth` rules that ends in `width` leaves. Not every dialect can write it, so it is made for JSON only. */
function rules({ extension }, { depth = 1, width = 1, n = 1 }) {
  const leaves = Array(width).fill(JSON.stringify({ kind: 'leaf', n }));
  return extension === 'json' ? `${'{"kind":"all","of":['.repeat(depth)}${leaves}${']}'.repeat(depth)}` : undefined;
}

/** Each is measured at `size` and at ten times it. */
export const SHAPES = {
  keys: { size: 10_000, make: keys },
  'array items': { size: 30_000, make: (dialect, size) => single(dialect, dialect.ones(size)) },
  'characters in a string': { size: 1_000_000, make: (dialect, size) => single(dialect, `"${'x'.repeat(size)}"`) },
  references: { size: 3000, make: (dialect, size) => dialect.references?.(size) },
  imports: { size: 99, make: (dialect, size) => dialect.include && imports(dialect, size) },
  'schema errors': { size: 1000, make: keys, code: 'schema', schema: z.record(z.string(), z.number()) },
  'leaves of a recursive union': { size: 1000, make: (dialect, width) => rules(dialect, { width }), schema: TAGGED },
  'levels of a tagged union, with a wrong leaf': {
    size: 12,
    make: (dialect, depth) => rules(dialect, { depth, n: 'x' }),
    code: 'schema',
    schema: TAGGED,
  },
  'levels of a plain union, with a wrong leaf': {
    size: 12,
    make: (dialect, depth) => rules(dialect, { depth, n: 'x' }),
    code: 'schema',
    schema: recursiveSchema(z.union),
  },
};

/** Each must be refused with its `code`. */
export const MONSTERS = {
  'a file of 40 MB': { code: 'limit', make: () => '\n'.repeat(4e7) },
  'nesting without end': { code: 'limit', make: (dialect) => dialect.deep() },
  'sixty doubling references': { code: 'limit', make: (dialect) => dialect.doubling?.() },
  'a chain of 1,001 imports': { code: 'limit', make: (dialect) => dialect.include && importChain(dialect, 1001) },
  'a number of a million digits': { code: 'number-range', make: (dialect) => single(dialect, '7'.repeat(1e6)) },
  'a fault that ends a 10 MB line': { code: 'syntax', make: (dialect) => single(dialect, `"${'x'.repeat(1e7)}" }}`) },
  'a fault after 30 million lines': { code: 'syntax', make: () => `${'\n'.repeat(3e7)}}` },
};

const LARGE = 30_000_000;

/** Each is at least 30 MB. */
export const LARGE_FILES = {
  'keys with short strings': (dialect) =>
    keys(dialect, Math.ceil(LARGE / dialect.pair('key100000', '"value 10000"').length)),
};

/** As many values as 30 MB can hold. */
export const DENSE_FILES = {
  'one array of digits': (dialect) =>
    single(dialect, dialect.ones(LARGE / (dialect.ones(2).length - dialect.ones(1).length))),
};
