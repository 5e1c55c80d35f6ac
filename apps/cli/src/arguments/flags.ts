// The flags that several subcommands share, their parsers, and the load options that they stand for.
import { InvalidArgumentError, Option } from 'commander';
import type { Dialect, FormatOptions, LoadOptions } from 'polyconf';
import { DEPTH_CEILING, nodeHost, OPT_IN_DIALECTS } from 'polyconf/internal';
import { UsageError } from '../output/status';
import { DIALECT_NAMES } from './dialects';
import { checkedPath } from './key-path';

/** The flags that affect how a config is loaded. */
export interface LoadFlags {
  readonly dialect?: Dialect;
  readonly strict?: boolean;
  readonly encoding?: string;
  readonly frames?: boolean;
  readonly maxBytes?: number;
  readonly maxDepth?: number;
  readonly maxFiles?: number;
  readonly maxExpansion?: number;
  readonly env?: boolean;
  readonly envPrefix?: string;
  readonly imports?: boolean;
  readonly importRoot?: string;
  readonly importBase?: string;
  readonly arrays?: 'replace' | 'append';
  readonly config?: string;
  readonly schema?: string;
  readonly profile?: readonly string[];
  readonly dotenv?: readonly string[];
  readonly set?: Readonly<Record<string, string>>;
}

/** The flags of every subcommand that parses a file. */
export function textFlags(): Option[] {
  return [
    new Option('-d, --dialect <name>', `the file format, whatever the extension: ${DIALECT_NAMES}`),
    new Option('--strict', "reject what the format's own tools may reject"),
    new Option('--encoding <label>', 'read a legacy code page, such as windows-1252').argParser(toEncoding),
    new Option('--no-frames', 'leave lines of the file out of errors'),
    new Option('--max-bytes <n>', 'the largest file to read (default: 32 MiB)').argParser(wholeNumber()),
    new Option('--max-depth <n>', 'the deepest nesting to allow (default: 256)').argParser(wholeNumber(DEPTH_CEILING)),
  ];
}

/** The flags of a subcommand that also follows imports and references. */
export function resolveFlags(): Option[] {
  return [
    new Option('--max-files <n>', 'the most files to read (default: 1000)').argParser(wholeNumber()),
    new Option(
      '--max-expansion <n>',
      'the most values and characters that references may produce (default: 2000000)',
    ).argParser(wholeNumber()),
    new Option('--no-imports', 'reject imports'),
    new Option('--import-root <folder>', 'reject imports from outside a folder')
      .argParser(nonEmpty)
      .conflicts('imports'),
    new Option('--import-base <folder>', "resolve the named file's imports from this folder")
      .argParser(nonEmpty)
      .conflicts('imports'),
  ];
}

export function envFlags(): Option[] {
  return [
    new Option('--no-env', 'read no environment variables'),
    new Option('--env-prefix <prefix>', 'with APP, let APP_DB__PORT override db.port')
      .argParser(nonEmpty)
      .conflicts('env'),
    new Option('--dotenv <file>', 'read variables from a .env file (may repeat)').argParser(collect),
  ];
}

/** The flags that say where the schema and the options come from. */
export function definitionFlags(): Option[] {
  return [
    new Option(
      '--config <module>',
      'the definition to use. Without this flag, polyconf.config.ts is used only if you name no file',
    ).argParser(nonEmpty),
    new Option('-s, --schema <file>', 'a module that exports a schema, or a JSON Schema').argParser(nonEmpty),
  ];
}

export function profileFlag(): Option {
  return new Option(
    '--profile <name>',
    'with production, read app.production.yaml after app.yaml (may repeat)',
  ).argParser(collect);
}

export function overrideFlag(): Option {
  return new Option('--set <path=text>', 'override a value, as a variable would (may repeat)').argParser(addOverride);
}

export function arraysFlag(): Option {
  return new Option(
    '--arrays <mode>',
    "whether a later file's array replaces an earlier one, as it does by default",
  ).choices(['replace', 'append']);
}

/** Applies the flags on top of a definition's options. `--dialect` is left out, because it is chosen for each input. */
export function loadOptions(flags: LoadFlags, own: LoadOptions = { dialects: OPT_IN_DIALECTS }): LoadOptions {
  const { strict, encoding, envPrefix, arrays, profile, maxBytes, maxDepth, maxFiles, maxExpansion } = flags;
  const folders = definedOnly({ root: absolute(flags.importRoot), base: absolute(flags.importBase) });
  const imports = folders && { ...(typeof own.imports === 'object' ? own.imports : {}), ...folders };
  const options: LoadOptions = {
    strict,
    encoding,
    envPrefix,
    arrays,
    profile,
    frames: flags.frames && undefined,
    env: flags.env === false ? false : undefined,
    imports: imports ?? (flags.imports && undefined),
    dotenv: flags.dotenv?.map((file) => nodeHost.resolve(file)),
    overrides: flags.set && { ...own.overrides, ...flags.set },
    limits: { ...own.limits, ...definedOnly({ maxBytes, maxDepth, maxFiles, maxExpansion }) },
  };
  return { ...own, ...definedOnly(options) };
}

/** A path in a flag is relative to the working directory, even when the definition has another `cwd`. */
function absolute(path: string | undefined): string | undefined {
  return path && nodeHost.resolve(path);
}

function definedOnly<Fields extends object>(fields: Fields): Partial<Fields> | undefined {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? (Object.fromEntries(entries) as Partial<Fields>) : undefined;
}

function collect(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, nonEmpty(text)];
}

/** Throws a `UsageError`, because Commander's own error would quote the argument, which may hold a secret. */
function addOverride(text: string, earlier: LoadFlags['set']): LoadFlags['set'] {
  const [, path, value = ''] = /^((?:\["(?:\\.|[^"\\])*"\]|[^=])+)=(.*)$/s.exec(text) ?? [];
  if (path === undefined) throw new UsageError('--set takes PATH=TEXT, as in --set db.port=5432');
  return { ...earlier, [checkedPath(path)]: value };
}

function toEncoding(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new InvalidArgumentError('Give a TextDecoder label, such as windows-1252.');
  }
}

function wholeNumber(max = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text: string): number => {
    if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
    if (Number(text) > max) throw new InvalidArgumentError(`Give at most ${max}.`);
    return Number(text);
  };
}

/** An empty argument is most often a shell variable that was never set. */
function nonEmpty(text: string): string {
  if (text === '') throw new InvalidArgumentError('It is empty.');
  return text;
}

export function toIndent(text: string): FormatOptions['indent'] {
  if (text === 'tab' || text === 'keep') return text;
  if (/^(?:[1-9]|1[0-6])$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a number of spaces from 1 to 16, tab or keep.');
}
