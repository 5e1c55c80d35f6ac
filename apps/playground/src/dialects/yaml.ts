import { dialect } from '@polyconf/yaml';

dispatchEvent(new CustomEvent('dialect', { detail: dialect }));
