import { lines } from '#test/errors';
import { folderWith } from '#test/folder';

/** What every sample says. */
export const VALUE = { name: 'Zoë 日本語 🙂', db: { port: 5432, hosts: ['a', 'b'] }, debug: true };

export interface Sample {
  readonly dialect: string;
  readonly extension: string;
  /** It starts with a comment, has a blank line, and gives the port on line 5. */
  readonly text: string;
}

function sample(dialect: string, extension: string, ...text: string[]): Sample {
  return { dialect, extension, text: lines(...text, '') };
}

const NOTE = 'café, привет';
const NAME = `"${VALUE.name}"`;

// biome-ignore format: a file a row
export const SAMPLES: readonly Sample[] = [
  sample('barkml', 'bml', `# ${NOTE}`, `name = ${NAME}`, '', 'db {', '    port = 5432', '    hosts = ["a", "b"]', '}', 'debug = true'),
  sample('yumly', 'yumly', `;> ${NOTE} <;`, `name = ${NAME}`, '', '(db) {', '    port = 5432,', '    hosts = ["a", "b"]', '}', 'debug = true'),
  sample('gura', 'ura', `# ${NOTE}`, `name: ${NAME}`, '', 'db:', '    port: 5432', '    hosts: ["a", "b"]', 'debug: true'),
  sample('cleo', 'cleo', `# ${NOTE}`, `name ${NAME}`, '', 'db', '    port 5432', '    hosts', '        * "a"', '        * "b"', 'debug true'),
  sample('scf', 'scf', `-- ${NOTE}`, `name ${NAME}`, '', 'db {', '    port 5432', '    hosts { "a" "b" }', '}', 'debug true'),
  sample('vibe', 'vibe', `# ${NOTE}`, `name ${NAME}`, '', 'db {', '    port 5432', '    hosts ["a" "b"]', '}', 'debug true'),
  sample('json', 'json', `{ // ${NOTE}`, `"name": ${NAME},`, '', '"db": {', '    "port": 5432,', '    "hosts": ["a", "b"]', '},', '"debug": true }'),
];

export interface Importer {
  readonly dialect: string;
  readonly extension: string;
  /** The statement that imports a path. */
  readonly statement: (path: string) => string;
}

const include = (path: string): string => `include { '${path.replaceAll('\\', '/')}' }\n`;

export const IMPORTERS: readonly Importer[] = [
  { dialect: 'gura', extension: 'ura', statement: (path) => `import "${path}"\n` },
  { dialect: 'yumly', extension: 'yumly', statement: include },
];

/** A file to test, and how a load comes to read it. */
export interface Route {
  readonly title: string;
  readonly extension: string;
  readonly text: string;
  /** The main file that leads to it, if it is not the main file itself. */
  readonly main?: { readonly name: string; readonly text: (path: string) => string };
}

const DOTENV_USES = 'name = $["NAME"]\n(db) { port = $["PORT"; int], hosts = ["a", "b"] }\ndebug = $["DEBUG"; bool]\n';

export const DOTENV: Route = {
  title: '.env',
  extension: 'env',
  text: lines(`# ${NOTE}`, `NAME=${NAME}`, '', 'export OTHER=1', 'PORT=5432', 'DEBUG=true', ''),
  main: { name: 'main.yumly', text: (path) => include(path) + DOTENV_USES },
};

export const ROUTES: readonly Route[] = [
  ...SAMPLES.map(({ dialect, extension, text }) => ({ title: dialect, extension, text })),
  ...IMPORTERS.map(({ dialect, extension, statement }) => ({
    title: `imported ${dialect}`,
    extension,
    text: (SAMPLES.find((each) => each.dialect === dialect) as Sample).text,
    main: { name: `main.${extension}`, text: statement },
  })),
  DOTENV,
];

/** Writes `content` as the route's file. Gives that file's path, and the path to load. */
export function lay(
  { extension, main }: Route,
  content: string | Uint8Array,
  name = `app.${extension}`,
): { file: string; entry: string } {
  const at = folderWith({ [name]: content, ...(main && { [main.name]: main.text(name) }) });
  return { file: at(name), entry: at(main?.name ?? name) };
}

export const utf16le = (text: string): Buffer => Buffer.from(text, 'utf16le');
export const utf16be = (text: string): Buffer => utf16le(text).swap16();
