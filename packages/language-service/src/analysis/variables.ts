// The variables that can be used at a position in a document.
import type { Value, VariableNode } from '@polyconf/core';
import type { Range } from '@polyconf/edit';
import type { Analysis } from './analysis';

export interface KnownVariable {
  readonly name: string;
  /** Its value, if a document defines it. The value of an environment variable is never given. */
  readonly value?: Value;
}

const ASSIGNMENT = /"""[\s\S]*?(?:"""|$(?![\s\S]))|^[ \t]*(?:export[ \t]+)?([A-Za-z_]\w*)[ \t]*=/gm;

/** Lists the variables defined before `use`, here or in an import, and then those that `.env` files or the `env` option set. */
export function variablesAt(analysis: Analysis, use: Range): KnownVariable[] {
  const { document, options } = analysis;
  const { documents, uses } = analysis.recover();
  const defined = [...documents.values()].flatMap(({ source, directives }) =>
    directives.flatMap((each) => {
      if (each.kind !== 'definition' || (source === document?.source && each.end > use.start)) return [];
      const { name, value } = each;
      if ('value' in value) return { name, value };
      return { name, value: uses.findLast(({ from }) => from.source === source && from.start === value.start)?.value };
    }),
  );
  const assigned = [...(options.files?.texts ?? [])]
    .filter(([path]) => /\.env$/i.test(path))
    .flatMap(([, text]) => [...text.matchAll(ASSIGNMENT)].flatMap(([, name]) => name ?? []));
  const others = new Set([...assigned, ...Object.keys(options.env ?? {})]);
  for (const { name } of defined) others.delete(name);
  return [...defined, ...[...others].map((name) => ({ name }))];
}

/** The names in the editor's own environment, which is seldom the service's. */
export function hostVariables({ options }: Analysis): string[] {
  return options.env ? [] : Object.keys(options.files?.host.env() ?? {});
}

/** The range of a variable's name, without its `$` or braces. */
export function nameOf({ name, source, start, end }: VariableNode): Range {
  const from = start + source.text.slice(start, end).indexOf(name);
  return { start: from, end: from + name.length };
}
