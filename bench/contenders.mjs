import * as barkml from '@polyconf/barkml';
import * as cleo from '@polyconf/cleo';
import * as gura from '@polyconf/gura';
import * as json from '@polyconf/json';
import * as scf from '@polyconf/scf';
import * as ourToml from '@polyconf/toml';
import * as vibe from '@polyconf/vibe';
import * as ourYaml from '@polyconf/yaml';
import * as yumly from '@polyconf/yumly';
import * as yaml from 'js-yaml';
import * as toml from 'smol-toml';

export const DIALECTS = { barkml, yumly, gura, cleo, scf, vibe, json };

/** The dialects that stand on an outside library, each with the peer that reads the same format. */
export const OPT_IN = { yaml: { ours: ourYaml, peer: 'js-yaml' }, toml: { ours: ourToml, peer: 'smol-toml' } };

export const PEERS = {
  'JSON.parse': { parse: JSON.parse, stringify: (value) => JSON.stringify(value, null, 2) },
  'smol-toml': toml,
  'js-yaml': { parse: yaml.load, stringify: yaml.dump },
};

export function mapValues(object, map) {
  return Object.fromEntries(Object.entries(object).map(([name, value]) => [name, map(value, name)]));
}
