// The text of variables that `z.coerce` would misread: it takes `""` for 0 and `"false"` for true, and it rounds.
import type { KeyPath } from '../../ast/ast';
import { plainAt } from '../../ast/plain';
import type { Description, Shape } from '../introspect/schema-node';
import type { SchemaIssue } from '../standard';
import { INTEGER, readAs, type Text, takesText } from './candidates';

/** Text that conversion has left, on its way to a coercion that may misread it. */
export interface Suspect {
  readonly path: KeyPath;
  /** The type that it is coerced to. */
  readonly type: string;
  /** A function of the schema's gets it first, and may well read it rightly. */
  readonly isReworked: boolean;
}

export function suspectOf({ value: text }: Text, description: Description, path: KeyPath): Suspect | undefined {
  const coercion = coercionOf(description, text, false);
  return coercion && { ...coercion, path: [...path] };
}

function coercionOf(description: Description, text: string, isReworked: boolean): Omit<Suspect, 'path'> | undefined {
  if (!takesText(description, text)) {
    const misreader = description.shapes.find((shape) => shape.coerces && wouldMisread(shape, text, isReworked));
    return misreader && { type: misreader.type, isReworked };
  }
  const taker = description.shapes.find((shape) => takesText({ shapes: [shape] }, text));
  return taker?.next && coercionOf(taker.next, text, isReworked || !!taker.isReworked);
}

function wouldMisread({ type }: Shape, written: string, isReworked: boolean): boolean {
  const text = written.trim();
  if (type === 'boolean') return isReworked ? readAs(type, text) === false : readAs(type, written) !== true;
  if (isReworked) return false;
  if (type === 'number') return !text || (INTEGER.test(text) && !Number.isSafeInteger(Number(text)));
  return type === 'bigint' && !text;
}

/** The issues of the suspects that were misread. Behind a function, only the output can tell. */
export function misreadIssues(suspects: readonly Suspect[], output: { value: unknown } | undefined): SchemaIssue[] {
  return suspects
    .filter(({ path, isReworked }) => !isReworked || (output && plainAt(output.value, path) === true))
    .map(({ path, type }) => ({ code: 'invalid_type', expected: type, message: 'Invalid input', path }));
}
