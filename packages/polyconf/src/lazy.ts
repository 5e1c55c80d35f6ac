// The packages that most loads do not need. Bundlers get this file, and Node gets lazy.node.ts, which requires each
// package on first use. `imports` in package.json chooses between the two.

import { dialect as barkml, dialect010 as barkml010 } from '@polyconf/barkml';
import { editSupport010 as barkml010Support, editSupport as barkmlSupport } from '@polyconf/barkml/edit';
import { dialect as cleo } from '@polyconf/cleo';
import { editSupport as cleoSupport } from '@polyconf/cleo/edit';
import type { WritableDialect } from '@polyconf/core/internal';
import type { EditSupport } from '@polyconf/edit';
import {
  describeLosses,
  describePortability,
  EditableDocument,
  editPlain,
  formatDocument,
  LinkRecorder,
  renameInDocument,
  writeConfig,
} from '@polyconf/edit';
import { dialect as gura } from '@polyconf/gura';
import { editSupport as guraSupport } from '@polyconf/gura/edit';
import { dialect as json } from '@polyconf/json';
import { editSupport as jsonSupport } from '@polyconf/json/edit';
import { dialect as scf } from '@polyconf/scf';
import { editSupport as scfSupport } from '@polyconf/scf/edit';
import { dialect as toml } from '@polyconf/toml';
import { editSupport as tomlSupport } from '@polyconf/toml/edit';
import { dialect as vibe } from '@polyconf/vibe';
import { editSupport as vibeSupport } from '@polyconf/vibe/edit';
import { dialect as yaml } from '@polyconf/yaml';
import { editSupport as yamlSupport } from '@polyconf/yaml/edit';
import { dialect as yumly } from '@polyconf/yumly';
import { editSupport as yumlySupport } from '@polyconf/yumly/edit';

export type Language = 'barkml' | 'barkml-0.10' | 'yumly' | 'gura' | 'cleo' | 'scf' | 'vibe' | 'json' | 'yaml' | 'toml';

export const dialects: Record<Language, () => WritableDialect> = {
  barkml: () => barkml,
  'barkml-0.10': () => barkml010,
  yumly: () => yumly,
  gura: () => gura,
  cleo: () => cleo,
  scf: () => scf,
  vibe: () => vibe,
  json: () => json,
  yaml: () => yaml,
  toml: () => toml,
};

export const editSupports: Record<Language, () => EditSupport> = {
  barkml: () => barkmlSupport,
  'barkml-0.10': () => barkml010Support,
  yumly: () => yumlySupport,
  gura: () => guraSupport,
  cleo: () => cleoSupport,
  scf: () => scfSupport,
  vibe: () => vibeSupport,
  json: () => jsonSupport,
  yaml: () => yamlSupport,
  toml: () => tomlSupport,
};

const edit = { EditableDocument, editPlain, formatDocument, renameInDocument };

export const editPackage = (): typeof edit => edit;

// Only the apps convert. Keeping this apart lets a service's bundle leave it out.
const conversion = { describeLosses, describePortability, LinkRecorder, writeConfig };

export const conversionPackage = (): typeof conversion => conversion;
