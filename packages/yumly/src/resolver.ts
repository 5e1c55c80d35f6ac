import type {
  Document,
  Entry,
  ObjectNode,
  ObjectValue,
  ResolveContext,
  Scalar,
  Source,
  Task,
  ValueEntry,
} from '@polyconf/core';
import { withValue, writtenPath } from '@polyconf/core/internal';
import { Checker } from './checker';
import { Environment } from './environment';
import { isSchemaFile, strayStatement } from './schema-files';

/** Reads all includes first, so that every file sees every `.env` file, and then checks everything at once. */
export function* resolve(document: Document, context: ResolveContext): Task<ObjectValue> {
  const environment = new Environment(context);
  const collector = new StatementCollector(context, environment);
  yield* collector.collect(document);
  const checker = new Checker(context, environment);
  const entries: ValueEntry[] = [];
  for (const statement of collector.statements) {
    if ('schema' in statement) {
      checker.declare(statement.schema);
      continue;
    }
    const value = checker.value(statement.value, 1);
    entries.push(value === statement.value ? (statement as ValueEntry) : withValue(statement, value));
  }
  checker.reportDuplicates(entries);
  if (checker.problems.size > 0) throw context.error([...checker.problems]);
  return { ...document.root, entries };
}

class StatementCollector {
  /** The schemas and root entries of all files, with those of an included file in the place of its `include`. */
  readonly statements: (Entry | { readonly schema: Entry<ObjectNode> })[] = [];
  private entryCount = 0;
  private readonly context: ResolveContext;
  private readonly environment: Environment;

  constructor(context: ResolveContext, environment: Environment) {
    this.context = context;
    this.environment = environment;
  }

  /** Adds the statements of a file and of its includes. Returns whether there were any entries. */
  *collect({ root, directives, schemas = [] }: Document): Task<boolean> {
    const countBefore = this.entryCount;
    let added = 0;
    const addUpTo = (offset: number): void => {
      for (let entry = root.entries[added]; entry && entry.start < offset; entry = root.entries[++added]) {
        this.statements.push(entry);
        this.entryCount++;
      }
    };
    for (const directive of directives) {
      addUpTo(directive.start);
      if (directive.kind === 'import')
        for (const path of directive.paths) yield* this.include(path as Scalar<'string'>);
    }
    for (const schema of schemas) this.statements.push({ schema });
    addUpTo(Infinity);
    return this.entryCount > countBefore;
  }

  private *include(at: Scalar<'string'>): Task<void> {
    const { context } = this;
    if (/\.env$/i.test(at.value)) {
      yield* context.import(at.value, at, (source) => this.environment.addFile(source), true);
      return;
    }
    const outcome = yield* context.import<boolean>(at.value, at, (source) =>
      this.collect(isSchemaFile(at.value) ? this.parseSchemaFile(source) : context.parse(source)),
    );
    if (!outcome.isRepeat || !outcome.result) return;
    const hint = 'remove this include: what the first one brought is already here';
    throw context.error({ code: 'duplicate-import', reason: `${writtenPath(at)} is included twice`, hint, at });
  }

  private parseSchemaFile(source: Source): Document {
    const document = this.context.parse(source);
    const stray = strayStatement(document);
    if (stray) throw this.context.error(stray);
    return document;
  }
}
