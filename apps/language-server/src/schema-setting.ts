import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { type Connection, DidChangeConfigurationNotification, type InitializeParams } from 'vscode-languageserver/node';
import { pathOf } from './files';

/** picomatch throws at an empty glob and at a huge one. */
const GLOB = /^(?!!?\/?$).{1,4096}$/;

interface Rule {
  readonly schema: string;
  readonly matches: (file: string) => boolean;
}

/** The setting `polyconf.schemas`, which maps schemas to globs in each folder of the workspace. */
export class SchemaSetting {
  private readonly connection: Connection;
  private readonly onChange: () => void;
  private folders: string[] = [];
  private rules: Rule[] = [];
  private canAsk = false;
  /** For an editor that sends its settings, and cannot be asked for them. */
  private sent: unknown;

  constructor(connection: Connection, onChange: () => void) {
    this.connection = connection;
    this.onChange = onChange;
    connection.onDidChangeConfiguration(({ settings }) => {
      this.sent = settings?.polyconf?.schemas ?? undefined;
      void this.refresh();
    });
  }

  start({ capabilities: { workspace }, workspaceFolders, rootUri }: InitializeParams): void {
    const { connection } = this;
    this.folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    this.canAsk = workspace?.configuration ?? false;
    connection.onInitialized(() => {
      if (workspace?.didChangeConfiguration?.dynamicRegistration) {
        connection.client.register(DidChangeConfigurationNotification.type).catch(() => undefined);
      }
      if (workspace?.workspaceFolders) {
        connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
          const kept = this.folders.filter((folder) => !removed.some(({ uri }) => uri === folder));
          this.folders = [...kept, ...added.map(({ uri }) => uri)];
          void this.refresh();
        });
      }
      void this.refresh();
    });
  }

  get folderPaths(): string[] {
    return this.folders.flatMap((uri) => pathOf(uri) ?? []);
  }

  schemaFor(file: string | undefined): string | undefined {
    return file && this.rules.find(({ matches }) => matches(file))?.schema;
  }

  private async refresh(): Promise<void> {
    // An inner folder has the first say, and the last is for files outside them all.
    const scopes = [...this.folders.toSorted((left, right) => right.length - left.length), undefined];
    const items = scopes.map((scopeUri) => ({ scopeUri, section: 'polyconf.schemas' }));
    const answers = this.canAsk ? await this.connection.workspace.getConfiguration(items).catch(() => []) : [];
    const hadRules = this.rules.length > 0;
    this.rules = scopes.flatMap((uri, index) => rulesOf(answers[index] ?? this.sent, uri && pathOf(uri)));
    if (hadRules || this.rules.length > 0) this.onChange();
  }
}

/** Without a folder, only a schema's absolute path has a meaning. */
function rulesOf(setting: unknown, folder: string | undefined): Rule[] {
  return Object.entries(typeof setting === 'object' && setting ? setting : {}).flatMap(([schema, given]): Rule[] => {
    const globs = [given].flat().filter((glob) => typeof glob === 'string' && GLOB.test(glob));
    if (!folder && !isAbsolute(schema)) return [];
    const anywhere = (glob: string): string =>
      glob.includes('/') ? glob.replace(/^\//, '').replace(/\/$/, '/**') : `**/${glob}`;
    const ignore = globs.filter((glob) => glob.startsWith('!')).map((glob) => anywhere(glob.slice(1)));
    const isMatch = picomatch(globs.filter((glob) => !glob.startsWith('!')).map(anywhere), { dot: true, ignore });
    const matches = (file: string): boolean => {
      const inside = relative(folder ?? dirname(file), file);
      if (inside.startsWith(`..${sep}`) || isAbsolute(inside)) return false;
      return isMatch((folder ? inside : file).replaceAll(sep, '/').replace(/^\//, ''));
    };
    return [{ schema: /^https?:/.test(schema) ? schema : resolve(folder ?? '', schema), matches }];
  });
}
