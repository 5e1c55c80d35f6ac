// Chooses the code that reads a source. A new kind of source is a file beside this one, and a line here.

import type { Task } from '@polyconf/core';
import { isUrl } from '@polyconf/core/internal';
import type { Layers } from '../merge/layers';
import type { ConfigSource } from '../options';
import { isProvider } from '../provider';
import { addPath } from './file';
import { addProvider } from './provider';
import type { ProviderResults } from './provider-fetch';
import { addSecrets } from './secrets';
import { addText, addTextLayer, TextLayer } from './text';
import { addValues } from './values';

export type AnySource = ConfigSource | TextLayer;

export function* addSource(layers: Layers, source: AnySource, fetched: ProviderResults): Task<void> {
  if (isProvider(source)) return yield* addProvider(layers, source, fetched.get(source));
  if (typeof source === 'string' || isUrl(source)) return yield* addPath(layers, { path: source });
  if (source instanceof TextLayer) return yield* addTextLayer(layers, source);
  if (typeof source === 'object' && source && !Array.isArray(source)) {
    if ('path' in source && source.path !== undefined) return yield* addPath(layers, { ...source, path: source.path });
    if ('values' in source) return addValues(layers, source);
    if ('secrets' in source && source.secrets !== undefined)
      return yield* addSecrets(layers, { ...source, secrets: source.secrets });
    if ('text' in source) return yield* addText(layers, source);
    if (('path' in source || 'secrets' in source) && source.optional) return;
    if ('default' in source) throw new TypeError('a module is not a source or a definition: pass its default export');
  }
  throw new TypeError(
    'a source is a path, a file URL, { path }, { values }, { secrets }, { text } or a provider, and a definition has sources',
  );
}
