import { ConfigError, type Task } from '@polyconf/core';
import { quoteName } from '@polyconf/core/internal';
import { availableDialects, type DialectOptions } from '../dialects';
import type { Layers } from '../merge/layers';
import { profilesOf } from '../options';
import { listFolder, probe } from '../probe';
import { isForeignEnding, skippedFile } from './skipped';

export interface ProfileFile {
  readonly file: string;
  readonly choice: DialectOptions;
}

/** The profiles that are commonly named without a file of their own. */
const NEEDING_NO_FILE = ['development', 'test', 'local'];

/** For `app.ura`, the `app.NAME.EXT` of each profile that has one. */
export function* profileFilesOf(layers: Layers, base: string, choice: DialectOptions): Task<ProfileFile[]> {
  const { load, options } = layers;
  const { host } = load;
  const folder = host.resolve(base, '..');
  const [, stem, own = ''] = /^[\\/]?(.+?)(\.[^.]+)?$/.exec(base.slice(folder.length)) ?? [];
  const known = availableDialects(choice).flatMap(({ extensions }) => extensions);
  // A dialect that is named for a file holds for the profiles' files that end as it does.
  const extensions = new Set([...known, ...(choice.dialect ? [own] : [])].map((each) => each.toLowerCase()));
  const starts = profilesOf(options).map((profile) => ({ profile, start: `${stem}.${profile}` }));
  for (const { start } of starts)
    for (const each of extensions) load.hooks.onPathAccess?.(host.resolve(folder, start + each));

  const names = (yield* probe(folder)) === 'folder' ? yield* listFolder(load, folder) : [];
  const found: ProfileFile[] = [];
  for (const { profile, start } of starts) {
    const candidates: ProfileFile[] = [];
    for (const name of names.filter((each) => each.startsWith(start))) {
      const [file, ending] = [host.resolve(folder, name), name.slice(start.length).toLowerCase()];
      const isForeign = !extensions.has(ending) && isForeignEnding(ending, choice);
      if (!(isForeign || extensions.has(ending)) || (yield* probe(file)) === 'folder') continue;
      layers.profilesFound.add(profile);
      if (isForeign) load.warnings.push(skippedFile(file, host.displayName(file)));
      else candidates.push({ file, choice: ending === own.toLowerCase() ? choice : { dialects: choice.dialects } });
    }
    if (candidates.length > 1) {
      const files = candidates.map(({ file }) => host.displayName(file)).join(', ');
      const reason = `there is more than one file for the profile ${quoteName(profile)}: ${files}`;
      throw new ConfigError({
        code: 'ambiguous-config',
        reason,
        hint: 'remove all but one',
        file: candidates[0]?.file,
      });
    }
    found.push(...candidates);
  }
  return found;
}

export function warnOfUnusedProfiles({ load, options, profilesFound }: Layers): void {
  for (const profile of profilesOf(options)) {
    if (profilesFound.has(profile) || NEEDING_NO_FILE.includes(profile)) continue;
    const [first = 'app.ura'] = [...load.files].filter((file) => !/(?:^|[\\/])\.env/.test(file));
    const example = load.host.displayName(first).replace(/(\.[^./\\]+)?$/, (extension) => `.${profile}${extension}`);
    const reason = `no file was found for the profile ${quoteName(profile)}`;
    load.warnings.push({ code: 'skipped-file', reason, hint: `its values go in a file such as ${example}` });
  }
}
