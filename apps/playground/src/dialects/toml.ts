import { dialect } from '@polyconf/toml';

dispatchEvent(new CustomEvent('dialect', { detail: dialect }));
