import { InvalidArgumentError, Option } from 'commander';
import type { Dialect, LoadOptions } from 'polyconf';
import { DIALECT_NAMES, NAMED_DIALECTS, OPT_IN_DIALECTS } from './dialects';

/** The flags that reach the loader. */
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
}

const DEEPEST = 1000;

/** The flags of a command that reads text. */
export function textFlags(): Option[] {
  return [
    new Option('-d, --dialect <name>', `read as one of ${DIALECT_NAMES}`).argParser(toDialect),
    new Option('--strict', "refuse what the format's own tools may refuse"),
    new Option('--encoding <label>', 'read a legacy code page, such as windows-1252').argParser(toEncoding),
    new Option('--no-frames', 'quote no source text in errors'),
    new Option('--max-bytes <n>', 'the largest file (32 MiB)').argParser(wholeNumber()),
    new Option('--max-depth <n>', 'the deepest nesting (256)').argParser(wholeNumber(DEEPEST)),
  ];
}

/** The further flags of a command that follows imports and references. */
export function resolveFlags(): Option[] {
  return [
    new Option('--max-files <n>', 'the most files in one load (1000)').argParser(wholeNumber()),
    new Option('--max-expansion <n>', 'the most that references may produce (2000000)').argParser(wholeNumber()),
    new Option('--no-imports', 'refuse imports'),
    new Option('--import-root <folder>', 'refuse imports from outside a folder')
      .argParser(nonEmpty)
      .conflicts('imports'),
    new Option('--import-base <folder>', "start a named file's imports from a folder, not its own")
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
  ];
}

export function arraysFlag(): Option {
  return new Option('--arrays <mode>', 'how files merge arrays').choices(['replace', 'append']).default('replace');
}

/** The dialect is left out, because it is chosen for each input. */
export function loadOptions(flags: LoadFlags): LoadOptions {
  const { strict, encoding, frames, envPrefix, arrays, maxBytes, maxDepth, maxFiles, maxExpansion } = flags;
  return {
    strict,
    encoding,
    frames,
    envPrefix,
    arrays,
    dialects: OPT_IN_DIALECTS,
    env: flags.env === false ? false : undefined,
    imports: flags.importRoot || flags.importBase ? { root: flags.importRoot, base: flags.importBase } : flags.imports,
    limits: { maxBytes, maxDepth, maxFiles, maxExpansion },
  };
}

/** Takes a dialect's name, or one of its extensions. */
export function toDialect(text: string): Dialect {
  const wanted = text.toLowerCase().replace(/^\./, '');
  const dialect = NAMED_DIALECTS.find(({ name, extensions }) => name === wanted || extensions.includes(`.${wanted}`));
  if (dialect) return dialect;
  throw new InvalidArgumentError(`Choose one of ${DIALECT_NAMES}.`);
}

function toEncoding(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    throw new InvalidArgumentError('Give a TextDecoder label, such as windows-1252.');
  }
}

function wholeNumber(most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text: string): number => {
    if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number.');
    if (Number(text) > most) throw new InvalidArgumentError(`Give at most ${most}.`);
    return Number(text);
  };
}

/** An empty argument is most often a shell variable that was never set. */
export function nonEmpty(text: string): string {
  if (text === '') throw new InvalidArgumentError('It is empty.');
  return text;
}
