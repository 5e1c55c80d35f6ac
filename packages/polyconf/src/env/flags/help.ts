// Generates the text of `--help` from the schema.
import { ConfigError } from '@polyconf/core';
import {
  accepts,
  hideUrlPasswords,
  isContainerVariant,
  type SchemaNode,
  type SchemaVariant,
  SecretDetector,
  schemaAt,
} from '@polyconf/core/internal';
import type { Layers } from '../../merge/layers';
import { PathCursor } from '../../merge/path-cursor';
import { isKnown } from '../key-match';
import { variablesFor } from '../names';
import { exactJsonOf } from '../variable-text';
import { arityOfSchema, type ListedKey, listedKeys } from './keys';
import { flagsOf, matchFlag, withDashes } from './names';

/** Throws the `help` error if the arguments ask for it. A key named `help`, or with the flag `h`, keeps that flag. */
export function throwIfHelp(layers: Layers, args: readonly string[]): void {
  const root = PathCursor.root(layers);
  const helpFlags = ['h', 'help'].filter((name) => !matchFlag(root, name).some(isKnown)).map(withDashes);
  if (!args.some((arg) => helpFlags.includes(arg))) return;
  const error = new ConfigError({ code: 'help', reason: 'the command line asks for help' });
  // A reason is a single line, so the text replaces the message that was made from it.
  const message = helpText(layers, root.schemaNode, helpFlags);
  throw Object.assign(error, { message, stack: error.stack?.replace(error.message, () => message) });
}

function helpText(layers: Layers, root: SchemaNode, helpFlags: readonly string[]): string {
  const detector = new SecretDetector([], [], root);
  const flags: string[] = [];
  const secrets: string[] = [];
  for (const key of listedKeys(root)) {
    const variables = variablesFor(layers, key.path);
    if (detector.at(accepts(key.schemaNode, 'array') ? [...key.path, 0] : key.path).isSecret) {
      secrets.push(entry(`${key.path.join('.')} <${typeName(key.schemaNode)}>`, key, [variablesNote(variables)]));
      continue;
    }
    const names = flagsOf(root, key.path).sort((left, right) => left.length - right.length);
    const usage = arityOfSchema(key.schemaNode) === 'none' ? '(boolean)' : `<${typeName(key.schemaNode)}>`;
    flags.push(entry(`${names.join(', ')} ${usage}`, key, [defaultNote(key), variablesNote(variables)]));
  }
  return [
    root.description,
    ['Flags:', ...flags, `  ${helpFlags.join(', ')}\n      Show this help`].join('\n'),
    secrets.length > 0 && ['Secrets, which cannot be given as flags:', ...secrets].join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function entry(heading: string, { schemaNode }: ListedKey, notes: readonly (string | undefined)[]): string {
  const { description, title, deprecated } = schemaNode;
  const deprecation = deprecated && (deprecated === true ? 'deprecated' : `deprecated: ${deprecated}`);
  const lines = [...(description ?? title ?? '').split('\n'), [...notes, deprecation].filter(Boolean).join('; ')];
  return [`  ${heading}`, ...lines.filter(Boolean).map((line) => `      ${line.trim()}`)].join('\n');
}

function variablesNote(variables: readonly string[]): string | undefined {
  return variables.length > 0 ? `variable: ${variables.join(' or ')}` : undefined;
}

function defaultNote({ defaultValue, schemaNode }: ListedKey): string | undefined {
  const isScalar = (value: unknown): boolean => typeof value !== 'object' || value === null;
  // An object may have secrets inside it, so only scalars and arrays of them are shown.
  const text = [defaultValue].flat().every(isScalar) ? exactJsonOf(defaultValue) : undefined;
  const unit = typeof defaultValue === 'number' && schemaNode.unit ? ` ${schemaNode.unit}` : '';
  return text && `default: ${hideUrlPasswords(text)}${unit}`;
}

function typeName(schemaNode: SchemaNode): string {
  const names = schemaNode.variants.flatMap((variant) => variantNames(variant, schemaNode));
  return [...new Set(names)].join('|') || 'value';
}

function variantNames({ type, values, isInteger }: SchemaVariant, schemaNode: SchemaNode): string[] {
  if (values) return values.map(String);
  if (type === 'object') return ['JSON'];
  if (type === 'array') {
    const item = schemaAt(schemaNode, 0);
    return [`${item.variants.some(isContainerVariant) ? 'JSON' : typeName(item)},...`];
  }
  if (type === 'number' && schemaNode.unit) return [/byte/.test(schemaNode.unit) ? 'size' : 'duration'];
  return [isInteger || type === 'bigint' ? 'integer' : type === 'any' ? 'value' : type];
}
