import { ConfigError } from '../errors/config-error';
import type { ErrorCode, Problem } from '../errors/problem';
import type { WarningInput, WarningOptions } from '../errors/warnings';
import { type Limits, resolveLimits } from './limits';

/** Variables by name, as in `process.env`. Only own properties count. */
export type Env = Readonly<Record<string, string | undefined>>;

/** The options for parsing text into an AST. */
export interface DocumentOptions {
  /** Rejects harmless forms that polyconf accepts but the format's own specification or tools may not. */
  readonly strict?: boolean;
  /** Limits on file size, nesting depth, number of files and expansion. */
  readonly limits?: Partial<Limits>;
  /** `false` leaves code frames, and so all source text, out of errors. */
  readonly frames?: boolean;
}

/** The options for reading text or a file into a value. */
export interface ReadOptions extends DocumentOptions, WarningOptions {
  /** The variables that a document may read, or `false` for none. By default `process.env` for files, none for text. */
  readonly env?: Env | false;
  /** Whether a document may import files, and from where. By default on for files, off for text. */
  readonly imports?:
    | boolean
    | {
        /** The folder that imported files must lie in. */
        readonly root?: string;
        /** The folder that the main file's imports start from, in place of its own. */
        readonly base?: string;
      };
  /** A `TextDecoder` label, for files in a legacy code page. A file with a BOM is read as its BOM says. */
  readonly encoding?: string;
  /** The folder that relative paths start from, as a path or a file URL. `process.cwd()` by default. */
  readonly cwd?: string | URL;
}

/** Options with their defaults filled in, for one grammar. */
export interface Settings {
  readonly strict: boolean;
  readonly frames: boolean;
  readonly limits: Limits;
  readonly specCodes: Readonly<Partial<Record<ErrorCode, string>>> | undefined;
  readonly syntaxHint: string | undefined;
  /** Collects warnings. It is unset if the caller does not want them. */
  readonly warnings: WarningInput[] | undefined;
}

export function resolveSettings(
  options: DocumentOptions,
  grammar?: Partial<Pick<Settings, 'specCodes'>>,
  warnings?: WarningInput[],
  syntaxHint?: string,
): Settings {
  return {
    strict: options.strict ?? false,
    frames: options.frames ?? true,
    limits: resolveLimits(options.limits),
    specCodes: grammar?.specCodes,
    syntaxHint,
    warnings,
  };
}

/** Makes the error for some problems, adding the names that the format's specification has for their codes. */
export function createError(settings: Settings, problems: Problem | readonly Problem[]): ConfigError {
  const named = [problems].flat().map((problem) => {
    const hints = [problem.hint, problem.code === 'syntax' && settings.syntaxHint].filter(Boolean);
    return {
      ...problem,
      hint: hints.join('; ') || undefined,
      specCode: problem.specCode ?? settings.specCodes?.[problem.code],
    };
  });
  return new ConfigError(named, settings);
}
