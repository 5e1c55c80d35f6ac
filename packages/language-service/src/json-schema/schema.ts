import { ConfigError, type Grammar, type Schema, type Source, type Span, type Value } from '@polyconf/core';
import {
  checkText,
  type Host,
  introspectSchema,
  LoadContext,
  parseSource,
  resolveSettings,
  runSync,
  SourceText,
  summarizeSchema,
} from '@polyconf/core/internal';
import { dialectFor } from '../dialect-for';
import { type Bundle, bundle, type ReadSibling } from './bundle';
import { withDefaults } from './defaults';
import { issuesOf } from './issues';
import { TooMuchWork, Validator } from './validator';

const TOO_MUCH_WORK = 'the schema takes too long to check this';

/** A Standard Schema that also follows Standard JSON Schema. */
export interface JsonSchema extends Schema<Record<string, unknown>> {
  readonly '~standard': Schema<Record<string, unknown>>['~standard'] & {
    readonly version: 1;
    /** The document as it was written, with the files that it refers to inlined. */
    readonly jsonSchema: Record<'input' | 'output', () => Record<string, unknown>>;
  };
}

/** Compiles a JSON Schema that refers to no other file. An invalid one throws a `ConfigError` with its position. */
export function parseJsonSchema(text: string): JsonSchema {
  const source = new SourceText(text);
  checkText(json(), source, resolveSettings({}, json()));
  return compile(treeOf(source));
}

/** Compiles the JSON Schema in a file. It and the files that it refers to are read through `host`, and nothing is fetched. */
export function readJsonSchema(path: string, host: Host): JsonSchema {
  const load = new LoadContext('files', {}, { host });
  const trees = new Map<string, Value>();
  const read = (file: string, importedAt?: Span): Value => {
    const settings = resolveSettings({}, json());
    const tree = trees.get(file) ?? treeOf(runSync(load.read(json(), settings, file, { importedAt })));
    trees.set(file, tree);
    return tree;
  };
  const readSibling = (sibling: string, at: Span): Value => read(host.resolve(at.source.file ?? '', '..', sibling), at);
  return compile(read(host.resolve(path)), readSibling);
}

function json(): Grammar {
  return dialectFor('json')?.grammar as Grammar;
}

function treeOf(source: Source): Value {
  const { root } = parseSource(json(), source, resolveSettings({}, json()));
  // An empty text parses as `{}`, which as a schema would silently accept anything.
  if (source.text[root.start] === '{') return root as Value;
  const at = { source, start: 0, end: 0 };
  throw new ConfigError({ code: 'schema', reason: 'this schema is empty', hint: 'to allow anything, write {}', at });
}

function compile(tree: Value, readSibling?: ReadSibling): JsonSchema {
  const schema = toStandard(bundle(tree, readSibling));
  try {
    summarizeSchema(introspectSchema(schema));
  } catch (error) {
    // Keys that claim one name are a bug in a program's schema, but bad input in a file.
    throw error instanceof TypeError ? new ConfigError({ code: 'schema', reason: error.message, at: tree }) : error;
  }
  return schema;
}

function toStandard(bundled: Bundle): JsonSchema {
  const validator = new Validator(bundled);
  const validate = (input: unknown): unknown => {
    try {
      return validator.with(input, (value) => {
        const issues = issuesOf(validator, value);
        return issues.length > 0 ? { issues } : { value: withDefaults(validator, input, value) };
      });
    } catch (error) {
      // The library spreads its errors into a call, and very many overflow the stack.
      if (error instanceof TooMuchWork || error instanceof RangeError) return { issues: [{ message: TOO_MUCH_WORK }] };
      throw error;
    }
  };
  const input = (): Record<string, unknown> => structuredClone(bundled.root);
  return { '~standard': { version: 1, vendor: 'polyconf', validate, jsonSchema: { input, output: input } } };
}
