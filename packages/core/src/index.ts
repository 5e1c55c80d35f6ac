export type {
  Annotation,
  ArrayNode,
  Comment,
  DefinitionNode,
  Directive,
  Document,
  Entry,
  EnvUse,
  ImportNode,
  KeyPath,
  Node,
  ObjectNode,
  ReferenceNode,
  Scalar,
  ScalarNode,
  TemplateNode,
  VariableNode,
} from './ast/ast';
export type { Position, Source, Span } from './ast/span';
export type { ArrayValue, ObjectValue, PlainObject, PlainValue, Value, ValueEntry } from './ast/value';
export type { Dialect, Grammar, ImportOutcome, Refuse, ResolveContext } from './dialect';
export { ConfigError } from './errors/config-error';
export type { ErrorCode, Issue, Problem } from './errors/problem';
export type { Warning, WarningCode } from './errors/warnings';
export type { ParseOptions, StringifyOptions } from './load/parse-with';
export { parseDocumentWith, parseFileWith, parseWith, stringifyWith } from './load/parse-with';
export type { Limits } from './options/limits';
export type { DocumentOptions, Env, ReadOptions } from './options/settings';
export { type CharClass, charClass } from './scanner/char-class';
export { floatNode, integerNode, readShortDecimal } from './scanner/numbers';
export type { FaultDetails, Scanner } from './scanner/scanner';
export type { Loaded, Schema } from './schema';
export { floatText, integerText } from './stringify/literals';
export type { Task } from './task';
