import defer * as service from '@polyconf/language-service';
import { ConfigError, type ErrorCode, type Schema } from 'polyconf';
import { ALL_DIALECTS } from '../dialects';
import type { LoadFlags } from '../flags';
import { displayName, expandFolders, type Input, noConfigFiles, toInputs } from '../inputs';
import { load } from '../load';
import { importSchema } from '../modules';
import { REPORTERS, type Verdict } from '../reporters';
import { Status } from '../status';

interface CheckFlags extends LoadFlags {
  readonly schema?: string;
  readonly format: keyof typeof REPORTERS;
  readonly merge?: boolean;
  readonly quiet?: boolean;
}

const PARSER_CODES: readonly ErrorCode[] = ['syntax', 'indentation', 'duplicate-key', 'number-range'];

export async function check(files: string[], flags: CheckFlags): Promise<Status> {
  const inputs = toInputs(files, flags.dialect);
  const schema = flags.schema === undefined ? undefined : await importSchema(flags.schema);
  const verdicts: Verdict[] = [];
  if (flags.merge) verdicts.push(await judge(inputs, schema, flags));
  for (const each of flags.merge ? [] : expandFolders(inputs, ALL_DIALECTS)) {
    if (each instanceof ConfigError) verdicts.push({ files: [], error: each, skipped: 0 });
    else verdicts.push(await judge([each], schema, flags));
  }
  REPORTERS[flags.format](verdicts, flags);
  return verdicts.some(({ error }) => error) ? Status.Problem : Status.Success;
}

async function judge(layers: readonly Input[], schema: Schema | undefined, flags: CheckFlags): Promise<Verdict> {
  const files = layers.map(({ path }) => displayName(path));
  let skipped = 0;
  const skip = (): void => {
    skipped++;
  };
  try {
    const loaded = await load(layers, flags, { schema, onUnsetVariable: flags.env === false ? skip : undefined });
    if (loaded.files.length === 0) throw noConfigFiles(layers[0]?.path ?? '', ALL_DIALECTS);
    return { files: flags.merge ? loaded.files.map(displayName) : files, skipped };
  } catch (error) {
    if (error instanceof ConfigError) return { files, skipped, error: inFull(error) };
    throw error;
  }
}

/** A parser stops at the first mistake in a file. Only then is the code loaded that finds the others. */
function inFull(error: ConfigError): ConfigError {
  return PARSER_CODES.includes(error.code) ? service.withEverySyntaxError(error) : error;
}
