// Proposes edits for the common syntax mistakes, going only by how the line looks. The parser then checks each one.
import { intendedBoolean } from '@polyconf/core/internal';
import type { Range, TextEdit } from '@polyconf/edit';
import { editSupportOf } from 'polyconf/internal';
import type { Analysis } from '../../analysis/analysis';
import { entrySnippet, keySnippet } from '../../analysis/snippets';
import { CLOSERS, codeEnd, type Line, nearest, parentsOf, runFrom, unpaired } from '../../recovery/lines';

/** A fix that has not been checked yet. Its title must not quote the text, which may be a secret. */
export interface Candidate {
  readonly title: string;
  readonly edits: readonly TextEdit[];
}

/** A syntax error in its text. */
export interface ErrorSite extends Range {
  readonly analysis: Analysis;
  readonly text: string;
  readonly lines: readonly Line[];
  readonly line: Line;
}

type Proposer = (site: ErrorSite) => Iterable<Candidate>;

/** These apply to a word that is not a value. */
export const WORD_PROPOSERS: readonly Proposer[] = [keyword, quoteValue];

/** Only the first candidate that works is offered, so the more specific proposers come first. */
export const ALL_PROPOSERS: readonly Proposer[] = [
  keyword,
  decimalPoint,
  commentMarker,
  doubleQuotes,
  backslashes,
  closeString,
  quoteKey,
  separator,
  indentation,
  comma,
  closeBracket,
  removePunctuation,
  quoteValue,
];

const PUNCTUATION: Readonly<Record<string, string>> = { ',': 'comma', ';': 'semicolon', ':': 'colon' };
/** Matches a line up to its value: any list marker, the key, and then the separator, which is captured. */
const ENTRY = /^(?:[-*] +)*(?:"[^"]*"|'[^']*'|`[^`]*`|[^\s"'`:=,[\]{}()]+)([ \t]*(?::=|=>|==|[:=])?[ \t]*)/;
/** Matches what is more likely broken syntax than text: it starts with punctuation, or has a quote, bracket or `=`. */
const NOT_TEXT = /^['=:,)]|["[\]{}]|\s=/;
const INDENT_STEP = 4;
const MAX_LEVELS = 4;

function replace(title: string, start: number, end: number, text: string): Candidate {
  return { title, edits: [{ start, end, text }] };
}

function nameOf(mark: string): string {
  return PUNCTUATION[mark] ?? `"${mark}"`;
}

/** `ture` and `True` become `true`, and `None` becomes `null`. */
function* keyword({ text, start, line }: ErrorSite): Iterable<Candidate> {
  const [word] = /^[A-Za-z]+(?=[ \t]*(?:$|[,;\]}#]|--|\/[/*]))/.exec(text.slice(start, line.end)) ?? [];
  const to = word && (/^(?:null|nil|none|undefined)$/i.test(word) ? 'null' : intendedBoolean(word));
  if (word && to && to !== word) yield replace(`Change to ${to}`, start, start + word.length, to);
}

/** `.5` becomes `0.5`, and `2.` becomes `2.0`. Quotes would change the type. */
function* decimalPoint({ start, line }: ErrorSite): Iterable<Candidate> {
  for (const { 0: number, index } of line.code.matchAll(/(?<![\w.])(?:\.\d+|\d+\.)(?![\w.])/g)) {
    const at = line.first + index + (number.startsWith('.') ? 0 : number.length);
    if (Math.abs(at - start) <= number.length) yield replace('Add the missing zero', at, at, '0');
  }
}

/** Another language's comment marker becomes this language's. */
function* commentMarker({ analysis, text, line }: ErrorSite): Iterable<Candidate> {
  const markers = editSupportOf(analysis.dialect).commentSyntax?.comments ?? [];
  const found = /(?<=^|\s)(?:\/\/+|#+|--(?=\s)|;(?= ))/.exec(
    text.slice(line.first, line.end).replace(/"[^"]*"/g, mask),
  );
  if (!markers[0] || !found || markers.some(({ opener }) => found[0].startsWith(opener))) return;
  const { opener, closer } = markers[0];
  const start = line.first + found.index;
  const edits = [{ start, end: start + found[0].length, text: opener }];
  if (closer) edits.push({ start: line.end, end: line.end, text: ` ${closer}` });
  yield { title: `Start the comment with ${opener}`, edits };
}

function mask(text: string): string {
  return '_'.repeat(text.length);
}

/** Single and curly quotes become double quotes. */
function* doubleQuotes({ text, start, line }: ErrorSite): Iterable<Candidate> {
  const [quoted] = /^(?:'[^'"\\]*'|[‘“][^"\\]*?[’”])/.exec(text.slice(start, line.end)) ?? [];
  if (quoted) yield replace('Use double quotes', start, start + quoted.length, `"${quoted.slice(1, -1)}"`);
}

/** A Windows path or a regular expression gets each of its backslashes doubled. */
function* backslashes({ text, start, line }: ErrorSite): Iterable<Candidate> {
  const [opener, closer] = [text.lastIndexOf('"', start), text.indexOf('"', start)];
  if (text[start] !== '\\' || opener < line.first || closer < 0 || closer > line.end) return;
  yield replace('Escape the backslashes', opener, closer, text.slice(opener, closer).replace(/\\\\?/g, '\\\\'));
}

function* closeString({ text, start, line }: ErrorSite): Iterable<Candidate> {
  const quote = text.charAt(start);
  const content = text.slice(start + 1, line.end).trimEnd();
  if (!/["'`]/.test(quote) || line.code[start - line.first] !== quote) return;
  // A comma or bracket at the end of the line is more likely to be syntax than a part of the string.
  const inner = content.slice(0, content.search(/(?<![\s,\]}])[\s,\]}]*$/));
  for (const { length } of [inner, content.replace(/,$/, ''), content]) {
    yield replace('Add the closing quote', start + 1 + length, start + 1 + length, quote);
  }
}

