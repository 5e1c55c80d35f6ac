// Generates a first `polyconf.config.ts` from the files that a service already has.
import type { Dialect, Problem, Source, Value, VariableNode } from '@polyconf/core';
import { runAsync, SecretDetector, someValue } from '@polyconf/core/internal';
import { commentMapOf } from '@polyconf/edit';
import type { LoadOptions } from 'polyconf';
import { dialectByExtension, dialectOfFile, editable, runLoad } from 'polyconf/internal';
import type { Generated } from '../generated';
import { arrayCode, quoted, zodCode } from './code';
import { Describer } from './descriptions';
import { type InferredType, infer, type Sample } from './inference';

export interface InitOptions extends Pick<LoadOptions, 'cwd' | 'onWarning'> {
  /** Files and folders, as the definition will name them. */
  readonly sources: readonly string[];
  /** The dialect of all the files, whatever their extensions. */
  readonly dialect?: Dialect;
  /** The dialects that a service imports from `polyconf/NAME`, unless it names a file with their extension. */
  readonly dialects: readonly Dialect[];
  /** The module to import zod 4 from. */
  readonly zod: string;
}

export async function writeDefinition(files: InitOptions): Promise<Generated> {
  const { sources, ...options } = files;
  const unset: Problem[] = [];
  const loaded = await runAsync(runLoad(sources, options, { onUnsetVariable: (problem) => unset.push(problem) }));
  const { trees, root, links } = loaded;
  const dialectOf = ({ file = '' }: Source): Dialect => dialectOfFile(file, options);
  const detector = new SecretDetector([...trees, root], links);
  // Only a named file is a base that later layers override. The files of a folder are equal parts of one config.
  const hasBase = !!trees[0]?.source.file?.endsWith(sources[0]?.split('/').at(-1) ?? '');
  const layers = trees.map(
    (node, index): Sample => ({
      node,
      commentMap: commentMapOf(node, editable(dialectOf(node.source)), links),
      isWhole: index === 0 && hasBase,
    }),
  );
  const conversions = unset.flatMap(({ at }) =>
    (at as VariableNode | undefined)?.conversion ? (at as VariableNode) : [],
  );
  const type = infer([...layers, { node: root, isWhole: true }], {
    detector,
    describer: new Describer(trees, detector),
    conversions,
  });

  const isNamed = (dialect: Dialect): boolean =>
    !options.dialect && sources.some((source) => dialectByExtension(source, options) === dialect);
  const used = options.dialects.filter(
    (each) => !isNamed(each) && trees.some(({ source }) => dialectOf(source) === each),
  );
  const unexpanded = trees.filter(({ source }) => !dialectOf(source).grammar.hasEnvSyntax).some(namesVariable);
  const notes = [
    unset.length > 0 && 'the files read variables that are not set here: polyconf check --no-env skips them',
    unexpanded && 'a string holds ${NAME}, which stays as it is: to read that variable, add interpolate: true',
  ];
  return { text: moduleCode(files, used, type), notes: notes.flatMap((note) => note || []) };
}

function moduleCode({ sources, dialect, zod }: InitOptions, imported: readonly Dialect[], type: InferredType): string {
  const names = imported.map(({ name }) => name);
  const fields = [
    `sources: ${arrayCode(sources.map(quoted), '  sources: '.length)}`,
    dialect && `dialect: ${imported.includes(dialect) ? dialect.name : quoted(dialect.name)}`,
    !dialect && names.length > 0 && `dialects: [${names.join(', ')}]`,
    `unknownKeys: 'all'`,
    zodCode('schema', type, '  '),
  ];
  const lines = [
    `import { defineConfig } from 'polyconf';`,
    ...names.toSorted().map((name) => `import { dialect as ${name} } from 'polyconf/${name}';`),
    `import { z } from ${quoted(zod)};`,
    '',
    'export default defineConfig({',
    ...fields.flatMap((field) => (field ? `  ${field},` : [])),
    '});',
  ];
  return `${lines.join('\n')}\n`;
}

function namesVariable(root: Value): boolean {
  return someValue(root, (node) => node.kind === 'string' && /\$\{[A-Z_][A-Z\d_]*(?:\}|:-)/.test(node.value));
}
