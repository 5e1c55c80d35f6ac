// Node's version of lazy.ts. Each `require` is literal, so that file tracers can follow it.
import type * as Lazy from './lazy';

export const dialects: typeof Lazy.dialects = {
  barkml: onFirstUse(() => require('@polyconf/barkml').dialect),
  'barkml-0.10': onFirstUse(() => require('@polyconf/barkml').dialect010),
  yumly: onFirstUse(() => require('@polyconf/yumly').dialect),
  gura: onFirstUse(() => require('@polyconf/gura').dialect),
  cleo: onFirstUse(() => require('@polyconf/cleo').dialect),
  scf: onFirstUse(() => require('@polyconf/scf').dialect),
  vibe: onFirstUse(() => require('@polyconf/vibe').dialect),
  json: onFirstUse(() => require('@polyconf/json').dialect),
  yaml: onFirstUse(() => require('@polyconf/yaml').dialect),
  toml: onFirstUse(() => require('@polyconf/toml').dialect),
};

export const editSupports: typeof Lazy.editSupports = {
  barkml: onFirstUse(() => require('@polyconf/barkml/edit').editSupport),
  'barkml-0.10': onFirstUse(() => require('@polyconf/barkml/edit').editSupport010),
  yumly: onFirstUse(() => require('@polyconf/yumly/edit').editSupport),
  gura: onFirstUse(() => require('@polyconf/gura/edit').editSupport),
  cleo: onFirstUse(() => require('@polyconf/cleo/edit').editSupport),
  scf: onFirstUse(() => require('@polyconf/scf/edit').editSupport),
  vibe: onFirstUse(() => require('@polyconf/vibe/edit').editSupport),
  json: onFirstUse(() => require('@polyconf/json/edit').editSupport),
  yaml: onFirstUse(() => require('@polyconf/yaml/edit').editSupport),
  toml: onFirstUse(() => require('@polyconf/toml/edit').editSupport),
};

export const editPackage: typeof Lazy.editPackage = onFirstUse(() => require('@polyconf/edit'));
export const conversionPackage: typeof Lazy.conversionPackage = onFirstUse(() => require('@polyconf/edit'));

function onFirstUse<Loaded>(load: () => Loaded): () => Loaded {
  let loaded: Loaded | undefined;
  return () => {
    if (loaded === undefined) resetLastStat();
    loaded ??= load();
    return loaded;
  };
}

/** If the process's last stat was of a pipe, Node's `require` follows no symbolic link, and misses pnpm's packages. */
function resetLastStat(): void {
  if (!process.versions.deno) process.getBuiltinModule('node:fs').statSync(__filename, { throwIfNoEntry: false });
}
