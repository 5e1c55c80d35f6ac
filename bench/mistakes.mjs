// Puts seeded mistakes into the fixtures. Counts how often the error is on the line that was changed, and how often
// each mistake gets exactly one report.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseDocumentWith } from '@polyconf/core';
import { attempt, dialectFor, withEverySyntaxError } from '@polyconf/language-service';
import { stringify as stringifyToml, dialect as toml } from '@polyconf/toml';
import { stringify as stringifyYaml, dialect as yaml } from '@polyconf/yaml';
import { parseConfig } from 'polyconf';
import { printTable } from './report.mjs';

const FIXTURES = join(import.meta.dirname, '../fixtures');
const DIALECTS = ['barkml', 'yumly', 'gura', 'cleo', 'scf', 'vibe', 'json', 'yaml', 'toml'];
const SAMPLES = 500;
const SEED = 2024;
const MIN_LINES = 6;

const cut = (line, { index, 0: found }, put = '') => line.slice(0, index) + put + line.slice(index + found.length);
const anyOf = (line, pattern, pick) => pick([...line.matchAll(pattern)]) ?? { index: 0, 0: '' };

/** Each mutation changes one line, and works the same way in every language. */
const MUTATIONS = [
  (line, pick) => cut(line, anyOf(line, /[^\w\s]/g, pick)),
  (line, pick) => cut(line, anyOf(line, /\w+/g, pick)),
  (line, pick) => cut(line, anyOf(line, /(?:)/g, pick), pick([...'"\'{}[](),:;=$@\\'])),
  (line, pick) => cut(line, anyOf(line, /[^\w\s]/g, pick), pick([...'"\'{}[](),:;='])),
  (line, pick) => cut(line, anyOf(line, /\w+/g, pick), pick(['two words', '1.2.x', '???', 'a-b'])),
  (line, pick) => line.slice(0, anyOf(line, /\S/g, pick).index),
  (line, pick) => pick([` ${line}`, `    ${line}`, `\t${line}`, line.replace(/^ {1,2}/, '')]),
];

/** Makes a seeded function that picks one of its choices, with the Park–Miller generator. */
function picker(seed) {
  let state = seed;
  return (choices) => {
    state = (state * 48_271) % 2_147_483_647;
    return choices[state % choices.length];
  };
}

function syntaxError(lines, { grammar }) {
  const outcome = attempt(() => parseDocumentWith(grammar, lines.join('\n')));
  return outcome instanceof Error ? outcome : undefined;
}

function casesOf(name) {
  const tables = readdirSync(join(FIXTURES, name)).filter((file) => file.endsWith('.json'));
  return tables.flatMap((file) => JSON.parse(readFileSync(join(FIXTURES, name, file), 'utf8')));
}

/** The JSON, YAML and TOML fixtures are too short, so these formats get the values of Gura's fixtures. */
const WRITERS = {
  json: (value) => JSON.stringify(value, undefined, 2),
  yaml: stringifyYaml,
  toml: stringifyToml,
};

/** Returns two groups of valid texts, each text as its lines: the service's config, and the longer fixtures. */
function textsOf(dialect) {
  const write = WRITERS[dialect.name];
  const service = readFileSync(join(FIXTURES, 'service', `app${write ? '.ura' : dialect.extensions[0]}`), 'utf8');
  const cases = casesOf(write ? 'gura' : dialect.name)
    .map(({ input, value }) => (write ? value && attempt(() => write(value)) : input))
    .map((text) => (typeof text === 'string' ? text.split('\n') : []))
    .filter((lines) => lines.filter((line) => line.trim()).length >= MIN_LINES && !syntaxError(lines, dialect));
  return [[(write ? write(parseConfig(service, { dialect: 'gura' })) : service).split('\n')], cases];
}

/** Makes a text with `count` mistakes. `expected` holds the line that a load reports for each mistake on its own. */
function sample(dialect, original, count, pick) {
  const lines = [...original];
  const [changed, expected] = [[], []];
  for (let tries = 0; changed.length < count && tries < 100; tries++) {
    const index = pick([...original.keys()]);
    if (!original[index].trim() || changed.some((other) => Math.abs(other - index) < 2)) continue;
    const mutated = pick(MUTATIONS)(original[index], pick);
    const line = syntaxError(original.with(index, mutated), dialect)?.line;
    if (!line || expected.includes(line)) continue;
    lines[index] = mutated;
    changed.push(index);
    expected.push(line);
  }
  return changed.length === count ? { lines, changed, expected: expected.sort((a, b) => a - b) } : undefined;
}

function* trials(name, count) {
  const dialect = { yaml, toml }[name] ?? dialectFor(name);
  const texts = textsOf(dialect);
  const pick = picker(SEED);
  for (let made = 0; made < SAMPLES; ) {
    const each = sample(dialect, pick(texts[made % 2]), count, pick);
    const error = each && syntaxError(each.lines, dialect);
    if (!error) continue;
    made++;
    yield { ...each, reported: withEverySyntaxError(error).issues.map(({ line }) => line) };
  }
}

export function mistakes() {
  const columns = {};
  for (const name of DIALECTS) {
    const [singles, triples] = [[...trials(name, 1)], [...trials(name, 3)]];
    const rate = (heading, all, isCounted) => {
      columns[heading] ??= {};
      columns[heading][name] = `${((100 * all.filter(isCounted).length) / all.length).toFixed(1)}%`;
    };
    rate('on the changed line', singles, ({ changed, expected }) => expected[0] === changed[0] + 1);
    rate('1 gives 1', singles, ({ reported }) => reported.length === 1);
    rate('3 give 3', triples, ({ reported }) => reported.length === 3);
    rate('on the same 3 lines', triples, ({ reported, expected }) => `${reported}` === `${expected}`);
    rate('3 give more', triples, ({ reported }) => reported.length > 3);
  }
  printTable(`Reports for seeded mistakes, in ${SAMPLES} texts with one and ${SAMPLES} with three`, columns);
}
