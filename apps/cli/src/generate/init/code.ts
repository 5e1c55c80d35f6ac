// Prints an inferred type as formatted zod code.
import type { InferredField, InferredType, ScalarType } from './inference';

const WIDTH = 100;
const INDENT = '  ';

const SCALARS: Readonly<Record<ScalarType, string>> = {
  string: '.string()',
  int: '.int()',
  number: '.number()',
  // `z.number()` rejects NaN and the infinities.
  unbounded: `.custom<number>((value) => typeof value === 'number')`,
  bigint: '.bigint()',
  boolean: '.boolean()',
  bytes: '.instanceof(Uint8Array)',
};

/** Prints `key: z.…` for a line that starts with `indent`. */
export function zodCode(key: string, type: InferredType | InferredField, indent: string): string {
  const head = `${keyText(key)}: `;
  return head + expression(type, indent, head.length);
}

/** `used` is the number of characters between the indentation and the expression. */
function expression(type: InferredType | InferredField, indent: string, used: number): string {
  const calls = modifiers(type);
  if (calls.length === 0) return `z${base(type, indent)}`;
  const broken = base(type, indent + INDENT);
  const oneLine = `z${broken}${calls.join('')}`;
  if (!oneLine.includes('\n') && indent.length + used + oneLine.length < WIDTH) return oneLine;
  const margin = indent + INDENT;
  const wrapped = calls.map((call) => (margin.length + call.length < WIDTH ? call : withOwnLine(call, margin)));
  return ['z', broken, ...wrapped].join(`\n${margin}`);
}

/** Moves the argument of a call onto its own line. */
function withOwnLine(call: string, indent: string): string {
  const open = call.indexOf('(') + 1;
  return open < call.length - 1
    ? `${call.slice(0, open)}\n${indent}${INDENT}${call.slice(open, -1)},\n${indent})`
    : call;
}

function modifiers(type: InferredType | InferredField): string[] {
  const { isOptional, description } = type as Partial<InferredField>;
  const isNullable = type.isNullable && (type.scalars.length > 0 || !!type.fields || !!type.items);
  const presence = isNullable && isOptional ? '.nullish()' : isNullable ? '.nullable()' : isOptional && '.optional()';
  const calls = [
    presence,
    description && `.describe(${quoted(description)})`,
    type.isSecret && '.meta({ secret: true })',
  ];
  return calls.flatMap((call) => call || []);
}

/** A key that was only ever null, or the item of an empty array, becomes `z.unknown()`. */
function base({ scalars, fields, items }: InferredType, indent: string): string {
  const optionsAt = (margin: string): string[] => [
    ...scalars.map((scalar) => SCALARS[scalar]),
    ...(items ? [array(items, margin)] : []),
    ...(fields ? [object(fields, margin)] : []),
  ];
  const count = scalars.length + (items ? 1 : 0) + (fields ? 1 : 0);
  if (count < 2) return optionsAt(indent)[0] ?? '.unknown()';
  const options = optionsAt(indent + INDENT).map((option) => `z${option}`);
  return `.union(${arrayCode(options, indent.length + WIDTH / 4, indent)})`;
}

function array(items: InferredType, indent: string): string {
  const call = `.array(${expression(items, indent + INDENT, 0)})`;
  return call.includes('\n') ? withOwnLine(call, indent) : call;
}

function object(fields: ReadonlyMap<string, InferredField>, indent: string): string {
  if (fields.size === 0) return '.record(z.string(), z.unknown())';
  const inner = indent + INDENT;
  const lines = Array.from(fields, ([key, field]) => {
    // If an optional key such as `constructor` is missing, zod sees the inherited property. So its type is unknown.
    const isInherited = field.isOptional && key in Object.prototype;
    return `${inner}${zodCode(key, isInherited ? { ...field, scalars: [], fields: undefined, items: undefined } : field, inner)},\n`;
  });
  return `.object({\n${lines.join('')}${indent}})`;
}

/** Prints an array literal that starts at `column`, on one line if it fits. */
export function arrayCode(items: readonly string[], column: number, indent: string = INDENT): string {
  const inline = `[${items.join(', ')}]`;
  if (!inline.includes('\n') && column + inline.length < WIDTH) return inline;
  return `[\n${items.map((item) => `${indent}${INDENT}${item},\n`).join('')}${indent}]`;
}

function keyText(key: string): string {
  // Without the brackets, this key would set the object's prototype.
  if (key === '__proto__') return `[${quoted(key)}]`;
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : quoted(key);
}

/** Prints a string literal. Invisible characters and those that change the text's direction are escaped. */
export function quoted(text: string): string {
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const escaped = text.replace(/[\\'"\p{C}\p{Zl}\p{Zp}]/gu, (character) => {
    if (/['"]/.test(character)) return character === quote ? `\\${quote}` : character;
    return /[\\\n\r\t]/.test(character)
      ? JSON.stringify(character).slice(1, -1)
      : `\\u{${character.codePointAt(0)?.toString(16)}}`;
  });
  return quote + escaped + quote;
}
