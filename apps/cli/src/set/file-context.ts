// Finds the config that an edited file belongs to. Nothing here runs the schema or reads the environment.
import type { Source } from '@polyconf/core';
import { detailsOf, type Host, introspectSchema, layerOf, runAsync } from '@polyconf/core/internal';
import type { FileText } from '@polyconf/edit';
import type { ConfigDefinition } from 'polyconf';
import {
  checkConfig,
  detectorFor,
  hostWithText,
  isSameFile,
  type LoadedConfig,
  type PathSource,
  tryLoadWithoutEnv,
} from 'polyconf/internal';

export interface FileContext {
  readonly path: string;
  readonly host: Host;
  /** The definition with the file as its only source. */
  readonly alone: ConfigDefinition;
  /** The definition, under the profile that makes it read the file. If it never reads the file, this is `alone`. */
  readonly whole: ConfigDefinition;
}

export async function fileContextOf(
  source: PathSource & { readonly path: string },
  definition: ConfigDefinition,
  host: Host,
): Promise<FileContext> {
  const { path } = source;
  const alone = { ...definition, sources: source, profile: undefined, overrides: undefined };
  for (const whole of [definition, ...profilesIn(path).map((profile) => ({ ...definition, profile }))]) {
    const { texts } = await checkConfig(withoutSchema(whole), { host, withoutEnv: true });
    for (const file of texts.keys()) {
      if (await runAsync(isSameFile(host, file, path))) return { path, host, alone, whole };
    }
  }
  return { path, host, alone, whole: alone };
}

/**
 * Adds the positions of the secrets to a text of the file, so that code frames hide them. Key names alone would miss
 * `v` in `v = "…"` followed by `password = v`.
 */
export async function withSecretSpans(text: string, { path, host, alone, whole }: FileContext): Promise<FileText> {
  const edited = hostWithText(path, text, host);
  const loaded = (await loadUnvalidated(whole, edited)) ?? (await loadUnvalidated(alone, edited));
  if (!loaded) return { text, path };
  detectorFor({ ...loaded, schemaNode: whole.schema && introspectSchema(whole.schema) }).hideInFrames();
  const sources = await sourcesOfFile(path, loaded, host);
  return { text, path, secretSpans: sources.flatMap((source) => detailsOf(source).secretSpans ?? []) };
}

export async function isLaterLayer({ path, host, whole }: FileContext): Promise<boolean> {
  const loaded = await loadUnvalidated(whole, host);
  return !!loaded && (await sourcesOfFile(path, loaded, host)).some((source) => layerOf(source) > 0);
}

/** Merges the layers of a config without its schema, which may reject them, and without the environment. */
export function loadUnvalidated(definition: ConfigDefinition, host: Host): Promise<LoadedConfig | undefined> {
  return tryLoadWithoutEnv(withoutSchema(definition), host);
}

function withoutSchema(definition: ConfigDefinition): ConfigDefinition {
  return { ...definition, schema: undefined, onWarning: 'ignore' };
}

/**
 * The profiles that a file may belong to. For `app.eu.west.ura` they are `eu.west` and `west`, and also `app.eu.west`,
 * which a source such as `config/{profile}.ura` would read.
 */
function profilesIn(path: string): string[] {
  const words = `${path.split(/[\\/]/).at(-1)}`.split('.').slice(0, -1);
  const [whole = '', ...endings] = words.map((_, index) => words.slice(index).join('.'));
  return [...endings, whole].filter(Boolean);
}

/** A file has one `Source` for each time that the load read it, as a layer or as an import. */
async function sourcesOfFile(path: string, { trees, links }: LoadedConfig, host: Host): Promise<Source[]> {
  const spans = [...trees, ...links.flatMap(({ target }) => target ?? [])];
  const found: Source[] = [];
  for (const source of new Set(spans.map((span) => span.source))) {
    if (source.file && (await runAsync(isSameFile(host, source.file, path)))) found.push(source);
  }
  return found;
}
