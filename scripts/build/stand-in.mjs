// This file goes into the builds for Node.

/** Stands for a deferred module until it is first read from. */
export function standIn(load) {
  return new Proxy({}, { get: (_, key) => loadThroughLinks(load)[key] });
}

/** If the process's last stat was of a pipe, Node's `require` follows no symbolic link, and misses pnpm's packages. */
function loadThroughLinks(load) {
  try {
    if (!process.versions.deno) process.getBuiltinModule('node:fs').statSync(module.filename);
  } catch {
    // A bundle has no such file, and needs none.
  }
  return load();
}
