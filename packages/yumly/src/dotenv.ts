// Parses the `.env` files that a Yumly document includes. Their syntax is Yumly's own, and differs from that of the
// facade's `dotenv` option.
import type { ResolveContext, Source, Span } from '@polyconf/core';
import { chooseHint } from '@polyconf/core/internal';

/** One assignment of a `.env` file. The span is the start of its line. */
export interface Assignment extends Span {
  readonly name: string;
  readonly text: string;
  /** Whether variables in the text are to be expanded. */
  readonly expands: boolean;
}

const HEAD = /[ \t]*(?:(?:export[ \t]+)?([A-Za-z_]\w*)([ \t]*=[ \t]*)?)?/y;
const QUOTED = /"""([\s\S]*?)"""|"(?!"")([^"\n]*)"|'([^'\n]*)'/y;
const UNQUOTED = /[^\r\n]*/y;
// A lone CR does not end a line. Without this check, a file with CR line endings would silently lose its later lines.
const LINE_END = /[ \t]*(?:#[^\r\n]*)?(?:\r?\n|$)/y;

/** Reads the assignments of a `.env` file. The last one of a name wins. */
export function readDotenv(source: Source, context: ResolveContext): Map<string, Assignment> {
  const assignments = new Map<string, Assignment>();
  let offset = 0;
  const take = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = offset;
    const match = pattern.exec(source.text);
    if (match) offset = pattern.lastIndex;
    return match;
  };
  while (offset < source.text.length) {
    const line = { source, start: offset, end: offset + 1 };
    const errorAt = (reason: string, ownHint: string): Error => {
      const hint = chooseHint({ source, start: offset, end: offset + 1 }, ownHint);
      return context.error({ code: 'syntax', reason, hint, at: line });
    };
    const [, name, equals] = take(HEAD) ?? [];
    const quote = equals && /["']/.exec(source.text.charAt(offset))?.[0];
    let text = '';
    if (quote) {
      const [whole, triple, double, single] = take(QUOTED) ?? [];
      if (!whole) throw errorAt('this quoted value is never closed', unclosedHint(source.text, offset));
      text = triple?.replaceAll('\r\n', '\n').replace(/\n$/, '') ?? double ?? single ?? '';
    } else if (equals) {
      text = withoutComment(equals.slice(-1) + take(UNQUOTED)?.[0]).slice(1);
    }
    // In A#B=1 the # starts no comment, which would leave A set and empty.
    const touchesHash = name && !equals && source.text[offset] === '#';
    if (touchesHash || !take(LINE_END)) {
      if (quote) throw errorAt('only a comment may follow the closing quote', 'backslashes escape nothing here');
      throw errorAt(...notAnAssignment(source.text.slice(line.start, line.start + MAX_NAME_LENGTH)));
    }
    if (name) assignments.set(name, { ...line, name, text, expands: quote !== "'" });
  }
  return assignments;
}

const MAX_NAME_LENGTH = 200;
const NAME_RULE = 'a name holds ASCII letters, digits and _, with no digit first';

/** The reason and the hint for a line that is no assignment. Neither may quote it: it could be a secret's second line. */
function notAnAssignment(line: string): [reason: string, hint: string] {
  const [, name = '', mark] =
    /^[ \t]*(?:export[ \t]+)?([\w.\x80-\uffff][\w. \x80-\uffff-]*?)[ \t]*([=:])/.exec(line) ?? [];
  const invalid = /[-. ]/.exec(name)?.[0];
  if (mark === '=' && invalid) {
    const what = invalid === '-' ? 'a hyphen' : invalid === '.' ? 'a dot' : 'a space';
    return [`the name of a variable cannot hold ${what}`, `write _ in its place: ${NAME_RULE}`];
  }
  if (mark === '=' && !/^[A-Za-z_]\w*$/.test(name)) return ['this is not the name of a variable', NAME_RULE];
  const hint =
    mark === ':' ? 'write NAME=value, with = in place of the colon' : 'write NAME=value, or start a comment with #';
  return ['expected an assignment or a comment', hint];
}

function unclosedHint(text: string, opener: number): string {
  return text.startsWith('"""', opener) || !text.includes('\n', opener)
    ? 'the file ends inside this string: add the closing quote, or check whether the file was cut short'
    : 'add the closing quote; only """ spans lines';
}

function withoutComment(line: string): string {
  const comment = line.search(/[ \t]#/);
  let end = comment === -1 ? line.length : comment;
  while (line[end - 1] === ' ' || line[end - 1] === '\t') end--;
  return line.slice(0, end);
}
