// Kubernetes updates a mounted ConfigMap or Secret by writing a new generation of its files into a folder such as
// `..2025_01_31_12_00_00.1`, and then pointing the link `..data` at it. A load must not read from two generations.
import { ConfigError, type Task } from '@polyconf/core';
import { type Decoded, type Host, ReadFailure } from '@polyconf/core/internal';

const IN_GENERATION = /^(.*)([\\/]\.\.[^\\/]+)([\\/].+)$/;
const MAX_ATTEMPTS = 100;

/** Runs `read` on a host that keeps to one generation of each volume, and runs it again if that one was replaced. */
export function* readOneGeneration<Result>(host: Host, read: (host: Host) => Task<Result>): Task<Result> {
  for (let attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
    const volumes = new PinnedVolumes(host);
    try {
      const result = yield* read(volumes.asHost());
      if (yield* volumes.areCurrent()) return result;
    } catch (error) {
      // The old generation is deleted after an update, so its files may have gone missing.
      if (!(error instanceof ConfigError) || (yield* volumes.areCurrent())) throw error;
    }
  }
  throw new ConfigError({ code: 'io', reason: `a mounted volume was updated during each of ${MAX_ATTEMPTS} reads` });
}

class PinnedVolumes {
  private readonly host: Host;
  /** For each volume, the folder of the generation that was read first. */
  private readonly generations = new Map<string, string>();

  constructor(host: Host) {
    this.host = host;
  }

  asHost(): Host {
    return {
      ...this.host,
      list: (folder) => this.list(folder),
      readText: (...request) => this.readText(...request),
    };
  }

  *areCurrent(): Task<boolean> {
    for (const [volume, generation] of this.generations) {
      if ((yield* this.realPath(`${volume}/..data`)) !== generation) return false;
    }
    return true;
  }

  private *readText(...[path, maxBytes, encoding]: Parameters<Host['readText']>): Task<Decoded> {
    return yield* this.host.readText(path, maxBytes, encoding, yield* this.pin(path));
  }

  /** Kubernetes removes the link to a deleted file only after it has moved `..data`, so a dangling link is skipped. */
  private *list(folder: string): Task<string[]> {
    const { host } = this;
    const names = yield* host.list(folder);
    if (!names.includes('..data') || !(yield* this.generationOf(yield* host.realPath(folder)))) return names;
    const existing: string[] = [];
    for (const name of names) if (yield* this.realPath(host.resolve(folder, name))) existing.push(name);
    return existing;
  }

  /** Where a file lies in the pinned generation, if it belongs to a volume. */
  private *pin(path: string): Task<string | undefined> {
    const [, volume, generation, file] = IN_GENERATION.exec((yield* this.realPath(path)) ?? '') ?? [];
    // A path that names a generation itself means that one.
    if (volume === undefined || path.endsWith(`${generation}${file}`)) return undefined;
    const pinned = yield* this.generationOf(volume);
    return pinned && `${pinned}${file}`;
  }

  private *generationOf(volume: string): Task<string | undefined> {
    const generation = this.generations.get(volume) ?? (yield* this.realPath(`${volume}/..data`));
    if (generation) this.generations.set(volume, generation);
    return generation;
  }

  private *realPath(path: string): Task<string | undefined> {
    try {
      return yield* this.host.realPath(path);
    } catch (error) {
      if (error instanceof ReadFailure) return undefined;
      throw error;
    }
  }
}
