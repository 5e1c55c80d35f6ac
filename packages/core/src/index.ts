export type { Dialect, Grammar, ImportOutcome, Refuse, ResolveContext } from './dialect';
export type { ParseOptions, StringifyOptions } from './entry-points';
export { parseDocumentWith, parseFileWith, parseWith, stringifyWith } from './entry-points';
export { ConfigError } from './errors/config-error';
export type { ErrorCode, Issue, Problem } from './errors/problem';
export type { Warning, WarningCode } from './errors/warnings';
export type { Limits } from './options/limits';
export type { DocumentOptions, Env, ReadOptions } from './options/settings';
export type { Task } from './resolve/task';
export { type CharClass, charClass } from './scan/char-class';
export { floatNode, integerNode, readShortDecimal } from './scan/numbers';
export type { FaultDetails, Scanner } from './scan/scanner';
export type { Loaded, Schema } from './schema/standard';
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
} from './tree/ast';
export type { Position, Source, Span } from './tree/source';
export type { ArrayValue, ObjectValue, PlainObject, PlainValue, Value, ValueEntry } from './tree/value';
export { floatText, integerText } from './write/literals';
