import { ConfigError } from '@polyconf/core';
import { SourceText } from '@polyconf/core/internal';
import { expect, it } from 'vitest';

/** The error for the span that is marked «thus». */
function errorAt(marked, options?) {
  const [start, end] = [marked.indexOf('«'), marked.indexOf('»') - 1];
  const source = new SourceText(marked.replace(/[«»]/g, ''));
  return new ConfigError({ code: 'syntax', reason: 'wrong', at: { source, start, end } }, options);
}

const x = (count) => 'x'.repeat(count);
const blanks = (count) => ' '.repeat(count);

// biome-ignore format: one case a line
it.each([
  ['marks the whole span', 'a: «bad» # c', '1:4', '  1 | a: bad # c', '    |    ^^^'],
  ['keeps tabs, so that carets line up at any tab width', '\ta:\t«b»', '1:5', '  1 | \ta:\tb', '    | \t  \t^'],
  ['gives a wide character two cells', '名前: «値»', '1:5', '  1 | 名前: 値', '    |       ^^'],
  ['counts an emoji as two units and two cells', '"🚀" «b»', '1:6', '  1 | "🚀" b', '    |      ^'],
  ['gives a combining mark no cell', 'e\u0301 «b»', '1:4', '  1 | e\u0301 b', '    |   ^'],
  ['leaves out the CR of a CRLF', 'a\r\n«b» c\r\nd', '2:1', '  2 | b c', '    | ^'],
  ['points past the end of a CRLF line', 'a:«\r»\nb', '1:3', '  1 | a:', '    |   ^'],
  ['marks only the first line of a longer span', 'a: «[1,\n2]»', '1:4', '  1 | a: [1,', '    |    ^^^'],
  ['points at the end of the text', 'a\n«»', '2:1', '  2 |', '    | ^'],
  ['draws an empty text', '«»', '1:1', '  1 |', '    | ^'],
  ['gives a BOM no column', '\ufeffa «b»', '1:3', '  1 | a b', '    |   ^'],
  ['widens the gutter with the line number', `${'\n'.repeat(99)}«a»`, '100:1', '  100 | a', '      | ^'],
  ['shows control characters as pictures', '\x1b[2J «b»', '1:6', '  1 | ␛[2J b', '    |      ^'],
  ['crops the end of a long line', `«a»${x(500)}`, '1:1', `  1 | a${x(119)}…`, '    | ^'],
  ['crops both ends of a long line', `${x(500)}«a»${x(500)}`, '1:501', `  1 | …${x(60)}a${x(59)}…`, `    | ${blanks(61)}^`],
  ['crops the carets of a long span', `«${x(500)}»`, '1:1', `  1 | ${x(120)}…`, `    | ${'^'.repeat(120)}`],
])('%s', (_, marked, place, line, carets) => {
  expect(errorAt(marked).message).toBe(`<text>:${place}: wrong\n${line}\n${carets}`);
});

it('quotes no text with frames: false', () => {
  expect(errorAt('a: «bad»', { frames: false }).message).toBe('<text>:1:4: wrong');
});
