import { Command, CommanderError, Option } from 'commander';
import { ConfigError } from 'polyconf';
import { printable } from 'polyconf/internal';
// The bundler inlines this, so the built command reads no package.json.
import { version } from '../package.json';
import defer * as checking from './commands/check';
import defer * as converting from './commands/convert';
import defer * as explaining from './commands/explain';
import defer * as formatting from './commands/fmt';
import defer * as getting from './commands/get';
import defer * as printing from './commands/print';
import defer * as setting from './commands/set';
import { DIALECT_NAMES } from './dialects';
import { reportError } from './errors';
import { arraysFlag, envFlags, nonEmpty, resolveFlags, textFlags, toDialect } from './flags';
import { NumberTakingCommand } from './negative-numbers';
import { REPORTERS } from './reporters';
import { Status, UsageError } from './status';
import { complain, printableLines } from './terminal';

interface Subcommand {
  readonly name: string;
  readonly operands: string;
  readonly summary: string;
  readonly details: string;
  readonly own: readonly Option[];
  readonly reading: readonly Option[];
  /** The first also stands in the help of the program. */
  readonly examples: readonly string[];
  /** Loads the function that takes the operands, and then the flags. */
  readonly action: () => (...args: never[]) => Promise<Status>;
}

const loadFlags = (): Option[] => [...textFlags(), ...resolveFlags(), ...envFlags()];
const formatFlag = (formats: string[]): Option =>
  new Option('--format <format>', 'how to report').choices(formats).default('pretty');

const SUBCOMMANDS: readonly Subcommand[] = [
  {
    name: 'print',
    operands: '<file...>',
    summary: 'merge files and print the result',
    details: 'Later files win. References and variables are resolved, and secrets are not hidden.',
    own: [new Option('-t, --to <dialect>', 'print this dialect instead of JSON').argParser(toDialect), arraysFlag()],
    reading: loadFlags(),
    examples: ['print app.ura local.vibe', 'print app.ura --to yaml', 'print - --dialect cleo < app.txt'],
    action: () => printing.print,
  },
  {
    name: 'check',
    operands: '<file...>',
    summary: 'check files, or all those below a folder',
    details: 'With --no-env, values that need a variable are passed over, and all else is checked.',
    own: [
      new Option('-s, --schema <module>', 'a .ts, .js or .mjs file that exports a schema').argParser(nonEmpty),
      formatFlag(Object.keys(REPORTERS)),
      new Option('--merge', 'check the files as the layers of one config'),
      arraysFlag(),
      new Option('-q, --quiet', 'print no summary'),
    ],
    reading: loadFlags(),
    examples: [
      'check config --schema schema.ts',
      'check config --no-env --format github',
      'check app.ura local.vibe --merge --schema schema.ts',
    ],
    action: () => checking.check,
  },
  {
    name: 'get',
    operands: '<file> <path>',
    summary: 'print one value',
    details: 'A string is printed bare, and anything else as JSON.',
    own: [
      new Option('--default <text>', 'print this if the path leads nowhere'),
      new Option('--json', 'print a string as JSON too'),
    ],
    reading: loadFlags(),
    examples: ['get app.ura db.port', "get app.ura 'hosts[0]'", 'get app.ura log.level --default info'],
    action: () => getting.get,
  },
  {
    name: 'explain',
    operands: '<file...>',
    summary: 'show where each value came from and what it overrode',
    details: 'Secrets, and text from the environment, are hidden without --reveal.',
    own: [
      new Option('-k, --key <path>', 'explain only this value and those below it'),
      new Option('--reveal', 'show secrets'),
      formatFlag(['pretty', 'json']),
      arraysFlag(),
    ],
    reading: loadFlags(),
    examples: ['explain app.ura local.vibe --key db', 'explain conf.d --env-prefix APP'],
    action: () => explaining.explain,
  },
  {
    name: 'convert',
    operands: '<in> <out>',
    summary: 'write a file in another dialect',
    details: 'The extensions name the dialects. Comments are kept, except in .json: write .jsonc for those.',
    own: [
      new Option('-t, --to <dialect>', 'write this dialect, whatever the extension').argParser((name) =>
        converting.toTarget(name),
      ),
      new Option('--no-comments', 'drop the comments'),
      new Option('-f, --force', 'overwrite an existing file'),
      new Option('--resolve-env', 'allow values of environment variables in the output'),
    ],
    reading: loadFlags(),
    examples: ['convert app.yaml app.ura', 'convert app.ura - --to toml'],
    action: () => converting.convert,
  },
  {
    name: 'fmt',
    operands: '<file...>',
    summary: 'format files in place',
    details: 'It takes folders too, and lists the files that change. YAML and TOML are not formatted.',
    own: [
      new Option('-c, --check', 'change nothing, and fail if a file would change'),
      new Option('--indent <n|tab|keep>', 'the indentation, where the language leaves it free').argParser((text) =>
        formatting.toIndent(text),
      ),
    ],
    reading: textFlags(),
    examples: ['fmt config --check', 'fmt app.ura', 'fmt - --dialect gura < app.ura'],
    action: () => formatting.fmt,
  },
  {
    name: 'set',
    operands: '<file> <path> [value]',
    summary: 'change, add or remove one value in place',
    details: 'The value is read as JSON, or else as a string. The rest of the file stays as it is.',
    own: [
      new Option('--string', 'take the value as a string, even if it is JSON'),
      new Option('--json', 'take the value as JSON, whatever it replaces').conflicts('string'),
      new Option('--append', 'add the value to the array at the path'),
      new Option('--delete', 'remove the key').conflicts(['string', 'json', 'append']),
    ],
    reading: [...textFlags(), ...resolveFlags()],
    examples: [
      'set app.ura db.port 5433',
      `set app.ura hosts '["a", "b"]'`,
      'set app.ura hosts c --append',
      'set app.ura pin 1234 --string',
      'set app.ura flags -- --verbose',
      'set app.ura db.pool --delete',
    ],
    action: () => setting.set,
  },
];

