// Parses the arguments, runs the subcommand, and turns any error into a message and an exit status.
import { Command, CommanderError } from 'commander';
import { ConfigError } from 'polyconf';
import { printable } from 'polyconf/internal';
// The bundler inlines this, so the built CLI reads no package.json.
import { version } from '../package.json';
import { DIALECT_NAMES, dialectNamed } from './arguments/dialects';
import { NumberTakingCommand } from './arguments/negative-numbers';
import { asModuleError, importDefinition } from './definition/modules';
import { reportError } from './output/errors';
import { Status, UsageError } from './output/status';
import { printableLines, printErrorLine } from './output/terminal';
import { SUBCOMMANDS } from './subcommands';

/** Runs the CLI once, and returns its exit status. */
export async function runCli(args: readonly string[]): Promise<number> {
  let status: number = Status.Success;
  const program = createProgram(args, (outcome) => {
    status = outcome;
  });
  try {
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    return reportFailure(error);
  }
}

/** Reports an uncaught exception or an unhandled rejection, and returns the exit status. */
export function reportUnhandled(thrown: unknown): Status {
  return reportFailure(asModuleError(thrown));
}

/** If the first argument names a subcommand, only that one is set up, which saves time. */
function createProgram(args: readonly string[], setStatus: (status: number) => void): Command {
  const named = SUBCOMMANDS.find(({ name }) => name === args[0]);
  const firstExamples = SUBCOMMANDS.flatMap(({ examples }) => examples.slice(0, 1));
  const program = new Command('polyconf')
    .description(`Read, check, convert and edit config files in these formats, or dialects: ${DIALECT_NAMES}.`)
    .version(version)
    .enablePositionalOptions()
    .configureHelp({
      subcommandTerm: (command) => `${command.name()} ${command.usage().replace('[options]', '').trim()}`,
    })
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(printableLines(text.replace(/^error:/, 'polyconf:'))) })
    .showHelpAfterError('hint: see polyconf --help')
    .addHelpText('after', examplesText(firstExamples))
    .addHelpText(
      'after',
      '\nIf you name no file, the CLI loads the definition in polyconf.config.ts, which\nholds your schema, sources and options. polyconf init writes one.',
    )
    .addHelpText('after', 'A file named - is standard input, and needs --dialect.')
    .addHelpText('after', 'Exit status: 0 for success, 1 for a problem in a config, 2 for wrong usage.');
  for (const { name, operands, usage = operands ?? '', summary, details, own, reading, examples, action } of named
    ? [named]
    : SUBCOMMANDS) {
    const command = new NumberTakingCommand(name)
      .copyInheritedSettings(program)
      .usage(`[options] ${usage}`.trimEnd())
      .summary(summary)
      .description(`${summary.charAt(0).toUpperCase()}${summary.slice(1)}. ${details}`)
      .showHelpAfterError(`hint: see polyconf ${name} --help`)
      .addHelpText('after', examplesText(examples))
      .hook('preAction', findDialect)
      .action(async (...given: unknown[]) => setStatus(await (await action())(...(given as never[]))));
    if (operands) command.arguments(operands);
    // Commander does not tell where `--` stood, and `run` needs to know.
    if (args.includes('--')) command.setOptionValue('literalOperands', args.length - args.indexOf('--') - 1);
    for (const option of own()) command.addOption(option);
    for (const option of reading()) command.addOption(option.helpGroup('Reading:'));
    program.addCommand(command);
  }
  return program;
}

/** `--dialect` may name a dialect that only the definition has, so it is looked up after all flags are parsed. */
async function findDialect(command: Command): Promise<void> {
  const { dialect: name, config } = command.opts<{ dialect?: string; config?: string }>();
  if (name === undefined) return;
  const dialect = dialectNamed(name) ?? (config && dialectNamed(name, (await importDefinition(config)).dialects));
  if (!dialect) {
    command.error(
      `error: option '-d, --dialect <name>' argument '${name}' is invalid. Choose one of ${DIALECT_NAMES}.`,
    );
  }
  command.setOptionValue('dialect', dialect);
}

function examplesText(examples: readonly string[]): string {
  return `\nExamples:\n${examples.map((example) => `  polyconf ${example}`).join('\n')}`;
}

function reportFailure(error: unknown): Status {
  if (error instanceof CommanderError) return error.exitCode === 0 ? Status.Success : Status.WrongUsage;
  if (error instanceof ConfigError) {
    reportError(error);
    return Status.Problem;
  }
  if (error instanceof UsageError) {
    printErrorLine(`polyconf: ${printable(error.message)}${error.hint ? `\nhint: ${error.hint}` : ''}`);
    return Status.WrongUsage;
  }
  const trace = error instanceof Error ? error.stack : error;
  printErrorLine(`polyconf: this is a bug in polyconf ${version}\n${printableLines(`${trace}`)}`);
  return Status.Bug;
}
