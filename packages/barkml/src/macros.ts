import { charClass, type ReferenceNode, type Scanner, type TemplateNode } from '@polyconf/core';
import { strictModeError } from '@polyconf/core/internal';
import { Char, codeAt, isIn } from '#char';
import { readPrefixed, rejectAdjacentQuote } from './strings';

export type Macro = ReferenceNode | TemplateNode;

const PATH_START = /* @__PURE__ */ charClass(/[A-Za-z$]/);
const SEGMENT = /* @__PURE__ */ charClass(/[\w$-]/);

/** Reads `m!path` or `m'…'`. */
export function readMacro(scanner: Scanner): Macro {
  const { source, text, offset: start } = scanner;
  scanner.literal = false;
  if (codeAt(text, start + 1) === Char.SingleQuote) return readMacroString(scanner);
  scanner.offset += 2;
  const isPath = isIn(PATH_START, scanner.peek());
  const path = scanner.list<string>();
  do path.push(scanner.name(SEGMENT));
  while (scanner.take(Char.Dot));
  if (!isPath) throw scanner.error('expected a path directly after "m!"', start, { end: scanner.offset });
  checkPath(scanner, path, start);
  return { kind: 'reference', path, source, start, end: scanner.offset };
}

function readMacroString(scanner: Scanner): TemplateNode {
  const { source, offset: start } = scanner;
  const content = readPrefixed(scanner);
  const base = start + "m'".length;
  const parts: (string | ReferenceNode)[] = [];
  const between = (from: number, to?: number): string => content.slice(from, to).replaceAll('\r\n', '\n');
  let copied = 0;
  for (let open = content.indexOf('{'); open !== -1; open = content.indexOf('{', copied)) {
    const close = content.indexOf('}', open);
    const written = between(open + 1, close);
    if (close === -1 || written.includes('{')) {
      const hint = 'put one path in each pair of braces, or use a plain string for literal braces';
      throw scanner.error('a "{" in this macro string is not closed', start, { end: scanner.offset, hint });
    }
    if (open > copied) parts.push(between(copied, open));
    copied = close + 1;
    const path = written.split('.');
    checkPath(scanner, path, start);
    parts.push({ kind: 'reference', path, source, start: base + open, end: base + copied });
  }
  if (copied < content.length) parts.push(between(copied));
  rejectAdjacentQuote(scanner);
  return { kind: 'template', parts, source, start, end: scanner.offset };
}

/** Reports an invalid path on the whole macro, which runs from `start` to the cursor. */
function checkPath(scanner: Scanner, path: readonly string[], start: number): void {
  if (path.includes('')) throw scanner.error("this macro's path has an empty step", start, { end: scanner.offset });
  if (scanner.strict && (path[0] === 'self' || path[0] === 'super')) {
    throw strictModeError(scanner, 'a path that starts with self or super', start, scanner.offset);
  }
}
