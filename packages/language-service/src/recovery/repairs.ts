// Proposes repairs for a syntax error, the most likely first. No repair adds or removes a line.
import type { Range, TextEdit } from '@polyconf/edit';
import { CLOSERS, codeEnd, type Line, nearest, OPENERS, runFrom, unpaired } from './lines';

/** The edits that undo one mistake. */
export type Repair = readonly TextEdit[];

/** A syntax error and the text around it. */
export interface RepairContext {
  readonly text: string;
  readonly lines: readonly Line[];
  readonly errorRange: Range;
  /** The line of `errorRange`. */
  readonly line: Line;
  /** The line that the parser had reached. */
  readonly reached: Line;
  readonly isIndentation: boolean;
}

/** The prefix of the placeholder keys that repairs insert. */
export const PLACEHOLDER_PREFIX = 'placeholderKey';
const INDENT_STEP = 4;
const MAX_SUSPECT_LINES = 6;
const MAX_TOKENS = 8;
const MAX_SKIPPED = 8;

/** Each of these regions counts as one mistake, however many lines it has. */
const REGIONS = [
  { opens: '<<<<<<<', closes: '>>>>>>>' },
  { opens: '/*', closes: '*/' },
  { opens: '<!--', closes: '-->' },
];

export function* repairsFor(context: RepairContext): Generator<Repair> {
  const { lines, line, reached } = context;
  // An unfinished line may fail only at the next token, so the line above is a suspect too.
  const above = nearest(lines, line, -1);
  const suspects = [...new Set([line, above, reached, nearest(lines, reached, -1)])].filter((each) => !!each);
  yield* foreignRepairs(context);
  if (above && /[:=]$/.test(above.code) && line.indent <= above.indent && !unpaired(above)) yield [blank(above)];
  if (context.isIndentation) yield* indentRepairs(lines, line);
  // Without a broken TOML header, the keys below it would clash with those above it.
  if (line.indent === 0 && /^\[\[?\w/.test(line.code))
    yield replaceRest(line, line.first, `[${PLACEHOLDER_PREFIX}${line.index}]`);
  yield* pairingRepairs(context);
  for (const each of suspects) if (!unpaired(each)) yield [blank(each)];
  yield* tokenRepairs(context);
  for (const each of suspects) yield* lineRepairs(each, lines);
  for (const each of suspects) yield* withoutOneToken(each);
  for (const each of suspects) yield* indentRepairs(lines, each);
  yield* parentRepairs(lines, line);
}

/** Blanks out more and more lines. That can hide other mistakes, so it is used only if no other repair helps. */
export function* fallbackRepairs({ lines, line }: RepairContext): Generator<Repair> {
  yield runFrom(lines, line, ({ indent }) => indent <= line.indent).map(blank);
  for (let count = 2; count <= MAX_SKIPPED; count++) yield lines.slice(line.index, line.index + count).map(blank);
}

function blank({ start, end }: Range): TextEdit {
  return { start, end, text: '' };
}

function insert(offset: number, text: string): Repair {
  return [{ start: offset, end: offset, text }];
}

/** Repairs text that is not config at all: a merge conflict, a Markdown fence, a foreign comment or a lone CR. */
function* foreignRepairs({ text, lines, line, errorRange }: RepairContext): Generator<Repair> {
  for (const { opens, closes } of REGIONS) {
    const head = lines.findLast(({ first }) => first <= line.end && text.startsWith(opens, first));
    const close = head ? text.indexOf(closes, head.first) : -1;
    if (head && close >= line.start)
      yield lines.filter(({ start }) => head.start <= start && start <= close).map(blank);
  }
  const isFence = ({ first }: Line): boolean => /^(?:```|~~~)/.test(text.slice(first, first + 3));
  if (isFence(line)) {
    const partner = nearest(lines, line, 1, isFence);
    yield [blank(line), ...(partner ? lines.slice(partner.index).map(blank) : [])];
    yield lines.filter(({ index }) => index <= line.index || index >= (partner?.index ?? Infinity)).map(blank);
  }
  if (text[errorRange.start] === '\r') {
    yield [...text.matchAll(/\r(?!\n)/g)].map(({ index }) => ({ start: index, end: index + 1, text: '\n' }));
  }
}

/** Moves a line to each level that its neighbours suggest: alone, with its children, and with its siblings too. */
function* indentRepairs(lines: readonly Line[], line: Line): Generator<Repair> {
  const before = nearest(lines, line, -1)?.indent ?? 0;
  const after = nearest(lines, line, 1)?.indent ?? 0;
  const levels = new Set(
    [before, before + INDENT_STEP, after, after - INDENT_STEP, line.indent].map(
      (indent) => Math.max(0, Math.floor(indent / INDENT_STEP)) * INDENT_STEP,
    ),
  );
  const moved = (run: readonly Line[], indentOf: (each: Line) => number): Repair =>
    run
      .filter(({ code }) => code)
      .map((each) => ({ start: each.start, end: each.first, text: ' '.repeat(Math.max(0, indentOf(each))) }));
  // A whole text that is indented with two spaces or with tabs counts as one mistake.
  const step = line.indent - before;
  const rest = lines.slice(line.index);
  const isFirstIndented = !nearest(lines, line, -1, ({ indent }) => indent > 0);
  if (step > 0 && isFirstIndented)
    yield moved(rest, ({ indent }) => (indent % step === 0 ? (indent / step) * INDENT_STEP : indent));
  const family = runFrom(lines, line, ({ indent }) => indent <= line.indent);
  const block = runFrom(lines, line, ({ indent }) => indent < line.indent);
  for (const run of [[line], family, block]) {
    for (const level of levels) yield moved(run, ({ indent }) => indent + level - line.indent);
  }
}

/** An unmatched quote or bracket can cause an error far below. This repairs the nearest lines that have one. */
function* pairingRepairs({ lines, line: errorLine, reached }: RepairContext): Generator<Repair> {
  let found = 0;
  for (let line: Line | undefined = reached; line && found < MAX_SUSPECT_LINES; line = nearest(lines, line, -1)) {
    const repairs = [...quoteRepairs(line), ...bracketRepairs(lines, line)];
    if (repairs.length > 0) found++;
    yield* repairs;
  }
  for (const deepest of [errorLine.indent, errorLine.indent - 1]) {
    const below = nearest(lines, reached, 1, ({ indent }) => indent <= deepest);
    if (below && /^[\]}]/.test(below.code)) yield* bracketRepairs(lines, below);
  }
}

function* quoteRepairs(line: Line): Generator<Repair> {
  const { first, code } = line;
  const index = code.search(/["'`]/);
  const quote = code[index];
  if (!quote) return;
  if (!unpaired(line)) yield [blank(line)];
  yield insert(first + code.replace(/[\s,{}[\]]+$/, '').length, quote);
  yield insert(first + code.length, quote);
  yield [blank({ start: first + index, end: first + index + 1 })];
}

function* bracketRepairs(lines: readonly Line[], line: Line): Generator<Repair> {
  const brackets = unpaired(line);
  const closer = CLOSERS[brackets.at(-1) ?? ''];
  if (closer) {
    const next = nearest(lines, line, 1, ({ indent }) => indent <= line.indent);
    if (next?.indent === line.indent && next.code.startsWith(closer)) return;
    const last = next ? (nearest(lines, next, -1) ?? line) : (lines.findLast(({ code }) => code) ?? line);
    for (const text of [closer, `${closer},`]) {
      if (next && (!/\w/.test(next.code) || next.code.includes(closer)))
        yield replaceRest(next, next.start, ' '.repeat(line.indent) + text);
      const gap = lines[last.index + 1];
      const isFree = gap && last !== line && gap.first === gap.end;
      yield isFree ? replaceRest(gap, gap.start, ' '.repeat(line.indent) + text) : insert(codeEnd(last), ` ${text}`);
    }
    const other = /^[\]}]/.exec(next?.code ?? '')?.[0];
    if (other) yield replaceRest(line, codeEnd(line) - 1, OPENERS[other] ?? '');
    if (last === line) yield* [[blank(line)], without(line, brackets)];
  } else if (brackets) {
    const opener = OPENERS[brackets.at(-1) ?? ''] ?? '';
    const head = nearest(lines, line, -1, ({ indent }) => indent <= line.indent);
    if (head?.indent === line.indent && line.code.startsWith(brackets) && unpaired(head).endsWith(opener)) return;
    yield* [[blank(line)], without(line, brackets)];
    yield insert(head ? codeEnd(head) : (lines[0]?.start ?? 0), ` ${opener}`);
    if (head) yield* entryHeads(head).map((text) => replaceRest(head, head.first, text + opener));
  }
}

