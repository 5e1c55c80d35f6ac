import type { Grammar } from '@polyconf/core';
import type { Layer } from '@polyconf/core/internal';
import type { DialectOptions } from '../dialects';
import { interpolate } from '../env/interpolate';
import type { Layers } from '../merge/layers';

/** The layer settings for the next file or text to be read. */
export function nextLayer(
  layers: Layers,
  grammar: Grammar,
  name: string | undefined,
  { dialect }: DialectOptions,
): Layer {
  const isGuess = dialect === undefined && name?.toLowerCase().endsWith('.conf');
  return {
    index: layers.nextIndex(),
    earlier: () => layers.earlier(),
    syntaxHint: isGuess
      ? 'a .conf file is read as SCF: if it is not, name its language with the dialect option'
      : undefined,
    expand: layers.options.interpolate && !grammar.hasEnvSyntax ? interpolate : undefined,
  };
}
