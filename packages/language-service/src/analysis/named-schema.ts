// Finds a document's schema: the one that it names, or else the one that the editor is configured with.
import { ConfigError, type Document, type Schema } from '@polyconf/core';
import type { Range } from '@polyconf/edit';
import type { Files } from '../files';
import { isRemote } from '../json-schema/bundle';

export interface SchemaOptions {
  /** The absolute path of the text, if it has been saved. */
  readonly file?: string;
  /** Without it, imports are rejected and no schema file is read. */
  readonly files?: Files;
  /** For a text that names none: a schema, or the absolute path of a JSON Schema. */
  readonly schema?: Schema | string;
}

/** A schema's path as it was written, and where. */
export interface SchemaReference extends Range {
  readonly path: string;
}

export interface FoundSchema {
  readonly schema?: Schema;
  /** Why the named schema cannot be used. */
  readonly failure?: SchemaReference & { readonly cause: ConfigError | string };
}

/** Matches `$schema: path` or `:schema path`. The path ends at the end of the line or of the comment. */
const SCHEMA_COMMENT = /(?<![\w$])(?:\$schema:|:schema[ \t])[ \t]*["']?([^\r\n]*?)(?:["']?[ \t]*(?:\*\/|\]\]|<;)?)$/dm;
const MAX_SEARCHED_LENGTH = 4096;

export function findSchema(document: Document | undefined, { file, files, schema }: SchemaOptions): FoundSchema {
  const given = typeof schema === 'string' ? { path: schema, start: 0, end: firstLineEnd(document) } : undefined;
  const reference = (document && schemaReferenceIn(document)) ?? given;
  if (!reference || !files) return typeof schema === 'string' ? {} : { schema };
  const fail = (cause: ConfigError | string): FoundSchema => ({ failure: { ...reference, cause } });
  if (reference === given ? /^https?:/.test(reference.path) : isRemote(reference.path))
    return fail('a URL is never fetched: save the schema as a file');
  if (reference !== given && !file) return fail('its path has no folder to start from until the document is saved');
  const read = files.schemaAt(files.host.resolve(file ?? '', '..', reference.path));
  return read instanceof ConfigError ? fail(read) : { schema: read };
}

function schemaReferenceIn({ comments, root }: Document): SchemaReference | undefined {
  const firstKey = root.entries[0]?.start ?? Infinity;
  for (const { text, start } of comments) {
    if (start > firstKey) break;
    const match = SCHEMA_COMMENT.exec(text.slice(0, MAX_SEARCHED_LENGTH).trimEnd());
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