function without({ first, code }: Line, brackets: string): Repair {
  const start = first + code.lastIndexOf(brackets.slice(-1));
  return [blank({ start, end: start + 1 })];
}

/** Removes or replaces the token at the error, or inserts a missing token before it. */
function* tokenRepairs({ errorRange, line }: RepairContext): Generator<Repair> {
  const { start } = errorRange;
  const end = Math.min(errorRange.end, line.end);
  if (start < end) yield [blank({ start, end })];
  for (const mark of [',', ':', '= ', '0 ', ')', ']', '}']) yield insert(start, mark);
  for (const text of ['0', PLACEHOLDER_PREFIX + start]) if (start < end) yield [{ start, end, text }];
}

function withoutOneToken({ first, code }: Line): Repair[] {
  const tokens = [...code.matchAll(/[\w.?-]+|\S/g)].slice(0, MAX_TOKENS);
  return tokens.map(({ 0: token, index }) => [blank({ start: first + index, end: first + index + token.length })]);
}

/** Completes a line, or replaces it with a placeholder entry that keeps the structure around it. */
function* lineRepairs(line: Line, lines: readonly Line[]): Generator<Repair> {
  const { first, code } = line;
  for (const mark of [',', ':', ' 0']) yield insert(codeEnd(line), mark);
  const brackets = unpaired(line);
  const opener = /[[{]/.exec(brackets)?.[0] ?? /[[{]$/.exec(code)?.[0];
  const hasChildren = (nearest(lines, line, 1)?.indent ?? 0) > line.indent;
  const tails = opener ? [opener] : hasChildren ? ['', '{', '['] : ['0', '0,'];
  for (const tail of tails) yield* entryHeads(line).map((head) => replaceRest(line, first, head + tail));
  const closers = brackets.replace(/[^\]}]/g, '');
  if (closers) yield* [replaceRest(line, first, closers), replaceRest(line, first, `${closers},`)];
  yield [blank(line)];
}

/** For languages that nest by indentation: puts a placeholder parent on the line, or on the line above it. */
function* parentRepairs(lines: readonly Line[], line: Line): Generator<Repair> {
  const previous = lines[line.index - 1];
  for (const parent of previous ? [line, previous] : [line]) {
    const level = (nearest(lines, parent, 1)?.indent ?? 0) - INDENT_STEP;
    if (level >= 0)
      yield* entryHeads(parent).map((head) => replaceRest(parent, parent.start, ' '.repeat(level) + head));
  }
}

/** Returns the start of a placeholder entry in each language. */
function entryHeads({ index }: Line): string[] {
  const key = PLACEHOLDER_PREFIX + index;
  return [`${key}: `, `${key} = `, `${key} `, `"${key}": `, `(${key}) `, '* ', ''];
}

/** Puts `text` in place of a line from `start` on. */
function replaceRest({ end }: Line, start: number, text: string): Repair {
  return [{ start, end, text }];
}
