import type { Loaded, Schema } from '@polyconf/core';
import type { LoadOptions } from '../options';

/** The options of `watchConfig`. */
export interface WatchOptions<Given extends Schema | undefined = Schema | undefined> extends LoadOptions<Given> {
  /** Called after a reload that changed the value. */
  onChange?(next: Loaded<Given>, previous: Loaded<Given>): unknown;
  /** Called when a reload, a provider or `onChange` fails. Without it, the failure becomes a process warning. */
  onError?(error: Error): unknown;
}
