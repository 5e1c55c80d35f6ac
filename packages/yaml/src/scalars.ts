import { floatNode, integerNode, type ScalarNode, type Scanner } from '@polyconf/core';
import type { ParsedNode, Scalar } from 'yaml';
import { tagBefore } from './lexemes';

export const STANDARD_TAG = 'tag:yaml.org,2002:';

const NULL = /^(?:~|null|Null|NULL|)$/;
const BOOLEAN = /^(?:true|True|TRUE|false|False|FALSE)$/;
const INTEGER = /^(?:[-+]?\d+|0o[0-7]+|0x[\da-fA-F]+)$/;
const FLOAT = /^[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?$/;
const NOT_FINITE = /^(?:[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/;
const BASE64 = /^[A-Za-z\d+/]*={0,2}$/;

/** Tags that other tools use. Any other tag may be a password that starts with "!", so messages do not name it. */
const WELL_KNOWN_TAG = /^!(?:reset|override|include|reference|env|ENV|secret|vault|Ref|Sub|GetAtt)$/;

type Reader = (scanner: Scanner, text: string, start: number) => ScalarNode | undefined;

const readString = (scanner: Scanner, text: string, start: number): ScalarNode => scanner.scalar('string', text, start);

/** The standard tags. Each reader returns `undefined` for text of another type. */
const READERS = new Map<string, Reader>([
  ['!', readString],
  [`${STANDARD_TAG}str`, readString],
  [`${STANDARD_TAG}timestamp`, readString],
  [`${STANDARD_TAG}null`, readNull],
  [`${STANDARD_TAG}bool`, readBoolean],
  [`${STANDARD_TAG}int`, readInteger],
  [`${STANDARD_TAG}float`, readFloat],
  [`${STANDARD_TAG}binary`, readBytes],
]);

/** Types a scalar by its tag, or else by the core schema of YAML 1.2. */
export function readScalar(scanner: Scanner, node: Scalar.Parsed): ScalarNode {
  const { source: text, tag } = node;
  const [start, end] = node.range;
  scanner.offset = end;
  if (tag) {
    const value = READERS.get(tag)?.(scanner, text, start);
    if (!value) throw tagError(scanner, node);
    return value;
  }
  if (node.type !== 'PLAIN') return readString(scanner, text, start);
  return (
    readNull(scanner, text, start) ??
    readBoolean(scanner, text, start) ??
    readInteger(scanner, text, start) ??
    readFloat(scanner, text, start) ??
    readString(scanner, text, start)
  );
}

/** The error for a tag that is unknown, or that does not suit its value. */
export function tagError(scanner: Scanner, { tag = '', range: [start, end] }: ParsedNode): Error {
  if (READERS.has(tag) || /^tag:yaml\.org,2002:(?:map|set|seq|omap|pairs)$/.test(tag)) {
    return scanner.error('this value is not of the type that its tag names', start, { code: 'type-mismatch', end });
  }
  const hint = 'only the standard tags are read: put text that starts with "!" in quotes';
  const { text = '', start: tagStart = start } = tagBefore(scanner.text, start) ?? {};
  const reason = `${WELL_KNOWN_TAG.test(text) ? `the tag ${text}` : 'this tag'} is unknown`;
  return scanner.error(reason, tagStart, { end: tagStart + text.length, hint });
}

function readNull(scanner: Scanner, text: string, start: number): ScalarNode | undefined {
  return NULL.test(text) ? scanner.scalar('null', null, start) : undefined;
}

function readBoolean(scanner: Scanner, text: string, start: number): ScalarNode | undefined {
  return BOOLEAN.test(text) ? scanner.scalar('boolean', text.toLowerCase() === 'true', start) : undefined;
}

function readInteger(scanner: Scanner, text: string, start: number): ScalarNode | undefined {
  return INTEGER.test(text) ? integerNode(scanner, text, start) : undefined;
}

function readFloat(scanner: Scanner, text: string, start: number): ScalarNode | undefined {
  if (FLOAT.test(text)) return floatNode(scanner, text, start);
  return NOT_FINITE.test(text) ? scanner.scalar('float', Number(text.replace(/\.inf/i, 'Infinity')), start) : undefined;
}

function readBytes(scanner: Scanner, text: string, start: number): ScalarNode | undefined {
  const digits = text.replace(/[ \t\n]+/g, '');
  if (digits.length % 4 !== 0 || !BASE64.test(digits)) return undefined;
  const binary = atob(digits);
  const bytes = new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
  return scanner.scalar('bytes', bytes, start);
}
