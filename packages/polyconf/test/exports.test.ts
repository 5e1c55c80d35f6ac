// Whatever a package exports is supported for good, so a change to these lists is a decision.
import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';

const ROOT = join(import.meta.dirname, '../../..');
const DIALECT = { values: 'ConfigError dialect parse parseDocument parseFile stringify', types: '' };

const EXPORTS = {
  ...Object.fromEntries(
    ['yumly', 'gura', 'cleo', 'scf', 'vibe', 'json', 'yaml', 'toml'].map((name) => [name, DIALECT]),
  ),
  barkml: { ...DIALECT, values: 'ConfigError dialect dialect010 parse parseDocument parseFile stringify' },
  polyconf: {
    values: `ConfigError defineConfig defineDialect editConfig findConfig formatConfig loadConfig loadConfigOrExit loadConfigSync openConfig openConfigSync
      parseConfig stringifyConfig watchConfig`,
    types: `Config ConfigDefinition ConfigPath ConfigSource ConfigWatcher Dialect DialectDefinition EditOptions ErrorCode FindOptions FormatOptions InferConfig Issue Keywords
      Limits LoadOptions Origin PlainObject PlainValue Provider ProviderContext ProviderOptions ProviderResult Schema Value Warning WarningCode WatchOptions`,
  },
  core: {
    values: `ConfigError charClass floatNode floatText integerNode integerText parseDocumentWith parseFileWith parseWith
      readShortDecimal stringifyWith`,
    types: `Annotation ArrayNode ArrayValue CharClass Comment DefinitionNode Dialect Directive Document DocumentOptions
      Entry Env EnvUse ErrorCode FaultDetails Grammar ImportNode ImportOutcome Issue KeyPath Limits Loaded Node ObjectNode
      ObjectValue ParseOptions PlainObject PlainValue Position Problem ReadOptions ReferenceNode Refuse ResolveContext
      Scalar ScalarNode Scanner Schema Source Span StringifyOptions Task TemplateNode Value ValueEntry VariableNode
      Warning WarningCode`,
  },
};

const entryOf = (name) => join(ROOT, 'packages', name, 'src/index.ts');
const { options } = ts.getParsedCommandLineOfConfigFile(join(ROOT, 'tsconfig.json'), {}, ts.sys);
const program = ts.createProgram(Object.keys(EXPORTS).map(entryOf), options);
const checker = program.getTypeChecker();

describe.each(Object.entries(EXPORTS))('%s', (name, expected) => {
  const exported = checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entryOf(name))))
    .map((symbol) => {
      const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
      const isDocumented = target.getDocumentationComment(checker).length > 0;
      return { name: symbol.name, kind: target.flags & ts.SymbolFlags.Value ? 'values' : 'types', isDocumented };
    });

  it.each(['values', 'types'])('exports these %s and no others', (kind) => {
    const names = exported.filter((each) => each.kind === kind).map((each) => each.name);
    expect(names.sort()).toEqual(expected[kind].split(/\s+/).filter(Boolean));
  });

  it('has a doc comment on each export', () => {
    expect(exported.filter(({ isDocumented }) => !isDocumented).map((each) => each.name)).toEqual([]);
  });
});
