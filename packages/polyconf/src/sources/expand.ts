// Prepares the list of sources before any is read: it expands `{profile}` in paths, and turns on YAML or TOML if a
// source needs it.
import type { Dialect, Task } from '@polyconf/core';
import { type Host, isUrl, ReadFailure, toPath } from '@polyconf/core/internal';
import { OPT_IN_DIALECTS } from '../built-in-dialects';
import { dialectByExtension } from '../dialects';
import { type LoadOptions, type PathSource, profilesOf, type SecretsSource } from '../options';
import { isProvider } from '../provider';
import type { AnySource } from './add-source';
import { PROFILE_PLACEHOLDER } from './profiles';

export interface ExpandedSources {
  /** A source with `{profile}` in its path has become one optional source for each profile. */
  readonly sources: readonly AnySource[];
  /** The paths that hold `{profile}`. */
  readonly templates: readonly string[];
  /** The profiles for which one of those paths exists. */
  readonly profilesFound: readonly string[];
  /** The `dialects` option, with YAML or TOML added if a file of theirs is named and exists. */
  readonly dialects: readonly Dialect[] | undefined;
}

type LocalSource = Partial<PathSource & SecretsSource>;

export function* expandSources(given: readonly AnySource[], options: LoadOptions, host: Host): Task<ExpandedSources> {
  const kindOf = (path: string): ReturnType<Host['kindOf']> =>
    host.kindOf(host.resolve(toPath(options.cwd ?? ''), path));
  const sources: AnySource[] = [];
  const templates: string[] = [];
  const profilesFound: string[] = [];
  for (const source of given) {
    const local = asObject(source);
    const field = local.path ? 'path' : 'secrets';
    const template = local[field] ? toPath(local[field]) : '';
    if (!template.includes(PROFILE_PLACEHOLDER)) {
      sources.push(source);
      continue;
    }
    templates.push(template);
    for (const profile of profilesOf(options)) {
      const path = template.replaceAll(PROFILE_PLACEHOLDER, () => profile);
      sources.push({ ...local, [field]: path, optional: true } as AnySource);
      if (!((yield* kindOf(path)) instanceof ReadFailure)) profilesFound.push(profile);
    }
  }

  let { dialects } = options;
  for (const source of sources) {
    const named = optInDialectOf(source, { ...options, dialects });
    if (named && (yield* kindOf(named.path)) === 'file') dialects = [...(dialects ?? []), named.dialect];
  }
  return { sources, templates, profilesFound, dialects };
}

/** YAML or TOML, if a source has their extension and the options say nothing else about how to read it. */
export function optInDialectOf(
  source: AnySource,
  options: LoadOptions,
): { path: string; dialect: Dialect } | undefined {
  const { path: location, dialect: chosen = options.dialect } = asObject(source);
  const path = location ? toPath(location) : '';
  const dialect = dialectByExtension(path, { dialects: OPT_IN_DIALECTS });
  if (!dialect || dialectByExtension(path, options)) return undefined;
  return chosen === undefined || chosen === dialect.name ? { path, dialect } : undefined;
}

/**
 * The `path` or `secrets` of a source that reads from disk. Any other source gives `{}`, including an editor's unsaved
 * text, which has a path too.
 */
function asObject(source: AnySource): LocalSource {
  if (typeof source === 'string' || isUrl(source)) return { path: source };
  // A provider that is a class instance may have a `path` of its own.
  if (isProvider(source)) return {};
  return typeof source === 'object' && source && !('text' in source) ? (source as LocalSource) : {};
}
