export { ConfigError } from '@polyconf/core';
export { type LoadOptions, loadConfig, loadConfigSync } from './load';
export { parseConfig, stringifyConfig } from './text';
