import type { Limits, ObjectValue } from '@polyconf/core';
import type { SchemaNode } from '@polyconf/core/internal';
import {
  introspectSchema,
  type LoadContext,
  renameDeprecatedKeys,
  resolveLimits,
  SourceText,
} from '@polyconf/core/internal';
import type { LoadOptions } from '../options';
import { MergeNode } from './merge-node';

/** The merged layers of a load so far. A source adds a whole layer with `add`, or one value through a `PathCursor`. */
export class Layers {
  readonly load: LoadContext;
  readonly options: LoadOptions;
  readonly limits: Limits;
  /** The introspected schema, if there is one. */
  readonly schemaNode: SchemaNode | undefined;
  /** Each whole layer, as it was written. */
  readonly trees: ObjectValue[];
  /** The profiles that some file was found for. */
  readonly profilesFound = new Set<string>();
  private merged: MergeNode | undefined;
  private count = 0;

  constructor(load: LoadContext, options: LoadOptions) {
    const { arrays = 'replace', schema } = options;
    if (arrays !== 'replace' && arrays !== 'append') throw new TypeError("the arrays option is 'replace' or 'append'");
    this.load = load;
    this.trees = load.layers;
    this.options = options;
    this.limits = resolveLimits(options.limits);
    this.schemaNode = schema && introspectSchema(schema);
  }

  get root(): MergeNode {
    const source = new SourceText('', { kind: 'values' });
    this.merged ??= new MergeNode({ kind: 'object', entries: [], source, start: 0, end: 0 });
    return this.merged;
  }

  /** The merged value of the layers so far, if there are any. */
  earlier(): ObjectValue | undefined {
    return this.merged?.value() as ObjectValue | undefined;
  }

  /** The layer number for the next source. A higher number wins. */
  nextIndex(): number {
    return this.count++;
  }

  add(written: ObjectValue): void {
    const { schema } = this.options;
    const tree = schema ? renameDeprecatedKeys(this.load, written, schema, () => this.earlier()) : written;
    this.trees.push(tree);
    if (this.merged) this.merged.merge(tree, this.options.arrays === 'append');
    else this.merged = new MergeNode(tree);
  }
}
