import type { KeyPath } from '@polyconf/core';

/** A place in a config: `'db.port'`, `'hosts.0'`, `'hosts[0]'`, or the steps themselves for a key with a dot in it. */
export type ConfigPath = string | KeyPath;

/** Splits a path into its steps. The empty path is the root. */
export function toSteps(path: ConfigPath): KeyPath {
  if (typeof path !== 'string') return path;
  if (path === '') return [];
  return path.split('.').flatMap((part) => {
    const [, key, indexes = ''] = /^([^[]+)((?:\[(?:0|[1-9]\d*)\])+)$/.exec(part) ?? [];
    return key === undefined ? [part] : [key, ...indexes.slice(1, -1).split('][').map(Number)];
  });
}
