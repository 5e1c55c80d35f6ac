// Node's version of lazy.ts. Each `require` is literal, so that file tracers can follow it.
import type * as Lazy from './lazy';

export const dialects: typeof Lazy.dialects = {
  barkml: once(() => require('@polyconf/barkml').dialect),
  'barkml-0.10': once(() => require('@polyconf/barkml').dialect010),
  yumly: once(() => require('@polyconf/yumly').dialect),
  gura: once(() => require('@polyconf/gura').dialect),
  cleo: once(() => require('@polyconf/cleo').dialect),
  scf: once(() => require('@polyconf/scf').dialect),
  vibe: once(() => require('@polyconf/vibe').dialect),
  json: once(() => require('@polyconf/json').dialect),
  yaml: once(() => require('@polyconf/yaml').dialect),
  toml: once(() => require('@polyconf/toml').dialect),
};

export const editSupports: typeof Lazy.editSupports = {
  barkml: once(() => require('@polyconf/barkml/edit').editSupport),
  'barkml-0.10': once(() => require('@polyconf/barkml/edit').editSupport010),
  yumly: once(() => require('@polyconf/yumly/edit').editSupport),
  gura: once(() => require('@polyconf/gura/edit').editSupport),
  cleo: once(() => require('@polyconf/cleo/edit').editSupport),
  scf: once(() => require('@polyconf/scf/edit').editSupport),
  vibe: once(() => require('@polyconf/vibe/edit').editSupport),
  json: once(() => require('@polyconf/json/edit').editSupport),
  yaml: once(() => require('@polyconf/yaml/edit').editSupport),
  toml: once(() => require('@polyconf/toml/edit').editSupport),
};

export const editPackage: typeof Lazy.editPackage = once(() => require('@polyconf/edit'));
export const conversionPackage: typeof Lazy.conversionPackage = once(() => require('@polyconf/edit'));

function once<Loaded>(load: () => Loaded): () => Loaded {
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
