// The config that a file is a part of, and what only the whole of that can tell of the file.

import type { Source } from '@polyconf/core';
import { detailsOf, type Host, introspectSchema, layerOf, runAsync } from '@polyconf/core/internal';
import type { FileText } from '@polyconf/edit';
import type { ConfigDefinition } from 'polyconf';
import type { LoadedConfig, PathSource } from 'polyconf/internal';
import { checkConfig, detectorFor, hostWithText, isSameFile, tryLoadWithoutEnv } from 'polyconf/internal';

export interface FileContext {
  readonly path: string;
  readonly host: Host;
  /** The definition with the file as its only source. */
  readonly alone: ConfigDefinition;
  /** The definition as it reads the file. If it does not, this is `alone`. */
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
    const { texts } = await checkConfig(whole, { host, withoutEnv: true });
    for (const file of texts.keys())
      if (await runAsync(isSameFile(host, file, path))) return { path, host, alone, whole };
  }
  return { path, host, alone, whole: alone };
}

/** Gives a text of the file with the places of its secrets, since a secret may be a copy of what no key marks. */
export async function withSecrets(text: string, { path, host, alone, whole }: FileContext): Promise<FileText> {
  const edited = hostWithText(path, text, host);
  const loaded = (await asWritten(whole, edited)) ?? (await asWritten(alone, edited));
  if (!loaded || !whole.schema) return { text, path };
  detectorFor({ ...loaded, schemaNode: introspectSchema(whole.schema) }).hideInFrames();
  const sources = await readingsOf(path, loaded, host);
  return { text, path, secretSpans: sources.flatMap((source) => detailsOf(source).secretSpans ?? []) };
}

export async function isLaterLayer({ path, host, whole }: FileContext): Promise<boolean> {
  const loaded = await asWritten(whole, host);
  return !!loaded && (await readingsOf(path, loaded, host)).some((source) => layerOf(source) > 0);
}

/** The layers of a config without the schema, which may refuse them, and without the environment. */
export function asWritten(definition: ConfigDefinition, host: Host): Promise<LoadedConfig | undefined> {
  return tryLoadWithoutEnv({ ...definition, schema: undefined }, host);
}

/** What `NAME` may be in `app.NAME.EXT`. It and `app` may both hold dots. */
function profilesIn(path: string): string[] {
  const words = `${path.split(/[\\/]/).at(-1)}`.split('.').slice(1, -1);
  return words.map((_, index) => words.slice(index).join('.')).filter(Boolean);
}

/** A file has a source for each time that it is a layer or an import. */
async function readingsOf(path: string, { trees, links }: LoadedConfig, host: Host): Promise<Source[]> {
  const spans = [...trees, ...links.flatMap(({ target }) => target ?? [])];
  const found: Source[] = [];
  for (const source of new Set(spans.map((span) => span.source))) {
    if (source.file && (await runAsync(isSameFile(host, source.file, path)))) found.push(source);
  }
  return found;
}