/** A key is written as the language's writer would write it. */
function* quoteKey({ analysis, text, start, line }: ErrorSite): Iterable<Candidate> {
  const from = start - (/[\p{L}\d_-]*$/u.exec(text.slice(line.first, start))?.[0].length ?? 0);
  const [written, key] = /^["']?(\$?[\p{L}_][\p{L}\d_$.-]*)["']?(?=[ \t]*[:=])/u.exec(text.slice(from, line.end)) ?? [];
  const startsEntry = /(?:^|[[{,])\s*$/.test(text.slice(line.first, from));
  const raw = startsEntry && key && keySnippet(analysis.dialect, key);
  if (!written || !raw || raw === written) return;
  const title = raw === key ? 'Remove the quotes from the key' : 'Put the key in quotes';
  yield replace(title, from, from + written.length, raw);
}

/** Moves the line, alone or with the lines below it, to a level that its neighbours suggest. */
function* indentation({ text, start, lines, line }: ErrorSite): Iterable<Candidate> {
  if (start > line.first || !line.code) return;
  const indented = (run: readonly Line[], indentOf: (each: Line) => number): TextEdit[] =>
    run
      .filter(({ code }) => code)
      .map((each) => ({ start: each.start, end: each.first, text: ' '.repeat(Math.max(indentOf(each), 0)) }))
      .filter((edit) => edit.text !== text.slice(edit.start, edit.end));
  const above = nearest(lines, line, -1);
  const before = above?.indent ?? 0;
  const step = line.indent - before;
  // If the first indented line is wrong, the whole text may be indented with tabs or with two spaces.
  if (step > 0 && above && !nearest(lines, line, -1, ({ indent }) => indent > 0)) {
    const isUniform = lines.every(({ indent, code }) => !code || indent % step === 0);
    const edits = isUniform ? indented(lines, ({ indent }) => (indent / step) * INDENT_STEP) : [];
    if (edits.length > 0) yield { title: 'Indent with four spaces', edits };
  }
  // In YAML, a line that is indented below a value would silently become a part of that value.
  const deepest =
    !above || /^(?:.*:|[^\s:]+)$/.test(above.code) ? Infinity : before + (/^- +\S+: /.test(above.code) ? 2 : 0);
  // A key without a value that lines up with both neighbours lacks its value. Moving it would adopt the lines below.
  const lacksValue = line.code.endsWith(':') && step === 0 && nearest(lines, line, 1)?.indent === line.indent;
  const used = lines.flatMap(({ code, indent }) => (code ? indent : []));
  const levels = [...new Set([...used, before + INDENT_STEP])]
    .filter((level) => !lacksValue && level <= deepest && level !== line.indent)
    .sort((a, b) => Math.abs(a - line.indent) - Math.abs(b - line.indent) || b - a)
    .slice(0, MAX_LEVELS);
  // The line may be at the right level, but be indented with tabs.
  levels.unshift(line.indent);
  for (const run of [[line], runFrom(lines, line, ({ indent }) => indent <= line.indent)]) {
    for (const level of levels) {
      const edits = indented(run, ({ indent }) => indent + level - line.indent);
      if (edits.length > 0) yield { title: level ? `Indent by ${level} spaces` : 'Remove the indentation', edits };
    }
  }
}

/** The key gets the separator that the language's writer uses: ` = `, `: ` or a space. */
function* separator({ analysis, text, start, line }: ErrorSite): Iterable<Candidate> {
  const wanted = entrySnippet(analysis.dialect, 'k', 'scalar').before.replace(/^.*k"?/s, '');
  const inlineEntry = /^.*[{,]\s*/.exec(line.code.slice(0, Math.max(start - line.first, 0)))?.[0].length ?? 0;
  for (const column of new Set([inlineEntry, 0])) {
    const [head, written = ''] = ENTRY.exec(text.slice(line.first + column, codeEnd(line))) ?? [];
    const [from, to] = [written.trim(), wanted.trim()];
    if (head === undefined || (from === to && (!to || /\s$/.test(written)))) continue;
    const end = line.first + column + head.length;
    yield replace(
      separatorTitle(from, to),
      end - written.length,
      end,
      end === codeEnd(line) ? wanted.trimEnd() : wanted,
    );
  }
  // In BarkML and Yumly a type may follow the key, as in `port: u16 8080`.
  if (wanted.includes('=') && text[start - 1] === ' ') yield replace(separatorTitle('', '='), start, start, '= ');
}

function separatorTitle(from: string, to: string): string {
  if (from === to) return `Add a space after the ${nameOf(to)}`;
  if (!from) return `Add the missing ${nameOf(to)}`;
  return to ? `Change "${from}" to "${to}"` : `Remove the ${nameOf(from)}`;
}

function* comma({ text, start, line }: ErrorSite): Iterable<Candidate> {
  const end = line.first + text.slice(line.first, start).trimEnd().length;
  if (end > line.first && !/[:=,([{]/.test(text.charAt(end - 1))) yield replace('Add the missing comma', end, end, ',');
}

function* closeBracket({ text, start, lines, line }: ErrorSite): Iterable<Candidate> {
  const opensBracket = (each: Line): boolean => /[([{]$/.test(unpaired(each));
  const isOnOpener = start < codeEnd(line) && opensBracket(line);
  const level = line.code && /\w/.test(line.code) ? line.indent : Infinity;
  const head = isOnOpener ? line : nearest(lines, line, -1, (each) => each.indent < level && opensBracket(each));
  // The nearest bracket may be closed already, so also try the one that the last line of code is indented under.
  const [parent] = parentsOf(lines, line.code ? line : (nearest(lines, line, -1) ?? line));
  for (const opener of new Set([opensBracket(line) ? line : undefined, head, parent])) {
    const closer = opener && CLOSERS[unpaired(opener).slice(-1)];
    if (!opener || !closer) continue;
    const title = `Add the closing "${closer}"`;
    const last = runFrom(lines, opener, ({ indent }) => indent <= opener.indent).findLast(({ code }) => code) ?? opener;
    if (last === opener) {
      const end = last.first + last.code.replace(/,$/, '').length;
      for (const at of [end, codeEnd(last)]) yield replace(title, at, at, (/\{ /.test(last.code) ? ' ' : '') + closer);
      continue;
    }
    const lineBreak = text.includes('\r\n') ? '\r\n' : '\n';
    const newLine = lineBreak + text.slice(opener.start, opener.first) + closer;
    for (const each of [newLine, `${newLine},`]) yield replace(title, last.end, last.end, each);
  }
}

/** Removes a stray comma, semicolon or bracket at the error, or at the end of its line. */
function* removePunctuation({ text, start, end, line }: ErrorSite): Iterable<Candidate> {
  for (const at of new Set([start, end - 1, codeEnd(line) - 1])) {
    const mark = text.charAt(at);
    // Removing the comma from `1,2` would join two values.
    if (at < start || !/[,;\]}]/.test(mark) || /^\w.\w$/.test(text.slice(at - 1, at + 2))) continue;
    // In a language without commas, one edit removes them all from the line.
    const all = [...line.code.matchAll(/,[ \t]*/g)].map(({ 0: found, index }) => {
      const from = line.first + index;
      return { start: from, end: from + found.length, text: from + found.length < codeEnd(line) ? ' ' : '' };
    });
    yield replace(`Remove the ${nameOf(mark)}`, at, at + 1, '');
    if (mark === ',' && all.length > 1) yield { title: 'Remove the commas', edits: all };
  }
}

/** Quotes the unquoted text around the error: the item that it is in, or else the whole value. */
function* quoteValue({ text, start, line }: ErrorSite): Iterable<Candidate> {
  const code = text.slice(line.first, codeEnd(line));
  const column = start - line.first;
  const valueStart = /^[-*] +(?!\S+: )/.exec(code)?.[0].length ?? ENTRY.exec(code)?.[0].length ?? 0;
  const itemStart = /^.*(?:[[{,]|[:=](?=\s))\s*/.exec(code.slice(0, column))?.[0].length ?? 0;
  for (const from of new Set([Math.max(itemStart, valueStart <= column ? valueStart : 0), valueStart, column])) {
    const rest = code.slice(from);
    for (const value of new Set([rest.split(/[,\]}]/, 1)[0]?.trimEnd(), rest.replace(/,$/, '')])) {
      if (!value || from > column || from + value.length <= column || NOT_TEXT.test(value)) continue;
      // Neither a whole entry nor a part of a word may turn into a string.
      if (from === 0 ? /[:=]\s/.test(value) : !/[\s[{,:=]/.test(code.charAt(from - 1))) continue;
      const at = line.first + from;
      yield replace('Put the text in quotes', at, at + value.length, JSON.stringify(value));
    }
  }
}
