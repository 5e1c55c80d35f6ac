import { ConfigError, type Task } from '@polyconf/core';
import { type Decoded, decode, type Host, ReadFailure, resolveLimits, runSync } from '@polyconf/core/internal';
import { type JsonSchema, readJsonSchema } from './json-schema/schema';

/** What an editor knows of files, besides what a load can find out. */
export interface Disk {
  readonly host: Host;
  /** One name for a file however it is reached, even before it is first saved. */
  canonical(path: string): string;
  /** The text of the open document that has a canonical path. */
  unsaved(path: string): string | undefined;
  stat(path: string): { size: number; isFile(): boolean; isDirectory(): boolean } | undefined;
  /** What a folder holds, or nothing if that cannot be told. */
  list(folder: string): { name: string; isFolder: boolean }[];
}

interface Compiled {
  readonly schema: JsonSchema;
  readonly texts: ReadonlyMap<string, string>;
}

/** A schema is compiled again only when one of its files has changed, and not at each key that is typed. */
const compiled = new WeakMap<Disk, Map<string, Compiled>>();

/** The files that one document needs: as the editor has them, or else as the disk does. */
export class Files {
  /** Every path whose change could alter the outcome, both as it is named and after symbolic links. */
  readonly consulted = new Set<string>();
  /** What was read, by the path that it was read under. */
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
    this.consulted.add(path).add(this.disk.canonical(path));
  }

  list(folder: string): ReturnType<Disk['list']> {
    return this.disk.list(folder);
  }

  /** The JSON Schema in a file, or why it cannot be used. */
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
    // A pipe or a device may never answer, and /dev/stdin is the editor's own connection.
    if (stats && !stats.isFile() && !stats.isDirectory()) throw new ReadFailure('io', 'it is not a regular file');
    // The kernel's files pass for regular ones without a size, and some of them wait too.
    if (stats?.isFile() && stats.size === 0) return decodedText('');
    return yield* this.disk.host.readText(path, maxBytes, undefined);
  }
}

function decodedText(text: string): Decoded {
  return { ...decode(new Uint8Array(), undefined), text };
}
