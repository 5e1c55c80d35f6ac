// Which schema a text goes by: the one that it names, or else the one that its editor gives it.
import { ConfigError, type Document, type Schema } from '@polyconf/core';
import type { Files } from '../files';
import { isRemote } from '../json-schema/bundle';
import type { Extent } from './nodes';

export interface SchemaOptions {
  /** The absolute path of the text, if it has been saved. */
  readonly file?: string;
  /** Without it, imports are refused and no schema's file is read. */
  readonly files?: Files;
  /** For a text that names none: a schema, or the absolute path of a JSON Schema. */
  readonly schema?: Schema | string;
}

/** A schema's path as it was written, and where. */
export interface Naming extends Extent {
  readonly path: string;
}

export interface FoundSchema {
  readonly schema?: Schema;
  /** Why the one that is named cannot be used. */
  readonly failure?: Naming & { readonly cause: ConfigError | string };
}

/** The path ends with its line, or with the comment's closer. */
const NAMING = /(?<![\w$])(?:\$schema:|:schema[ \t])[ \t]*["']?([^\r\n]*?)(?:["']?[ \t]*(?:\*\/|\]\]|<;)?)$/dm;
const MAX_SEARCHED_LENGTH = 4096;

export function findSchema(document: Document | undefined, { file, files, schema }: SchemaOptions): FoundSchema {
  const given = typeof schema === 'string' ? { path: schema, start: 0, end: firstLineEnd(document) } : undefined;
  const naming = (document && namingIn(document)) ?? given;
  if (!naming || !files) return typeof schema === 'string' ? {} : { schema };
  const fail = (cause: ConfigError | string): FoundSchema => ({ failure: { ...naming, cause } });
  if (naming === given ? /^https?:/.test(naming.path) : isRemote(naming.path))
    return fail('a URL is never fetched: save the schema as a file');
  if (naming !== given && !file) return fail('its path has no folder to start from until the document is saved');
  const read = files.schemaAt(files.host.resolve(file ?? '', '..', naming.path));
  return read instanceof ConfigError ? fail(read) : { schema: read };
}

function namingIn({ comments, root }: Document): Naming | undefined {
  const firstKey = root.entries[0]?.start ?? Infinity;
  for (const { text, start } of comments) {
    if (start > firstKey) break;
    const match = NAMING.exec(text.slice(0, MAX_SEARCHED_LENGTH).trimEnd());
    const [from = 0, to = 0] = match?.indices?.[1] ?? [];
    if (match?.[1]) return { path: match[1], start: start + from, end: start + to };
  }
  const named = root.entries.find(({ key }) => key === '$schema')?.value;
  const isJsonKey = named?.kind === 'string' && root.source.text[root.start] === '{';
  return isJsonKey ? { path: named.value, start: named.start, end: named.end } : undefined;
}

function firstLineEnd(document: Document | undefined): number {
  return document?.source.text.search(/[\r\n]|$/) ?? 0;
}
