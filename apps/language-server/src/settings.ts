import { dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import type { AnalysisOptions } from '@polyconf/language-service';
import picomatch from 'picomatch';
import { type Connection, DidChangeConfigurationNotification, type InitializeParams } from 'vscode-languageserver/node';
import { pathOf } from './files';

/** The globs that picomatch accepts. It throws on an empty or very long one. */
const GLOB = /^(?!!?\/?$).{1,4096}$/;

/** Each setting maps a path to the globs of the files that it applies to. */
const SETTING_NAMES = ['schemas', 'importBases'] as const;
type SettingName = (typeof SETTING_NAMES)[number];

/** The settings that apply to one file. */
export type FileSettings = Pick<AnalysisOptions, 'schema' | 'importBase' | 'cwd'>;

interface Rule {
  readonly name: SettingName;
  readonly path: string;
  readonly matches: (file: string) => boolean;
}

/** The settings under `polyconf`, in each folder of the workspace. */
export class Settings {
  private readonly connection: Connection;
  private readonly onChange: () => void;
  private folders: string[] = [];
  private rules: Rule[] = [];
  private canPull = false;
  /** The settings from a client that pushes them, and does not support `workspace/configuration`. */
  private pushed: Partial<Record<SettingName, unknown>> | undefined;

  constructor(connection: Connection, onChange: () => void) {
    this.connection = connection;
    this.onChange = onChange;
    connection.onDidChangeConfiguration(({ settings }) => {
      this.pushed = settings?.polyconf ?? undefined;
      void this.refresh();
    });
  }

  start({ capabilities: { workspace }, workspaceFolders, rootUri }: InitializeParams): void {
    const { connection } = this;
    this.folders = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    this.canPull = workspace?.configuration ?? false;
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

  of(file: string | undefined): FileSettings {
    if (!file) return {};
    const pathFor = (name: SettingName): string | undefined =>
      this.rules.find((rule) => rule.name === name && rule.matches(file))?.path;
    const [innermost = dirname(file)] = this.folderPaths
      .filter((folder) => isInside(file, folder))
      .sort((left, right) => right.length - left.length);
    return { schema: pathFor('schemas'), importBase: pathFor('importBases'), cwd: innermost };
  }

  private async refresh(): Promise<void> {
    // The innermost folder wins. The last scope, `undefined`, is for files outside every folder.
    const scopes = [...this.folders.toSorted((left, right) => right.length - left.length), undefined];
    const asked = scopes.flatMap((uri) => SETTING_NAMES.map((name) => ({ uri, name })));
    const items = asked.map(({ uri, name }) => ({ scopeUri: uri, section: `polyconf.${name}` }));
    const answers = this.canPull ? await this.connection.workspace.getConfiguration(items).catch(() => []) : [];
    const hadRules = this.rules.length > 0;
    this.rules = asked.flatMap(({ uri, name }, index) =>
      rulesOf(name, answers[index] ?? this.pushed?.[name], uri && pathOf(uri)),
    );
    if (hadRules || this.rules.length > 0) this.onChange();
  }
}

/** Without a `folder` to resolve against, relative paths are ignored. */
function rulesOf(name: SettingName, setting: unknown, folder: string | undefined): Rule[] {
  return Object.entries(typeof setting === 'object' && setting ? setting : {}).flatMap(([path, given]): Rule[] => {
    const globs = [given].flat().filter((glob) => typeof glob === 'string' && GLOB.test(glob));
    if (!folder && !isAbsolute(path)) return [];
    const anywhere = (glob: string): string =>
      glob.includes('/') ? glob.replace(/^\//, '').replace(/\/$/, '/**') : `**/${glob}`;
    const ignore = globs.filter((glob) => glob.startsWith('!')).map((glob) => anywhere(glob.slice(1)));
    const isMatch = picomatch(globs.filter((glob) => !glob.startsWith('!')).map(anywhere), { dot: true, ignore });
    const matches = (file: string): boolean => {
      if (folder && !isInside(file, folder)) return false;
      return isMatch((folder ? relative(folder, file) : file).replaceAll(sep, '/').replace(/^\//, ''));
    };
    return [{ name, path: /^https?:/.test(path) ? path : resolve(folder ?? '', path), matches }];
  });
}

function isInside(file: string, folder: string): boolean {
  const inside = relative(folder, file);
  return !inside.startsWith(`..${sep}`) && !isAbsolute(inside);
}
