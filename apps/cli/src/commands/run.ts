import type { LoadFlags } from '../arguments/flags';
import { definitionOf } from '../definition/definition';
import { toInputs } from '../files/inputs';
import { load } from '../inspect/load';
import { UsageError } from '../output/status';
import { note } from '../output/terminal';
import { runCommand } from '../process/run-command';

interface RunFlags extends LoadFlags {
  /** How many of the operands came after `--`, if it was given. */
  readonly literalOperands?: number;
}

/** Files stand before `--`, and the command after it. Without `--`, all operands are the command. */
export async function run(operands: string[], flags: RunFlags): Promise<number> {
  const files = operands.slice(0, operands.length - (flags.literalOperands ?? operands.length));
  const [command, ...args] = operands.slice(files.length);
  if (!command) throw new UsageError('the command to run is missing', 'write it after --, as in run -- node main.js');

  const definition = await definitionOf(toInputs(files, flags.dialect), flags);
  const { variables, notes } = (await load(definition)).toEnv();
  for (const sentence of notes) note(sentence);
  const inherited = { ...process.env };
  // If the command loads the same definition, it must not find both `X` and `X_FILE`.
  if (definition.fileVariables) for (const name of Object.keys(variables)) delete inherited[`${name}_FILE`];
  return runCommand(command, args, { ...inherited, ...variables });
}
