// The `{ values }` source: a plain object from code.
import type { ObjectValue } from '@polyconf/core';
import { rootFromPlain, SourceText } from '@polyconf/core/internal';
import type { Layers } from '../merge/layers';
import { pruneUndefined } from '../merge/prune-undefined';
import type { ValuesSource } from '../options';

export function addValues(layers: Layers, { values }: ValuesSource): void {
  const source = new SourceText('', { kind: 'values', name: '<values>', layer: layers.nextIndex() });
  const root = rootFromPlain(values, source, layers.limits);
  layers.add((pruneUndefined(root, values) as ObjectValue | undefined) ?? { ...root, entries: [] });
}
