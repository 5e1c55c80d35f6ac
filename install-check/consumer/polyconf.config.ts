import { defineConfig } from 'polyconf';
import { dialect as yaml } from 'polyconf/yaml';

export default defineConfig({ sources: ['config/base.ura', 'config/host.yaml'], dialects: [yaml] });
