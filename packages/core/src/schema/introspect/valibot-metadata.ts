// valibot's JSON Schema of the input ends each pipe at its first transform, which drops any metadata after that.

import { keywordsIn } from './keywords';

/** The parts of a valibot schema or action that matter here. */
export interface ValibotItem {
  readonly type: string;
  readonly entries?: Readonly<Record<string, ValibotItem>>;
  readonly wrapped?: ValibotItem;
  readonly pipe?: readonly ValibotItem[];
  readonly metadata?: object;
  readonly description?: string;
}

/** Gives each property of an object's JSON Schema the metadata of its whole pipe. */
export function withPipeMetadata({ entries }: ValibotItem, jsonSchema: object): object | undefined {
  const { properties } = jsonSchema as { readonly properties?: Readonly<Record<string, object>> };
  if (!entries || !properties) return undefined;
  const complete = Object.entries(entries).map(([key, entry]) => [key, { ...properties[key], ...metadataOf(entry) }]);
  return { ...jsonSchema, properties: Object.fromEntries(complete) };
}

function metadataOf({ wrapped, pipe, metadata, description }: ValibotItem): object {
  const inner = pipe ?? (wrapped ? [wrapped] : []);
  return Object.assign({}, ...inner.map(metadataOf), keywordsIn({ description, ...metadata }));
}
