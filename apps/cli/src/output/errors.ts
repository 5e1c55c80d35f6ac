// Prints errors and warnings to standard error.
import { ConfigError, type Warning } from 'polyconf';
import { type Diagnostic, diagnosticsOfError, printable } from 'polyconf/internal';
import { paint, printErrorLine } from './terminal';

/** The library's hints name its options. The CLI names the matching flags instead. */
const OPTION_TO_FLAG: readonly (readonly [RegExp, string])[] = [
  [
    /\bname its language with the dialect option\b/,
    'name its language with --dialect, pass a --config that has its dialect',
  ],
  [/\bthe (dialect|encoding|strict) option\b/g, '--$1'],
  [/\bpass encoding: '([\w-]+)'/, 'pass --encoding $1'],
  [/\ballow them with the imports option\b/, 'leave out --no-imports'],
  [/\bgive it variables with the env option\b/, 'leave out --no-env'],
  [/\braise limits\.maxBytes\b/, 'raise --max-bytes'],
  [/\braise limits\.maxDepth\b/, 'raise --max-depth'],
  [/\braise limits\.maxFiles\b/, 'raise --max-files'],
  [/\braise limits\.maxExpansion\b/, 'raise --max-expansion'],
  [/\bimports\.root allows$/, '--import-root allows'],
  [/\bset imports\.base to "\."/, 'pass --import-base .'],
  [/\bread it with the dotenv option\b/, 'set dotenv in the definition'],
  [/\bthe dialects option\b/, "the definition's dialects"],
  [/\bturn the fileVariables option on\b/, 'set fileVariables in the definition'],
];

export function withFlagNames(text: string): string {
  return OPTION_TO_FLAG.reduce((worded, [option, flag]) => worded.replace(option, flag), text);
}

/** Returns a `ConfigError` instead of throwing it, for a subcommand that goes on to its next file. */
export async function catchConfigError<Result>(work: () => Promise<Result> | Result): Promise<Result | ConfigError> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof ConfigError) return error;
    throw error;
  }
}

/** Formats an issue as one block of text. An issue without a file is reported under the name `input`. */
export function describeDiagnostic({ message, file, line }: Diagnostic, input = 'polyconf'): string {
  return describe(line === undefined ? `${printable(file ? 'polyconf' : input)}: ${message}` : message);
}

export function describeWarning({ message }: Warning): string {
  return `${paint(process.stderr, 'yellow', 'warning:')} ${describe(message)}`;
}

export function reportDiagnostics(diagnostics: readonly Diagnostic[], input?: string): void {
  printErrorLine(diagnostics.map((diagnostic) => describeDiagnostic(diagnostic, input)).join('\n\n'));
}

export function reportError(error: ConfigError, input?: string): void {
  reportDiagnostics(diagnosticsOfError(error), input);
}

/** Creates an `onWarning` listener that prints each warning once, however often a file is read. */
export function warningPrinter(): (warning: Warning) => void {
  const printed = new Set<string>();
  return (warning) => {
    if (!printed.has(warning.message)) printErrorLine(describeWarning(warning));
    printed.add(warning.message);
  };
}

function describe(message: string): string {
  const [headline = '', ...rest] = message.split('\n');
  return [paint(process.stderr, 'bold', withFlagNames(headline)), ...rest.map(paintDetail)].join('\n');
}

function paintDetail(line: string): string {
  if (line.startsWith('hint: ')) return paint(process.stderr, 'cyan', 'hint:') + withFlagNames(line.slice(5));
  return /^ +\|/.test(line) ? line.replace(/\^+/, (carets) => paint(process.stderr, 'red', carets)) : line;
}
