import { withEverySyntaxError } from '@polyconf/language-service';
import { type ConfigDefinition, ConfigError, type ErrorCode } from 'polyconf';
import { BUILT_IN_DIALECTS, checkConfig, diagnosticsOfError } from 'polyconf/internal';
import type { LoadFlags } from '../arguments/flags';
import { fix } from '../check/fix';
import { type Outcome, REPORTERS } from '../check/reporters';
import { checkSkipped } from '../check/skipped-files';
import {
  definitionForFiles,
  definitionOf,
  noteUnusedDefinition,
  withInputs,
  withUsageErrors,
} from '../definition/definition';
import { displayName, expandFolders, type Input, noConfigFiles, toInputs } from '../files/inputs';
import { hostWithStdin } from '../files/stdin';
import { Status, UsageError } from '../output/status';

interface CheckFlags extends LoadFlags {
  readonly format: keyof typeof REPORTERS;
  readonly merge?: boolean;
  readonly quiet?: boolean;
  readonly denyWarnings?: boolean;
  readonly fix?: boolean;
}

const PARSER_CODES: readonly ErrorCode[] = ['syntax', 'indentation', 'duplicate-key', 'number-range'];
const NOTHING_FOUND: Outcome = { files: [], issues: [], warnings: [], unsetVariables: 0, skippedKeys: [] };

export async function check(files: string[], flags: CheckFlags): Promise<Status> {
  if (flags.fix && files.includes('-')) throw new UsageError('--fix cannot write standard input');
  const inputs = toInputs(files, flags.dialect);
  const definition = await (inputs.length === 0 ? definitionOf(inputs, flags) : definitionForFiles(flags));
  if (flags.fix && !definition.schema) throw new UsageError('--fix needs a schema, to know the new names of keys');
  const chosen = [flags.dialect ?? definition.dialect].filter((each) => typeof each === 'object');
  const dialects = [...new Set([...BUILT_IN_DIALECTS, ...(definition.dialects ?? []), ...chosen])];

  /** With no layers, it checks the definition's own sources. */
  const checkLayers = async (layers: readonly Input[]): Promise<Outcome> => {
    const config = layers.length > 0 ? withInputs(definition, layers) : definition;
    const { read, ...outcome } = await withUsageErrors(config, () => fixAndCheck(config, flags));
    if (layers.length === 0) return { ...outcome, files: read };
    const named = layers.map(({ path }) => displayName(path));
    const isEmpty = read.length === 0 && outcome.issues.length === 0;
    const issues = isEmpty ? diagnosticsOfError(noConfigFiles(layers[0]?.path ?? '', dialects)) : outcome.issues;
    return { ...outcome, issues, files: flags.merge && issues.length === 0 ? read : named, defaultFile: named.at(-1) };
  };

  const outcomes: Outcome[] = [];
  if (flags.merge || inputs.length === 0) outcomes.push(await checkLayers(inputs));
  const others: string[] = [];
  for (const each of flags.merge ? [] : expandFolders(inputs, dialects, (path) => others.push(path))) {
    outcomes.push(
      each instanceof ConfigError ? { ...NOTHING_FOUND, issues: diagnosticsOfError(each) } : await checkLayers([each]),
    );
  }
  // Without a definition, a folder may hold anything, so files that no dialect reads get no warning.
  if (flags.config !== undefined) {
    const { error, warnings } = checkSkipped(others, definition);
    outcomes.push({ ...NOTHING_FOUND, issues: error ? diagnosticsOfError(error) : [], warnings });
  }
  const isOk = outcomes.every(
    ({ issues, warnings }) => issues.length + (flags.denyWarnings ? warnings.length : 0) === 0,
  );
  if (inputs.length > 0 && flags.format === 'pretty' && !flags.quiet) noteUnusedDefinition(flags);
  REPORTERS[flags.format](outcomes, { quiet: flags.quiet, isOk });
  return isOk ? Status.Success : Status.Problem;
}

async function fixAndCheck(
  config: ConfigDefinition,
  { env, fix: shouldFix }: CheckFlags,
): Promise<Omit<Outcome, 'files'> & { readonly read: string[] }> {
  const unwritten = shouldFix ? await fix(config, env === false) : [];
  const { error, texts, warnings, unsetVariables, skippedKeys } = await checkConfig(config, {
    host: hostWithStdin(),
    withoutEnv: env === false,
  });
  const issues = [...unwritten, ...(error ? [withOtherSyntaxErrors(error)] : [])].flatMap(diagnosticsOfError);
  return { read: Array.from(texts.keys(), displayName), issues, warnings, unsetVariables, skippedKeys };
}

/** A parser stops at the first syntax error in a file. This finds the others. */
function withOtherSyntaxErrors(error: ConfigError): ConfigError {
  return PARSER_CODES.includes(error.code) ? withEverySyntaxError(error) : error;
}
