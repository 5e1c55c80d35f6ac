import { ConfigError, type Task } from '@polyconf/core';
import { type Decoded, decode, type Host, ReadFailure, resolveLimits, runSync } from '@polyconf/core/internal';
import { type JsonSchema, readJsonSchema } from './json-schema/schema';

/** The editor's view of the file system, including its unsaved documents. */
export interface Disk {
  readonly host: Host;
  /** Returns one path for a file however it is reached, even if it has not been saved yet. */
  canonical(path: string): string;
  /** Returns the text of the open document at a canonical path. */
  unsaved(path: string): string | undefined;
  stat(path: string): { size: number; isFile(): boolean; isDirectory(): boolean } | undefined;
  /** Lists a folder. The list is empty if the folder cannot be read. */
  list(folder: string): { name: string; isFolder: boolean }[];
}

interface Compiled {
  readonly schema: JsonSchema;
  readonly texts: ReadonlyMap<string, string>;
}

/** Caches compiled schemas, so that a schema is compiled again only when one of its files changes. */
const compiled = new WeakMap<Disk, Map<string, Compiled>>();

/** Reads the files that one document needs. An open document's unsaved text is preferred to the file on disk. */
export class Files {
  /** The paths to watch for changes, both as written and with symbolic links resolved. */
  readonly watchedPaths = new Set<string>();
  /** The texts that were read, by path. */
  readonly texts = new Map<string, string>();
  readonly host: Host;
  private readonly disk: Disk;

  constructor(disk: Disk) {
    this.disk = disk;
    this.host = {
      ...disk.host,
      realPath: (path) => this.realPath(path),
      readText: (path, maxBytes) => this.readInto(this.texts, path, maxBytes),
    };
  }

  consult(path: string): void {
    this.watchedPaths.add(path).add(this.disk.canonical(path));
  }

  list(folder: string): ReturnType<Disk['list']> {
    return this.disk.list(folder);
  }

  /** Returns the JSON Schema in a file, or the error that makes it unusable. */
  schemaAt(path: string): JsonSchema | ConfigError {
    const known = compiled.get(this.disk) ?? new Map<string, Compiled>();
    compiled.set(this.disk, known);
    const last = known.get(path);
    if (last && [...last.texts].every(([file, text]) => this.isUnchanged(file, text))) return last.schema;
    const texts = new Map<string, string>();
    const readText: Host['readText'] = (file, maxBytes) => this.readInto(texts, file, maxBytes);
    try {
      const schema = readJsonSchema(path, { ...this.host, readText });
      known.set(path, { schema, texts });
      return schema;
    } catch (error) {
      if (error instanceof ConfigError) return error;
      throw error;
    }
  }

  private isUnchanged(path: string, text: string): boolean {
    try {
      return runSync(this.readInto(new Map(), path, resolveLimits(undefined).maxBytes)).text === text;
    } catch {
      return false;
    }
  }

  private *realPath(path: string): Task<string> {
    const real = this.disk.canonical(path);
    return this.disk.unsaved(real) === undefined ? yield* this.disk.host.realPath(path) : real;
  }

  private *readInto(texts: Map<string, string>, path: string, maxBytes: number): Task<Decoded> {
    this.consult(path);
    const unsaved = this.disk.unsaved(this.disk.canonical(path));
    const decoded = unsaved === undefined ? yield* this.readDisk(path, maxBytes) : decodedText(unsaved);
    texts.set(path, decoded.text);
    return decoded;
  }

  private *readDisk(path: string, maxBytes: number): Task<Decoded> {
    const stats = this.disk.stat(path);
    // Reading a pipe or a device may block forever, and /dev/stdin is the connection to the editor.
    if (stats && !stats.isFile() && !stats.isDirectory()) throw new ReadFailure('io', 'it is not a regular file');
    // Files such as those in /proc look like empty regular files, and some of them block too.
    if (stats?.isFile() && stats.size === 0) return decodedText('');
    return yield* this.disk.host.readText(path, maxBytes, undefined);
  }
}

function decodedText(text: string): Decoded {
  return { ...decode(new Uint8Array(), undefined), text };
}
