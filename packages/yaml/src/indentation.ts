// The YAML library reports a line that is indented too far at one of its neighbours. This finds the line itself.

/** A line that is neither blank nor a comment. */
export interface Line {
  /** The offset of the first character after the indentation. */
  readonly start: number;
  readonly indent: number;
  /** The text after the indentation, without any trailing comment. */
  readonly code: string;
}

const AFTER_DASHES = /[^- ]|-(?! )|$/;
const KEY = /^(?:"[^"]*"|'[^']*'|[^\s"'[{#][^:]*):(?: +|$)/;
const DEFAULT_STEP = 2;

export function linesOf(text: string): Line[] {
  return Array.from(text.matchAll(/^\ufeff?( *)([^\s#].*)/gm), ({ 0: whole, 1: spaces = '', 2: rest = '', index }) => {
    // A # before the last quote may be inside a string.
    const afterQuotes = Math.max(rest.lastIndexOf('"'), rest.lastIndexOf("'")) + 1;
    const code = rest.slice(0, afterQuotes + rest.slice(afterQuotes).search(/[ \t]#|$/)).trimEnd();
    return { start: index + whole.length - rest.length, indent: spaces.length, code };
  });
}

/** Returns the line whose excess indentation explains an error on `lines[index]`, if there is one. */
export function lineIndentedTooFar(lines: readonly Line[], index: number): Line | undefined {
  return keyBelowValue(lines, index) ?? misplacedLineAbove(lines, index);
}

/** Whether the line before `tooFar` is the one that is out of place, because the lines on both sides of it agree. */
export function isIndentedTooLittle(lines: readonly Line[], index: number, tooFar: Line): boolean {
  const [above, line, next, afterNext] = [lines[index - 1], lines[index] as Line, lines[index + 1], lines[index + 2]];
  if (!above || next !== tooFar) return false;
  if (above.code.endsWith(':')) return above.indent === line.indent && KEY.test(line.code);
  const isNextAlone = (afterNext?.indent ?? 0) < next.indent + (next.code.endsWith(':') ? 1 : 0);
  return above.indent >= next.indent && !isNextAlone;
}

/** In `host: a⏎ port: 1` the library reads the second line as more of the value `a`, and reports that value. */
function keyBelowValue(lines: readonly Line[], index: number): Line | undefined {
  const { indent, code } = lines[index] as Line;
  const dashes = code.search(AFTER_DASHES);
  const key = KEY.exec(code.slice(dashes))?.[0];
  const value = code.slice(dashes + (key?.length ?? 0));
  if (!(key || dashes) || /^(?:$|[|>[{&!])/.test(value) || KEY.test(value)) return undefined;
  // In `- name x⏎  port: 1` the second line is where an item's keys belong, so the first one lacks its colon.
  if (!key && (lines[index + 1]?.indent ?? 0) >= indent + dashes) return undefined;
  const column = key ? indent + dashes : indent;
  for (let next = index + 1; (lines[next]?.indent ?? -1) > column; next++) {
    const line = lines[next] as Line;
    if (KEY.test(line.code)) return line;
  }
  return undefined;
}

/** The first line of a block sets its indentation. If that line is too far in, the library reports the next one. */
function misplacedLineAbove(lines: readonly Line[], index: number): Line | undefined {
  const line = lines[index] as Line;
  let first = index;
  while ((lines[first - 1]?.indent ?? -1) > line.indent) first--;
  if (first === index) return undefined;
  const previous = lines[index - 1] as Line;
  // A key that waits for its children is followed by a line that is indented less than the key.
  if (previous.code.endsWith(':') && lines[first - 1]?.indent !== line.indent) {
    return previous;
  }
  const suspect = lines[first] as Line;
  const parent = lines[first - 1];
  if (!parent) return line.indent === 0 || index === 1 ? suspect : undefined;
  if (parent.indent === line.indent) return undefined;
  const step = usualStep(lines);
  return line.indent - parent.indent === step && suspect.indent - parent.indent !== step ? suspect : undefined;
}

/** Returns the number of spaces by which the text most often indents the children of a key. */
function usualStep(lines: readonly Line[]): number {
  const counts = new Map([[DEFAULT_STEP, 1]]);
  for (const [index, { indent, code }] of lines.entries()) {
    const step = (lines[index + 1]?.indent ?? 0) - indent;
    if (step > 0 && code.endsWith(':')) counts.set(step, (counts.get(step) ?? 0) + 1);
  }
  return [...counts].reduce((most, each) => (each[1] > most[1] ? each : most))[0];
}
