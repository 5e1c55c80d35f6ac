import { ConfigError, type IssueDetails, inSourceOrder, issueDetails } from './config-error';
import type { Issue, Problem } from './problem';

/** What a warning is about, for a program to act on. */
export type WarningCode =
  'unknown-key' | 'unused-variable' | 'skipped-file' | 'deprecated' | 'suspicious' | 'portability';

/** A likely mistake that did not stop the load. It is as safe to log as an error. */
export interface Warning extends Omit<Issue, 'code'> {
  readonly code: WarningCode;
  /** How to fix it, on one line. */
  readonly hint: string | undefined;
  /** The position, the reason, a code frame and the hint. */
  readonly message: string;
}

/** A warning before it is formatted. Like a `Problem`, it quotes no value. */
export interface WarningInput extends Omit<Problem, 'code' | 'specCode'> {
  readonly code: WarningCode;
}

export interface WarningOptions {
  /**
   * A function that gets each warning, `'error'` to fail with all of them, or `'ignore'`. By default a load of files
   * passes each to `process.emitWarning`, once for each process, and a load of text says nothing.
   */
  readonly onWarning?: ((warning: Warning) => unknown) | 'error' | 'ignore';
}

type Options = WarningOptions & { readonly frames?: boolean };

const DETAILS: unique symbol = /* @__PURE__ */ Symbol.for('polyconf.Warning');
const EMITTED: unique symbol = /* @__PURE__ */ Symbol.for('polyconf.emittedWarnings');

/** Formats warnings, in source order. Each goes through `ConfigError`, so it hides the same secrets. */
function toWarnings(inputs: readonly WarningInput[], options: Options): Warning[] {
  return inputs.toSorted(inSourceOrder).map((warningInput) => {
    const error = new ConfigError(asProblem(warningInput), options);
    const warning: Warning = {
      ...(error.issues[0] as Issue),
      code: warningInput.code,
      hint: error.hint,
      message: error.message,
    };
    return Object.defineProperty(warning, DETAILS, { value: issueDetails(error)[0] });
  });
}

/** What our own tools need of a warning besides its public fields. */
export function warningDetails(warning: Warning): IssueDetails {
  return (warning as unknown as Record<typeof DETAILS, IssueDetails>)[DETAILS];
}

/** Delivers a load's warnings as `onWarning` says. With `'error'` they are thrown, together with `problems`. */
export function deliverWarnings(
  inputs: readonly WarningInput[],
  options: Options,
  input: 'files' | 'text',
  problems: readonly Problem[] = [],
): Warning[] {
  const { onWarning = input === 'files' ? emitOnce : 'ignore' } = options;
  if (typeof onWarning !== 'function' && onWarning !== 'error' && onWarning !== 'ignore') {
    throw new TypeError("the onWarning option is a function, 'error' or 'ignore'");
  }
  if (inputs.length === 0) return [];
  if (onWarning === 'error') throw new ConfigError([...problems, ...inputs.map(asProblem)], options);
  const warnings = toWarnings(inputs, options);
  if (onWarning !== 'ignore') for (const warning of warnings) onWarning(warning);
  return warnings;
}

function asProblem(warningInput: WarningInput): Problem {
  return { ...warningInput, code: 'warning' };
}

function emitOnce({ code, file, message }: Warning): void {
  // The set is global, so that two copies of this package do not both emit a warning.
  const globals = globalThis as { [EMITTED]?: Set<string> };
  globals[EMITTED] ??= new Set();
  const key = `${file}\0${message}`;
  if (globals[EMITTED].has(key)) return;
  globals[EMITTED].add(key);
  globalThis.process?.emitWarning?.(message, { type: 'ConfigWarning', code });
}
