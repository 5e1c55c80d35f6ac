// The sources that are a text: the argument of `parseConfig`, an editor's unsaved document, and `{ text }`.
import type { Task } from '@polyconf/core';
import { readTextLayer } from '@polyconf/core/internal';
import { OPT_IN_DIALECTS } from '../built-in-dialects';
import { chosenDialect, dialectByExtension, dialectOfFile } from '../dialects';
import type { Layers } from '../merge/layers';
import type { TextSource } from '../options';
import { nextLayer } from './document';

/** The text given to `parseConfig` or by an editor. With a `path`, it is the unsaved content of that file. */
export class TextLayer {
  readonly text: string;
  readonly path: string | undefined;

  constructor(text: string, path?: string) {
    this.text = text;
    this.path = path;
  }
}

export function* addTextLayer(layers: Layers, { text, path }: TextLayer): Task<void> {
  const { load, options } = layers;
  const file = path && load.absolute(path);
  const { grammar } = file ? dialectOfFile(file, options) : chosenDialect(options);
  const layer = nextLayer(layers, grammar, file, options);
  const source = load.sourceOf(text, { file, name: file && load.host.displayName(file), layer: layer.index });
  layers.add(yield* readTextLayer(load, grammar, source, layer));
}

/** Adds a `{ text }` source. It may read files and variables only if the options allow that. */
export function* addText(layers: Layers, { text, name, dialect }: TextSource): Task<void> {
  const { load, options } = layers;
  if (typeof text !== 'string') throw new TypeError('the text of a source is a string');
  const choice = { dialect: dialect ?? options.dialect, dialects: options.dialects };
  const readable = [...(options.dialects ?? []), ...OPT_IN_DIALECTS];
  const { grammar } =
    (!choice.dialect && dialectByExtension(name ?? '', { dialects: readable })) || chosenDialect(choice);
  const layer = { ...nextLayer(layers, grammar, name, choice), isUntrusted: true };
  layers.add(yield* readTextLayer(load, grammar, load.sourceOf(text, { name, layer: layer.index }), layer));
}
