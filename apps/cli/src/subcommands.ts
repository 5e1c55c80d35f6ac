// Every subcommand, with its flags and its help. The code of each is loaded only when it runs.
import { Option } from 'commander';
import {
  arraysFlag,
  definitionFlags,
  envFlags,
  overrideFlag,
  profileFlag,
  resolveFlags,
  textFlags,
  toIndent,
} from './arguments/flags';

interface Subcommand {
  readonly name: string;
  readonly operands?: string;
  /** The operands as the help shows them, if Commander cannot parse them in that form. */
  readonly usage?: string;
  readonly summary: string;
  readonly details: string;
  readonly own: () => Option[];
  readonly reading: () => Option[];
  /** The first example also appears in `polyconf --help`. */
  readonly examples: readonly string[];
  /** Loads the subcommand's function. It is called with the operands and the flags, and returns the exit status. */
  readonly action: () => Promise<(...args: never[]) => Promise<number>>;
}

const loadFlags = (): Option[] => [...textFlags(), ...resolveFlags(), ...envFlags()];
const configFlags = (): Option[] => [...definitionFlags(), profileFlag(), overrideFlag(), arraysFlag()];
const pick = (flags: Option[], name: string): Option[] => flags.filter(({ long }) => long === name);
const formatFlag = (formats: string[]): Option =>
  new Option('--format <format>', 'how to report').choices(formats).default('pretty');

