import * as barkml from '@polyconf/barkml';
import * as cleo from '@polyconf/cleo';
import * as gura from '@polyconf/gura';
import * as json from '@polyconf/json';
import * as scf from '@polyconf/scf';
import * as ourToml from '@polyconf/toml';
import * as vibe from '@polyconf/vibe';
import * as ourYaml from '@polyconf/yaml';
import * as yumly from '@polyconf/yumly';
import * as officialGura from 'gura';
import * as yaml from 'js-yaml';
import * as toml from 'smol-toml';

export const DIALECTS = { barkml, yumly, gura, cleo, scf, vibe, json };

export const PEERS = {
  'JSON.parse': { parse: JSON.parse, stringify: (value) => JSON.stringify(value, null, 2) },
  'smol-toml': toml,
  'js-yaml': { parse: yaml.load, stringify: yaml.dump },
};

/** The readers of the formats that others read too. */
export const RIVALS = {
  ...PEERS,
  '@polyconf/yaml': ourYaml,
  '@polyconf/toml': ourToml,
  '@polyconf/gura': gura,
  gura: officialGura,
};

export function mapValues(object, map) {
  return Object.fromEntries(Object.entries(object).map(([name, value]) => [name, map(value, name)]));
}
