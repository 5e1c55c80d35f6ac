import { ConfigError, type Value } from 'polyconf';
import { editText, mapChildren, parseDocumentWith, type Span, TextSource } from 'polyconf/internal';
import type { LoadFlags } from '../flags';
import { toInput } from '../inputs';
import { JSON_DIALECT } from '../json';
import { checkedPath } from '../key-path';
import { rewrite } from '../rewrite';
import { Status, UsageError } from '../status';
import { note } from '../terminal';

interface SetFlags extends LoadFlags {
  readonly string?: boolean;
  readonly delete?: boolean;
}

export async function set(file: string, pathText: string, text: string | undefined, flags: SetFlags): Promise<Status> {
  const path = checkedPath(pathText);
  if (path.length === 0) throw new UsageError('the path is empty');
  if (flags.delete && text !== undefined) throw new UsageError('--delete takes no value');
  if (!flags.delete && text === undefined)
    throw new UsageError('the value is missing', 'to remove a key, pass --delete');
  const value = text === undefined ? undefined : readValue(text, flags);
  await rewrite(toInput(file, flags.dialect), flags, (layer, options) => editText(layer, path, value, options));
  if (value?.kind === 'string' && !flags.string && /^\s*[[{]/.test(text ?? '')) {
    note('the value is not valid JSON, so it was set as a string');
  }
  return Status.Success;
}

function readValue(text: string, { string, maxDepth }: SetFlags): Value {
  // The value may be a secret, so its nodes point into no text that an error could quote.
  const nowhere: Span = { source: new TextSource('', { kind: 'values' }), start: 0, end: 0 };
  if (string || !isJson(text)) return { kind: 'string', value: text, ...nowhere };
  try {
    // Our parser keeps big integers exact and 1.0 a float, but takes only an object.
    const { root } = parseDocumentWith(JSON_DIALECT.grammar, `{"":${text}}`, { limits: { maxDepth } });
    return relocate(root.entries[0]?.value as Value, nowhere);
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    throw new UsageError(`cannot read the value: ${error.reason}`, 'if it is text, pass --string');
  }
}

function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

function relocate(node: Value, place: Span): Value {
  return { ...('value' in node ? node : mapChildren(node, (child) => relocate(child, place))), ...place };
}