export const SUBCOMMANDS: readonly Subcommand[] = [
  {
    name: 'print',
    operands: '[file...]',
    summary: 'merge files and print the result',
    details: 'Later files win. References and variables are resolved, and secrets are not hidden.',
    own: () => [
      new Option(
        '-t, --to <format>',
        'the format to print: a dialect such as yaml, or env for a .env file (default: json)',
      ),
      ...configFlags(),
    ],
    reading: loadFlags,
    examples: [
      'print app.yaml local.json',
      'print app.yaml --to toml',
      'print --to env > .env.migrate',
      'print - --dialect cleo < app.txt',
    ],
    action: async () => (await import('./commands/print')).print,
  },
  {
    name: 'check',
    operands: '[file...]',
    summary: 'report every problem in the config',
    details:
      'You can name files or folders to check instead. In CI, pass --no-env: it skips the values that only variables or secrets could supply.',
    own: () => [
      formatFlag(['pretty', 'json', 'github']),
      new Option('--merge', 'check the files as the layers of one config'),
      new Option('--deny-warnings', 'fail on a warning too'),
      new Option('--fix', 'rename keys that the schema marks with renamedFrom, in place'),
      new Option('-q, --quiet', 'print no summary'),
      ...configFlags(),
    ],
    reading: loadFlags,
    examples: [
      'check --profile production --no-env',
      'check --fix',
      'check config --schema schema.ts --format github',
      'check app.yaml local.json --merge --schema schema.ts',
    ],
    action: async () => (await import('./commands/check')).check,
  },
  {
    name: 'get',
    operands: '<file> [path]',
    usage: '[file] <path>',
    summary: 'print one value',
    details: 'A string is printed without quotes, and anything else as JSON.',
    own: () => [
      new Option('--default <text>', 'print this if there is no value at the path'),
      new Option('--json', 'print a string as JSON too'),
      ...configFlags(),
    ],
    reading: loadFlags,
    examples: [
      'get app.yaml db.port',
      'get db.port --profile production',
      "get app.yaml 'hosts[0]'",
      'get app.yaml log.level --default info',
    ],
    action: async () => (await import('./commands/get')).get,
  },
  {
    name: 'explain',
    operands: '[file...]',
    summary: 'show where each value came from and what it overrode',
    details: 'Secrets, and text from the environment, are hidden without --reveal.',
    own: () => [
      new Option('-k, --key <path>', 'explain only this value and those below it'),
      new Option('--reveal', 'show secrets'),
      formatFlag(['pretty', 'json']),
      ...configFlags(),
    ],
    reading: loadFlags,
    examples: [
      'explain --profile production --key db',
      'explain app.yaml local.json',
      'explain conf.d --env-prefix APP',
    ],
    action: async () => (await import('./commands/explain')).explain,
  },
  {
    name: 'diff',
    operands: '<a> <b>',
    summary: 'list the values that differ between two files or profiles',
    details: 'Values are compared, not text. A secret that differs is listed, and hidden without --reveal.',
    own: () => [
      new Option('--profiles', 'take <a> and <b> as profiles of the definition, not as files').conflicts('profile'),
      new Option('--exit-code', 'fail if any value differs'),
      new Option('--reveal', 'show secrets'),
      formatFlag(['pretty', 'json']),
      ...configFlags(),
    ],
    reading: loadFlags,
    examples: ['diff --profiles staging production', 'diff app.yaml app.toml --exit-code'],
    action: async () => (await import('./commands/diff')).diff,
  },
  {
    name: 'run',
    operands: '[command...]',
    usage: '[file...] -- <command...>',
    summary: 'run a command with the config in its environment',
    details: "If the config is wrong, nothing is started. Signals are forwarded, and the exit status is the command's.",
    own: configFlags,
    reading: loadFlags,
    examples: ['run -- prisma migrate deploy', 'run --profile production -- node main.js'],
    action: async () => (await import('./commands/run')).run,
  },
  {
    name: 'convert',
    operands: '<in> <out>',
    summary: 'write a file in another dialect',
    details: 'The extensions name the dialects. Comments are kept, except in .json: write .jsonc for those.',
    own: () => [
      new Option('-t, --to <dialect>', 'write this dialect, whatever the extension'),
      new Option('--no-comments', 'drop the comments'),
      new Option('-f, --force', 'overwrite an existing file'),
      new Option('--resolve-env', 'allow values of environment variables in the output'),
      new Option('--config <module>', 'a definition that adds dialects of its own'),
    ],
    reading: loadFlags,
    examples: ['convert app.yaml app.toml', 'convert app.ura - --to toml'],
    action: async () => (await import('./commands/convert')).convert,
  },
  {
    name: 'fmt',
    operands: '<file...>',
    summary: 'format files in place',
    details: 'It takes folders too, and lists the files that change. YAML is not formatted.',
    own: () => [
      new Option('-c, --check', 'change nothing, and fail if a file would change'),
      new Option('--indent <n|tab|keep>', 'the indentation, in languages that allow a choice').argParser(toIndent),
    ],
    reading: textFlags,
    examples: ['fmt config --check', 'fmt app.ura', 'fmt - --dialect gura < app.ura'],
    action: async () => (await import('./commands/fmt')).fmt,
  },
  {
    name: 'set',
    operands: '<file> <path> [value]',
    summary: 'change, add or remove one value in place',
    details:
      "With a schema, the value gets the key's type. Without one, it is read as JSON or else as a string. The rest of the file stays as it is.",
    own: () => [
      new Option('--string', 'take the value as a string, even if it is JSON'),
      new Option('--json', 'take the value as JSON, whatever it replaces').conflicts('string'),
      new Option('--append', 'add the value to the array at the path'),
      new Option('--delete', 'remove the key').conflicts(['string', 'json', 'append']),
      ...definitionFlags(),
      profileFlag(),
    ],
    reading: () => [...textFlags(), ...resolveFlags()],
    examples: [
      'set app.yaml db.port 5433',
      `set app.yaml hosts '["a", "b"]'`,
      'set app.yaml hosts c --append',
      'set app.yaml pin 1234 --string',
      'set app.yaml pin 1234 --config polyconf.config.ts',
      'set app.yaml flags -- --verbose',
      'set app.yaml db.pool --delete',
    ],
    action: async () => (await import('./commands/set')).set,
  },
  {
    name: 'init',
    operands: '<file...>',
    summary: 'write a first polyconf.config.ts for your config files',
    details: 'The schema is inferred from the files, and no value is copied. Later files override the first.',
    own: () => [],
    reading: () => pick(textFlags(), '--dialect'),
    examples: ['init app.yaml local.yaml', 'init conf.d'],
    action: async () => (await import('./commands/init')).init,
  },
  {
    name: 'schema',
    summary: 'print your schema as a JSON Schema',
    details: 'Give it to an editor or another validator.',
    own: () => [
      new Option('--partial', 'require no key, for a file that overrides another'),
      new Option('--portable', "write draft 7 with standard keywords only, for taplo or Ajv's strict mode"),
      ...definitionFlags(),
    ],
    reading: () => [],
    examples: ['schema > app.schema.json', 'schema --partial --schema schema.ts'],
    action: async () => (await import('./commands/schema')).schema,
  },
  {
    name: 'template',
    summary: 'print an example config file, a .env.example or a table of keys',
    details: "Required keys are written, and the others commented out. No secret's default is shown.",
    own: () => [
      new Option('-t, --to <format>', 'a dialect such as yaml, or env, or markdown (required)').makeOptionMandatory(),
      ...definitionFlags(),
    ],
    reading: () => pick(envFlags(), '--env-prefix'),
    examples: ['template --to yaml > app.yaml', 'template --to env > .env.example', 'template --to markdown'],
    action: async () => (await import('./commands/template')).template,
  },
];
