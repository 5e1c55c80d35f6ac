// All contenders run in this one process, as the dialects do under the facade.
import assert from 'node:assert';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadConfigSync } from 'polyconf';
import { DIALECTS, mapValues, PEERS, RIVALS } from './contenders.mjs';
import { everyday, LARGE_COUNT, SIZES, schema, settings, withComments, withReferences } from './data.mjs';
import { against, printTable } from './report.mjs';
import { asRead, race } from './timing.mjs';

const ALL = { ...PEERS, ...DIALECTS };

/** Checks that each reader gives `value`, and then times them. */
function raceReaders(readers, value) {
  // A clone has ordinary prototypes, which smol-toml's objects do not.
  for (const [name, read] of Object.entries(readers)) assert.deepStrictEqual(structuredClone(read()), value, name);
  return race(readers);
}

function raceParsers(texts, value, options) {
  const readers = mapValues(texts, (written, name) => {
    const [{ parse }, text] = [ALL[name], asRead(written)];
    return options && name in DIALECTS ? () => parse(text, options) : () => parse(text);
  });
  return raceReaders(readers, value);
}

const textsOf = (value, contenders = ALL) => mapValues(contenders, ({ stringify }) => stringify(value));

export function parse() {
  const times = mapValues(SIZES, (count) => raceParsers(textsOf(settings(count)), settings(count)));
  const value = settings(SIZES['14 KB']);
  const commented = mapValues(textsOf(value), (text, name) =>
    name === 'JSON.parse' ? text : withComments(text, name),
  );
  times.comments = raceParsers(commented, value);
  const mixed = everyday(ALL);
  times.everyday = raceParsers(mixed.texts, mixed.value, { env: mixed.env });
  const references = withReferences();
  const texts = { ...textsOf(references.value, PEERS), ...references.texts };
  times.references = raceParsers(texts, references.value, { env: references.env });
  printTable(
    '`parse`',
    mapValues(times, (column) => against(column, 'JSON.parse')),
  );
}

/** This takes minutes and leaves a large heap behind, so it is separate from `parse`. */
export function large() {
  const value = settings(LARGE_COUNT);
  const times = raceParsers(textsOf(value, { 'JSON.parse': PEERS['JSON.parse'], ...DIALECTS }), value);
  printTable('`parse` of a very large text', { '14 MB': against(times, 'JSON.parse') });
}

/** Each of these dialects has a peer that reads the same text. */
export function peers() {
  const tomlPair = ['smol-toml', '@polyconf/toml'];
  const pairs = [['js-yaml', '@polyconf/yaml'], tomlPair, ['@polyconf/gura', 'gura']];
  const columns = mapValues(SIZES, (count) => {
    // The YAML pair and the official Gura parser take too long on the largest text.
    const raced = count === SIZES['1.4 MB'] ? [tomlPair] : pairs;
    const rows = raced.flatMap((names) => {
      const text = asRead(RIVALS[names[0]].stringify(settings(count)));
      const readers = Object.fromEntries(names.map((name) => [name, () => RIVALS[name].parse(text)]));
      return Object.entries(against(raceReaders(readers, settings(count)), names[0]));
    });
    return Object.fromEntries(rows);
  });
  printTable('`parse` of the same text, in pairs', columns);
}

export function load(folder) {
  const value = settings(SIZES['14 KB']);
  const saved = (name, text) => {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  };
  const toml = PEERS['smol-toml'];
  const tomlPath = saved('app.toml', toml.stringify(value));
  const loaders = mapValues(DIALECTS, ({ dialect, stringify }) => {
    const path = saved(`app${dialect.extensions[0]}`, stringify(value));
    return () => loadConfigSync(path, { schema });
  });
  const base = 'readFileSync + smol-toml + zod';
  const times = raceReaders(
    { [base]: () => schema.parse(toml.parse(readFileSync(tomlPath, 'utf8'))), ...loaders },
    value,
  );
  printTable('`loadConfigSync` with a zod schema', { '14 KB': against(times, base) });
}

export function stringify() {
  const writers = { 'smol-toml': PEERS['smol-toml'], ...DIALECTS };
  const columns = mapValues(SIZES, (count) => {
    const value = settings(count);
    for (const { parse, stringify } of Object.values(writers)) {
      assert.deepStrictEqual(structuredClone(parse(stringify(value))), value);
    }
    // Measuring its bytes makes each text flat, as writing it anywhere would.
    return against(race(mapValues(writers, (writer) => () => Buffer.byteLength(writer.stringify(value)))), 'smol-toml');
  });
  printTable('`stringify`', columns);
}
