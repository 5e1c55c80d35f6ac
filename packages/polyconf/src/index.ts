export { ConfigError } from '@polyconf/core';
export type { Config } from './config/config';
export type { Origin } from './config/origin';
export type {
  ConfigPath,
  Dialect,
  ErrorCode,
  Issue,
  Keywords,
  Limits,
  PlainObject,
  PlainValue,
  Schema,
  Value,
  Warning,
  WarningCode,
} from './core-types';
export { type DialectDefinition, defineDialect } from './define-dialect';
export { type ConfigDefinition, defineConfig, type InferConfig } from './definition';
export { type EditOptions, editConfig, type FormatOptions, formatConfig } from './edit/edit-config';
export { loadConfig, loadConfigSync, openConfig, openConfigSync } from './load';
export { loadConfigOrExit } from './load-or-exit';
export type { ConfigSource, LoadOptions } from './options';
export { parseConfig, stringifyConfig } from './parse';
export type { Provider, ProviderContext, ProviderOptions, ProviderResult } from './provider';
export { type FindOptions, findConfig } from './sources/find';
export type { WatchOptions } from './watch/options';
export { type ConfigWatcher, watchConfig } from './watch/watch';