/** Runs one call of the command, and gives its exit status. */
export async function run(args: readonly string[]): Promise<Status> {
  let status: Status = Status.Success;
  const program = createProgram((outcome) => {
    status = outcome;
  });
  try {
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    return reportFailure(error);
  }
}

function createProgram(conclude: (status: Status) => void): Command {
  const firstExamples = SUBCOMMANDS.flatMap(({ examples }) => examples.slice(0, 1));
  const program = new Command('polyconf')
    .description(`Read, check, convert and edit config files in ${DIALECT_NAMES}.`)
    .version(version)
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ outputError: (text, write) => write(printableLines(text.replace(/^error:/, 'polyconf:'))) })
    .showHelpAfterError('hint: see polyconf --help')
    .addHelpText('after', examplesText(firstExamples))
    .addHelpText('after', '\nA file named - is standard input, and needs --dialect.')
    .addHelpText('after', 'Exit status: 0 for success, 1 for a problem in a config, 2 for a wrong call.');
  for (const { name, operands, summary, details, own, reading, examples, action } of SUBCOMMANDS) {
    const command = new NumberTakingCommand(name)
      .copyInheritedSettings(program)
      .arguments(operands)
      .summary(summary)
      .description(`${summary.charAt(0).toUpperCase()}${summary.slice(1)}. ${details}`)
      .showHelpAfterError(`hint: see polyconf ${name} --help`)
      .addHelpText('after', examplesText(examples))
      .action(async (...args: unknown[]) => conclude(await action()(...(args as never[]))));
    for (const option of own) command.addOption(option);
    for (const option of reading) command.addOption(option.helpGroup('Reading:'));
    program.addCommand(command);
  }
  return program;
}

function examplesText(examples: readonly string[]): string {
  return `\nExamples:\n${examples.map((example) => `  polyconf ${example}`).join('\n')}`;
}

function reportFailure(error: unknown): Status {
  if (error instanceof CommanderError) return error.exitCode === 0 ? Status.Success : Status.WrongCall;
  if (error instanceof ConfigError) {
    reportError(error);
    return Status.Problem;
  }
  if (error instanceof UsageError) {
    complain(`polyconf: ${printable(error.message)}${error.hint ? `\nhint: ${error.hint}` : ''}`);
    return Status.WrongCall;
  }
  const trace = error instanceof Error ? error.stack : error;
  complain(`polyconf: this is a bug in polyconf ${version}\n${printableLines(`${trace}`)}`);
  return Status.Bug;
}
