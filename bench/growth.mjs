// Measures how a load or an edit grows with its input, in the built packages: node bench/growth.mjs [growth] [edits] [monsters] [large] [dense]
// Without arguments it prints all but `dense`, which takes a minute by itself.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { getHeapStatistics } from 'node:v8';
import { ConfigError, openConfigSync } from 'polyconf';
import { EDITS, timeEdit } from './growth-edits.mjs';
import { DENSE_FILES, DIALECTS, LARGE_FILES, MONSTERS, SHAPES } from './growth-inputs.mjs';

/** @typedef {{ milliseconds: number, bytes: number }} Cost */

/**
 * Loads an input `runs` times. Gives the least time, and the memory that the config or its error holds.
 * @param {string} extension
 * @param {string | { main: string, files: Record<string, string> }} input
 * @param {{ code?: string, schema?: object, runs?: number }} plan `code` is that of the error which the load must end in
 * @returns {Cost}
 */
function measure(extension, input, { code, schema, runs = 1 }) {
  const folder = mkdtempSync(join(tmpdir(), 'polyconf-growth-'));
  try {
    const { main = input, files = {} } = input;
    const entry = join(folder, `main.${extension}`);
    writeFileSync(entry, main);
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
    const costs = Array.from({ length: runs }, () => measureOnce(entry, code, schema));
    // What an earlier run left behind may be freed during a later one, which would then seem to hold less.
    const bytes = Math.max(...costs.map((cost) => cost.bytes));
    return { bytes, milliseconds: Math.min(...costs.map((cost) => cost.milliseconds)) };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** @type {(entry: string, code: string | undefined, schema: object | undefined) => Cost} */
function measureOnce(entry, code, schema) {
  const before = memoryHeld();
  const start = performance.now();
  let outcome;
  try {
    outcome = openConfigSync(entry, { env: {}, schema });
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    outcome = error;
  }
  const milliseconds = performance.now() - start;
  const bytes = memoryHeld() - before;
  if (outcome.code !== code) throw new Error(`expected ${code ?? 'a value'}, got ${outcome.message ?? 'a value'}`);
  return { milliseconds, bytes };
}

/** @returns {number} */
function memoryHeld() {
  // The engine keeps the last text that a pattern matched, which may be the whole of an earlier input.
  /./.test('x');
  globalThis.gc();
  const { heapUsed, external, arrayBuffers } = process.memoryUsage();
  return heapUsed + external - arrayBuffers;
}

/** @type {(amount: number) => string} */
const figure = (amount) => amount.toLocaleString('en', { maximumSignificantDigits: amount < 10 ? 2 : 3 });

/** @type {(make: Function, dialect: { extension: string }) => string} */
function largeCell(make, dialect) {
  const { milliseconds, bytes } = measure(dialect.extension, make(dialect), {});
  return `${figure(milliseconds / 1000)} s<br>${figure(bytes / 1e6)} MB`;
}

/** Each section works out a cell, for a row and a dialect, in a process of its own that has the section's `flags`. */
const SECTIONS = {
  growth: {
    heading: 'size → ten times it',
    rows: SHAPES,
    label: (name, { size }) => `${figure(size)} ${name}`,
    cell({ size, make, code, schema }, dialect) {
      const inputs = [size * 10, size].map((each) => make(dialect, each));
      if (!inputs[0]) return undefined;
      // The larger goes first, so that the smaller is not timed on cold code.
      const [large, small] = inputs.map((input) => measure(dialect.extension, input, { code, schema, runs: 2 }));
      const time = `${figure(small.milliseconds)} → ${figure(large.milliseconds)} ms`;
      return `${time}<br>${figure(small.bytes / 1e6)} → ${figure(large.bytes / 1e6)} MB`;
    },
  },
  edits: {
    heading: 'replacing a commented map of size → ten times it',
    dialects: { ...DIALECTS, YAML: { extension: 'yaml' }, TOML: { extension: 'toml' } },
    rows: EDITS,
    label: (name, { size }) => `${figure(size)} ${name}`,
    cell(edit, { extension }) {
      const [large, small] = [edit.size * 10, edit.size].map((size) => timeEdit(edit, extension, size));
      return `${figure(small)} → ${figure(large)} ms`;
    },
  },
  monsters: {
    heading: 'refused under a 512 MB heap',
    flags: ['--max-old-space-size=512'],
    rows: MONSTERS,
    cell({ make, code }, dialect) {
      const input = make(dialect);
      return input && `${figure(measure(dialect.extension, input, { code }).milliseconds)} ms`;
    },
  },
  large: { heading: '30 MB under the default heap', rows: LARGE_FILES, cell: largeCell },
  dense: { heading: '30 MB under the default heap', rows: DENSE_FILES, cell: largeCell },
};

/** @type {(section: string, row: string, dialect: string) => string} */
function cellFromChild(section, row, dialect) {
  const flags = ['--expose-gc', ...(SECTIONS[section].flags ?? [])];
  const args = [...flags, fileURLToPath(import.meta.url), '--cell', section, row, dialect];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8', timeout: 60_000 });
  if (status === 0) return stdout.trim();
  process.exitCode = 1;
  console.error(`${row}, ${dialect}: ${/^.*error.*$/im.exec(stderr)?.[0] ?? 'it took more than a minute'}`);
  return 'failed';
}

/** @type {(section: string) => void} */
function printTable(section) {
  const { heading, rows, label = (name) => name } = SECTIONS[section];
  const dialects = Object.keys(SECTIONS[section].dialects ?? DIALECTS);
  const printRow = (cells) => console.log(`| ${cells.join(' | ')} |`);
  console.log();
  printRow([heading, ...dialects]);
  printRow(Array(dialects.length + 1).fill('---'));
  for (const [name, row] of Object.entries(rows)) {
    printRow([label(name, row), ...dialects.map((dialect) => cellFromChild(section, name, dialect))]);
  }
}

const wanted = process.argv.slice(2);
if (wanted[0] === '--cell') {
  const [, section, row, dialect] = wanted;
  const { cell, rows, dialects = DIALECTS } = SECTIONS[section];
  console.log(cell(rows[row], dialects[dialect]) ?? '–');
} else if (wanted.every((name) => Object.hasOwn(SECTIONS, name))) {
  const memory = `${figure(totalmem() / 2 ** 30)} GiB of memory`;
  const heap = `a default heap of ${figure(getHeapStatistics().heap_size_limit / 2 ** 30)} GiB`;
  console.log(`Node ${process.versions.node} on ${cpus().length} × ${cpus()[0]?.model}, with ${memory} and ${heap}.`);
  for (const section of wanted.length > 0 ? wanted : ['growth', 'edits', 'monsters', 'large']) printTable(section);
} else {
  console.error(
    `usage: node bench/growth.mjs ${Object.keys(SECTIONS)
      .map((name) => `[${name}]`)
      .join(' ')}`,
  );
  process.exitCode = 2;
}
