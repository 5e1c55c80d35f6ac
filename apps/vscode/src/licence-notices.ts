import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/**
 * The licence notices of the packages that a bundle was made from, given the paths of the bundled files. For a package
 * that is published without its notice, `suppliedFolder` must hold one. Otherwise this throws, and the build fails.
 */
export function licenceNotices(inputs: readonly string[], suppliedFolder: string): string {
  const folders = new Set(inputs.flatMap((path) => path.match(/^.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []));
  return [...new Set([...folders].map((folder) => noticeOf(folder, suppliedFolder)))].sort().join('\n\n');
}

function noticeOf(folder: string, suppliedFolder: string): string {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const own = readdirSync(folder).filter((file) => /^(licen[cs]e|copying)/i.test(file));
  const supplied = join(suppliedFolder, `${name.replace('/', '+')}.txt`);
  const files = own.length > 0 ? own.map((file) => join(folder, file)) : [supplied].filter(existsSync);
  if (files.length === 0) throw new Error(`${name} is bundled but has no licence file: put its notice in ${supplied}`);
  return [`${name} ${version}`, ...files.map((file) => readFileSync(file, 'utf8'))].join('\n\n');
}
