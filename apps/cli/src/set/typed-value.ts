// Reads a value that someone typed on a command line. It is JSON or else text, unless what it replaces says more.
import {
  ConfigError,
  floatText,
  type Node,
  type ObjectValue,
  parseDocumentWith,
  type Span,
  type Value,
} from '@polyconf/core';
import { mapChildren, TextSource } from '@polyconf/core/internal';
import type { EditableDocument } from '@polyconf/edit';
import { type EditableDialect, LEADING_ZERO, nest, rawText, type WithRaw } from '@polyconf/edit';
import { chosenDialect } from 'polyconf/internal';
import { UnreadableValue } from './unreadable-value';

/** How to read typed text, whatever it replaces. */
export type Reading = 'string' | 'json';

/** A value, and what the person should know of how it was read. */
export interface Typed {
  readonly value: Value;
  readonly note?: string;
}

export type TypedText = Extract<Value, { kind: 'string' }>;

/** The value may be a secret, so its nodes point into no text that an error could quote. */
const NOWHERE: Span = { source: new TextSource('', { kind: 'values' }), start: 0, end: 0 };

/** Such as `1.10`, which may be a version without quotes. */
const ENDS_IN_ZERO = /^\d+\.\d+0$/;
const BOOLEAN_WORD = /^(?:yes|no|on|off)$/i;
const NUMERAL =
  /^[+-]?(?:0[xob][\da-f_]+|(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:e[+-]?\d+)?|\.?(?:inf|infinity|nan))$/i;

export function asString(text: string): TypedText {
  return { kind: 'string', value: text, ...NOWHERE };
}

/** `old` is what the value replaces, or the item that it is to follow. */
export function readTyped(
  text: string,
  { reading, append }: { readonly reading?: Reading; readonly append?: boolean },
  old: Node | undefined,
  draft: EditableDocument,
): Typed {
  if (reading === 'string') return { value: asString(text) };
  const json = jsonKind(text);
  if (reading === 'json' && !json) throw new UnreadableValue('it is not valid JSON');
  if (reading === 'json') return { value: readJson(text, draft) };
  const replaces = kindOf(old);
  const isOverLiteral = old && (replaces === 'boolean' || replaces === 'number');
  const literal = isOverLiteral && (!json || ENDS_IN_ZERO.test(text)) && readLiteral(text, old, draft);
  if (literal) return { value: literal };
  const subject = `the value ${append ? 'follows' : 'replaced'}`;
  const lead = `${subject} a ${replaces}, and was set as a`;
  if (!json) {
    const isNew = append || old?.kind !== 'string' || old.value !== text;
    const note = noteOnString(text, replaces, lead, draft.dialect.name);
    return {
      value: asString(text),
      note: note ?? (isNew ? noteOnQuotes(text, old, subject, draft.dialect) : undefined),
    };
  }
  if (replaces === 'string' && json === 'number' && !isWrittenBackAsTyped(text)) return { value: asString(text) };
  return { value: readJson(text, draft), note: noteOnJson(text, json, replaces, lead) };
}

function noteOnString(text: string, replaces: string | undefined, lead: string, language: string): string | undefined {
  if (/^\s*[[{]/.test(text)) return 'the value is not valid JSON, so it was set as a string';
  const looksAlike = replaces === 'boolean' ? BOOLEAN_WORD : replaces === 'number' ? NUMERAL : undefined;
  if (!looksAlike?.test(text)) return undefined;
  if (LEADING_ZERO.test(text)) return `${lead} string, which keeps its leading zero`;
  return `${lead} string: it is not how ${language} writes one`;
}

/** Some readers take bare text such as `yes` for more than text. A writer quotes it, and then none does. */
function noteOnQuotes(
  text: string,
  old: Node | undefined,
  subject: string,
  { editing: { commentSyntax } }: EditableDialect,
): string | undefined {
  const caveat = old?.kind === 'string' && commentSyntax?.caveat?.(old, rawText(old));
  if (!caveat || !commentSyntax?.caveat?.(asString(text), text)) return undefined;
  return `${subject} a bare one that is read ${caveat}; it was set in quotes, and so is text to every reader`;
}

function noteOnJson(text: string, json: string, replaces: string | undefined, lead: string): string | undefined {
  const cure = 'to keep it text, pass --string';
  if (replaces === 'string' && (json === 'number' || json === 'boolean')) {
    return `${lead} ${json}: ${cure}`;
  }
  if (replaces === 'number' || json !== 'number' || isWrittenBackAsTyped(text)) return undefined;
  const change = ENDS_IN_ZERO.test(text) ? 'drops its last zero' : 'is written in other digits';
  return `the value was set as a number, which ${change}: ${cure}`;
}

/** What a variable of the environment holds is not known. */
function kindOf(node: Node | undefined): string | undefined {
  if (node?.kind === 'string' && node.env) return node.env.role === 'unset' && node.value === '' ? undefined : 'string';
  if (node?.kind === 'template') return 'string';
  return node?.kind === 'integer' || node?.kind === 'float' ? 'number' : node?.kind;
}

export function isNumberOrBoolean(text: string): boolean {
  return ['number', 'boolean'].includes(jsonKind(text) ?? '');
}

function jsonKind(text: string): string | undefined {
  try {
    return typeof JSON.parse(text);
  } catch {
    return undefined;
  }
}

function isWrittenBackAsTyped(number: string): boolean {
  return /^(?:0|-?[1-9]\d*)$/.test(number) || floatText(Number(number)) === number;
}

function readJson(text: string, { options }: EditableDocument): Value {
  try {
    // Our parser keeps big integers exact and 1.0 a float, but takes only an object.
    const { grammar } = chosenDialect({ dialect: 'json' });
    const { root } = parseDocumentWith(grammar, `{"":${text}}`, { limits: { maxDepth: options.limits?.maxDepth } });
    return relocate(root.entries[0]?.value as Value);
  } catch (error) {
    throw error instanceof ConfigError ? new UnreadableValue(error.reason) : error;
  }
}

function relocate(node: Value): Value {
  return { ...('value' in node ? node : mapChildren(node, relocate)), ...NOWHERE };
}

/** A boolean over a boolean or a number over a number, in a spelling of the file's own language such as `off` or `0o600`. */
function readLiteral(text: string, old: Node, draft: EditableDocument): WithRaw | undefined {
  if (old.kind === 'boolean' && /^(?:true|false)$/i.test(text)) {
    return { kind: 'boolean', value: /^t/i.test(text), ...NOWHERE };
  }
  // `01234` is a postcode, unless the file writes that number so already.
  if (LEADING_ZERO.test(text) && !LEADING_ZERO.test(old.source.text.slice(old.start, old.end))) return undefined;
  if (!/^[\w.+-]+$/.test(text)) return undefined;
  const line = draft.dialect.write(
    nest(['k'], { kind: 'integer', value: 7, ...NOWHERE }) as ObjectValue,
    () => undefined,
  );
  try {
    const read = draft.parse(line.replace('7', text)).root.entries[0]?.value as Node;
    if (!('value' in read) || kindOf(read) !== kindOf(old) || read.end - read.start !== text.length) return undefined;
    return { ...read, ...NOWHERE, raw: read.kind === 'boolean' ? undefined : text };
  } catch (error) {
    if (error instanceof ConfigError) return undefined;
    throw error;
  }
}
