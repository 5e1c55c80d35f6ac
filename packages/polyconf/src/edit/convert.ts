// Converts a config to another dialect, for `polyconf convert` and the playground.
import { ConfigError, type Dialect, type ObjectValue, type Problem, type Task, type Value } from '@polyconf/core';
import { formatPath, type LoadHooks, quoteName, runAsync, runSync, walkValues } from '@polyconf/core/internal';
import type { WrittenConfig } from '@polyconf/edit';
import { conversionPackage } from '#lazy';
import { chosenDialect, dialectOfFile, editable, editSupportOf } from '../dialects';
import type { LoadOptions, PathSource } from '../options';
import { runLoad } from '../pipeline';
import { TextLayer } from '../sources/text';

export interface ConvertOptions extends LoadOptions {
  readonly to: Dialect;
  /** The name or extension of the output file. JSON keeps comments only as `.jsonc`. */
  readonly as?: string;
  /** `false` drops the comments, and the blank lines with them. */
  readonly comments?: boolean;
  /** Whether values from the environment may be written out. */
  readonly resolveEnv?: boolean;
}

export interface Conversion {
  /** Empty if there are errors. */
  readonly text: string;
  /** Why the config cannot be written, if it cannot. */
  readonly errors: readonly ConfigError[];
  /** A sentence for each kind of thing that the text leaves behind, or that the language's original tools misread. */
  readonly notes: readonly string[];
  /** How many of the values come from the environment. */
  readonly fromEnv: number;
  readonly files: readonly string[];
}

/** Loads one file, and writes it in another dialect with its comments. It throws only if the load fails. */
export function convertFile(file: PathSource, options: ConvertOptions, hooks?: LoadHooks): Promise<Conversion> {
  return runAsync(convert(file, options, hooks));
}

export function convertText(text: string, options: ConvertOptions): Conversion {
  return runSync(convert(new TextLayer(text), options));
}

function* convert(source: PathSource | TextLayer, options: ConvertOptions, hooks?: LoadHooks): Task<Conversion> {
  const { describeLosses, describePortability, LinkRecorder, writeConfig } = conversionPackage();
  const recorder = new LinkRecorder();
  const { root, files } = yield* runLoad(source, options, { ...hooks, onLink: recorder.onLink });
  const from = editable(dialectOf(source, options));
  const { commentMap, comments, schemas } = recorder.comments(root as ObjectValue, from, options);
  const fromEnv = envValues(root);
  const errors = fromEnv.length > 0 && !options.resolveEnv ? [new ConfigError(fromEnv, options)] : [];
  let written: WrittenConfig | undefined;
  try {
    const { limits, frames, to } = options;
    const kept = takesComments(options) ? commentMap : undefined;
    written = writeConfig(root as ObjectValue, editable(to), { limits, frames, from, commentMap: kept });
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    errors.push(error);
  }
  const outcome = { errors, fromEnv: fromEnv.length, files };
  if (!written || errors.length > 0) return { ...outcome, text: '', notes: [] };
  const { references, imports } = recorder;
  const counts = { comments: comments - written.comments, references, imports, schemas };
  const notes = [...describeLosses(counts, root, written.root, from), ...describePortability(written.issues)];
  return { ...outcome, text: written.text, notes };
}

function dialectOf(source: PathSource | TextLayer, options: LoadOptions): Dialect {
  const chosen = { ...options, dialect: ('dialect' in source && source.dialect) || options.dialect };
  return source.path === undefined ? chosenDialect(chosen) : dialectOfFile(`${source.path}`, chosen);
}

function takesComments({ to, as = '', comments = true }: ConvertOptions): boolean {
  const extensions = editSupportOf(to).commentSyntax?.commentedExtensions;
  return comments && (extensions?.some((extension) => as.toLowerCase().endsWith(extension)) ?? true);
}

function envValues(root: Value): Problem[] {
  const problems: Problem[] = [];
  walkValues(root, (node, path) => {
    if (!('value' in node) || !node.env || node.env.role === 'default') return;
    problems.push({
      code: 'io',
      reason: `${formatPath(path)} holds the value of the environment variable ${quoteName(node.env.name)}`,
      hint: 'pass --resolve-env to write that value out',
      at: node,
    });
  });
  return problems;
}
