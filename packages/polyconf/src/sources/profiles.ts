// Finds and orders the files of profiles, such as `app.production.ura` for `app.ura`.
import { ConfigError, type Task } from '@polyconf/core';
import { quoteName } from '@polyconf/core/internal';
import { availableDialects, type DialectOptions } from '../dialects';
import type { Layers } from '../merge/layers';
import { profilesOf } from '../options';
import { listFolder } from './access';
import { isConfigExtension, skippedFile } from './skipped';

export interface ProfileFile {
  readonly file: string;
  readonly choice: DialectOptions;
}

/** Stands for each profile in turn in the path of a source. */
export const PROFILE_PLACEHOLDER = '{profile}';

/**
 * Matches the usual names of profiles. Nothing else distinguishes `app.prod.ura` from a part of the config such as
 * `app.db.ura`.
 */
const COMMON_PROFILE =
  /[./\\]((?:dev|development|prod|production|stage|staging|test|testing|qa|uat|ci|preview)(?:[-_\d][\w-]*)?)$/i;

/** The usual names of the base file in a folder whose other files are named for their profiles. */
const BASE_NAMES = ['default', 'base', 'common'];

/** These profiles often have no file, so a missing one gets no warning. */
const NEEDING_NO_FILE = ['development', 'test', 'local'];

/** For `app.ura`, the `app.NAME.EXT` of each profile that has one. */
export function* profileFilesOf(layers: Layers, base: string, choice: DialectOptions): Task<ProfileFile[]> {
  const { load, options } = layers;
  const { host } = load;
  const folder = host.resolve(base, '..');
  const [, stem, own = ''] = /^[\\/]?(.+?)(\.[^.]+)?$/.exec(base.slice(folder.length)) ?? [];
  const known = availableDialects(choice).flatMap(({ extensions }) => extensions);
  // If a source names its dialect, that also applies to profile files with the same extension.
  const extensions = new Set([...known, ...(choice.dialect ? [own] : [])].map((each) => each.toLowerCase()));
  const starts = profilesOf(options).map((profile) => ({ profile, start: `${stem}.${profile}` }));
  for (const { start } of starts)
    for (const each of extensions) load.hooks.onPathAccess?.(host.resolve(folder, start + each));

  const names = (yield* load.host.kindOf(folder)) === 'folder' ? yield* listFolder(load, folder) : [];
  const found: ProfileFile[] = [];
  for (const { profile, start } of starts) {
    const candidates: ProfileFile[] = [];
    for (const name of names.filter((each) => each.startsWith(start))) {
      const [file, ending] = [host.resolve(folder, name), name.slice(start.length).toLowerCase()];
      const isForeign = !extensions.has(ending) && isConfigExtension(ending, choice);
      if (!(isForeign || extensions.has(ending)) || (yield* load.host.kindOf(file)) === 'folder') continue;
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

/**
 * Orders the sorted files of a folder as named files are ordered: `app.production.ura` directly follows `app.ura`, if
 * `production` is a profile of the load.
 */
export function withProfilesInOrder({ load, options, profilesFound }: Layers, files: readonly string[]): string[] {
  const profiles = profilesOf(options);
  if (profiles.length === 0) return [...files];
  const stemOf = (file: string): string => file.slice(0, file.lastIndexOf('.'));
  const positions = new Map(files.map((file, index) => [stemOf(file), index]));
  // The base of `app.production.ura` is `app.ura`, and that of `production.ura` is `default.ura`.
  const hasBase = (start: string): boolean =>
    start.endsWith('.') ? positions.has(start.slice(0, -1)) : BASE_NAMES.some((name) => positions.has(start + name));
  const ranked = files.map((file, index) => {
    const stem = stemOf(file);
    const rank = profiles.findIndex((profile) => stem.endsWith(`.${profile}`));
    const profile = profiles[rank];
    if (profile !== undefined) {
      profilesFound.add(profile);
      return { file, rank, position: positions.get(stem.slice(0, -`.${profile}`.length)) ?? index };
    }
    const other = COMMON_PROFILE.exec(stem)?.[1];
    if (other !== undefined && !profiles.includes(other) && hasBase(stem.slice(0, -other.length))) {
      const reason = `${load.host.displayName(file)} is merged, although the profile ${quoteName(other)} is not in use`;
      const profileFiles = stem.endsWith(`.${other}`)
        ? 'only its profiles are read'
        : `then a path with ${PROFILE_PLACEHOLDER}`;
      const hint = `a folder gives all of its files: name the base file as the source, and ${profileFiles}`;
      load.warnings.push({ code: 'suspicious', reason, hint, file });
    }
    return { file, rank, position: index };
  });
  return ranked.sort((left, right) => left.position - right.position || left.rank - right.rank).map(({ file }) => file);
}

export function warnOfUnusedProfiles({ load, options, profilesFound }: Layers, templates: readonly string[]): void {
  for (const profile of profilesOf(options)) {
    if (profilesFound.has(profile) || NEEDING_NO_FILE.includes(profile)) continue;
    const [first = 'app.ura'] = [...load.files].filter((file) => !/(?:^|[\\/])\.env/.test(file));
    const sibling = load.host.displayName(first).replace(/(\.[^./\\]+)?$/, (extension) => `.${profile}${extension}`);
    const example = templates[0]?.replaceAll(PROFILE_PLACEHOLDER, () => profile) ?? sibling;
    const reason = `no file was found for the profile ${quoteName(profile)}`;
    load.warnings.push({ code: 'skipped-file', reason, hint: `its values go in a file such as ${example}` });
  }
}
