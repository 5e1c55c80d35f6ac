import assert from 'node:assert';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DIALECTS, mapValues, PEERS } from './contenders.mjs';
import { LARGE_COUNT, settings } from './data.mjs';
import { against, printTable } from './report.mjs';
import { median, runNode } from './timing.mjs';

export function memory(folder) {
  const peaks = mapValues({ 'JSON.parse': PEERS['JSON.parse'], ...DIALECTS }, ({ stringify }, name) => {
    const path = join(folder, 'large');
    writeFileSync(path, stringify(settings(LARGE_COUNT)));
    // The process's own high-water mark: maxRSS would count the parent that it was forked from.
    const script = `import { existsSync, readFileSync } from 'node:fs';
      const { parse } = ${name in DIALECTS ? `await import('@polyconf/${name}')` : 'JSON'};
      const keys = Object.keys(parse(readFileSync(process.argv[1], 'utf8'))).length;
      const status = existsSync('/proc/self/status') ? readFileSync('/proc/self/status', 'utf8') : '';
      const peak = Number(/VmHWM:\\s*(\\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
      console.log(JSON.stringify({ keys, peak }));`;
    const runs = Array.from({ length: 3 }, () => JSON.parse(runNode(['--input-type=module', '--eval', script, path])));
    assert.strictEqual(runs[0].keys, LARGE_COUNT);
    return median(runs.map(({ peak }) => peak));
  });
  const peak = against(peaks, 'JSON.parse', (kibibytes) => `${Math.round(kibibytes / 1024)} MiB`);
  printTable('Peak resident memory of `parse`', { '14 MB': peak });
}
