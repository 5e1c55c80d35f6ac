// What can be measured only in a new process.
import assert from 'node:assert';
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIALECTS, mapValues, PEERS } from './contenders.mjs';
import { settings } from './data.mjs';
import { duration, printTable, ratio } from './report.mjs';
import { median } from './timing.mjs';

/** Runs a script that prints JSON, where it can import the contenders. */
function inNewProcess(type, script, path) {
  const args = [`--input-type=${type}`, '--eval', script, path];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: import.meta.dirname, encoding: 'utf8' }));
}

export function startup(folder) {
  const value = settings(1);
  const files = { cosmiconfig: join(folder, 'small.json'), polyconf: join(folder, 'small.ura') };
  writeFileSync(files.cosmiconfig, PEERS['JSON.parse'].stringify(value));
  writeFileSync(files.polyconf, DIALECTS.gura.stringify(value));
  const loads = {
    cosmiconfig: "(await library.cosmiconfig('app').load(path)).config",
    polyconf: 'await library.loadConfig(path)',
  };
  const script = (name, importer) => `(async () => {
    const path = process.argv[1];
    const start = performance.now();
    const library = await ${importer}('${name}');
    const value = ${loads[name]};
    const time = performance.now() - start;
    console.log(JSON.stringify({ time, value }));
  })();`;
  const columns = mapValues({ import: 'module', require: 'commonjs' }, (type, importer) => {
    const rounds = Array.from({ length: 31 }, () =>
      mapValues(files, (path, name) => inNewProcess(type, script(name, importer), path)),
    );
    const times = mapValues(files, (_, name) => {
      assert.deepStrictEqual(rounds[0][name].value, value);
      return median(rounds.map((round) => round[name].time));
    });
    return { ...mapValues(times, duration), ratio: ratio(times.polyconf, times.cosmiconfig) };
  });
  printTable('Import and first load in a new process', columns);
}

export function memory(folder) {
  const count = 20_000;
  const peaks = mapValues({ 'JSON.parse': PEERS['JSON.parse'], ...DIALECTS }, ({ stringify }, name) => {
    const path = join(folder, 'large');
    writeFileSync(path, stringify(settings(count)));
    // The process's own high-water mark: maxRSS would count the parent that it was forked from.
    const script = `import { existsSync, readFileSync } from 'node:fs';
      const { parse } = ${name in DIALECTS ? `await import('@polyconf/${name}')` : 'JSON'};
      const keys = Object.keys(parse(readFileSync(process.argv[1], 'utf8'))).length;
      const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
      const peak = Number(/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
      console.log(JSON.stringify({ keys, peak }));`;
    const runs = Array.from({ length: 3 }, () => inNewProcess('module', script, path));
    assert.strictEqual(runs[0].keys, count);
    return median(runs.map(({ peak }) => peak));
  });
  printTable('Peak resident memory, parsing 14 MB', {
    peak: mapValues(peaks, (kibibytes) => `${Math.round(kibibytes / 1024)} MiB`),
    ratio: mapValues(peaks, (peak) => ratio(peak, peaks['JSON.parse'])),
  });
}
