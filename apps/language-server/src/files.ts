import { realpathSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { type Decoded, decode, type Host, nodeHost, type Task, Unreadable } from 'polyconf/internal';
import { TextDocument } from 'vscode-languageserver-textdocument';

/** Finds the open document that has a canonical path. */
export type OpenAt = (path: string) => TextDocument | undefined;

/** The files that one document imports: as the editor has them, or else as the disk does. */
export class Files {
  /** Every path whose change could alter the outcome, both as it is named and after symbolic links. */
  readonly consulted = new Set<string>();
  /** What was read, by the path that it was read under. */
  readonly texts = new Map<string, TextDocument>();
  readonly host: Host;
  private readonly openAt: OpenAt;

  constructor(openAt: OpenAt) {
    this.openAt = openAt;
    this.host = {
      ...nodeHost,
      realPath: (path) => this.realPath(path),
      readText: (path, maxBytes) => this.readText(path, maxBytes),
    };
  }

  consult(path: string): void {
    this.consulted.add(path).add(canonical(path));
  }

  private *realPath(path: string): Task<string> {
    const real = canonical(path);
    return this.openAt(real) ? real : yield* nodeHost.realPath(path);
  }

  private *readText(path: string, maxBytes: number): Task<Decoded> {
    const open = this.openAt(canonical(path));
    const decoded = open ? decodedText(open.getText()) : yield* readDisk(path, maxBytes);
    this.texts.set(path, open ?? TextDocument.create(pathToFileURL(path).href, '', 0, decoded.text));
    return decoded;
  }
}

function* readDisk(path: string, maxBytes: number): Task<Decoded> {
  const stats = statsOf(path);
  // A pipe or a device may never answer, and /dev/stdin is the editor's own connection.
  if (stats && !stats.isFile() && !stats.isDirectory()) throw new Unreadable('io', 'it is not a regular file');
  // The kernel's files pass for regular ones without a size, and some of them wait too.
  if (stats?.isFile() && stats.size === 0) return decodedText('');
  return yield* nodeHost.readText(path, maxBytes, undefined);
}

function decodedText(text: string): Decoded {
  return { ...decode(new Uint8Array(), undefined), text };
}

/** Reading the file will say what is wrong with it. */
function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** One name for a file however it is reached, even before it is first saved. */
export function canonical(path: string): string {
  const folder = (): string => realPathOf(dirname(path)) ?? dirname(path);
  return realPathOf(path) ?? join(folder(), basename(path));
}

function realPathOf(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
  }
}

/** An untitled document has no path, and nor has one from version control. */
export function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}
