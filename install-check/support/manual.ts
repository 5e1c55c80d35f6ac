import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './checkout';

const PAGE = readFileSync(join(ROOT, 'docs/reference/runtimes.md'), 'utf8');

/** The example in docs/reference/runtimes.md that holds this text. */
export function example(part: string): string {
  const fences = Array.from(PAGE.matchAll(/^```\w+\n(.*?)^```$/gms), ([, text]) => text);
  const found = fences.find((text) => text.includes(part));
  if (!found) throw new Error(`docs/reference/runtimes.md has no example with ${part}`);
  return found;
}
