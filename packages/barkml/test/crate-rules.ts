// What the BarkML crate is known to reject or misread. The crate is not available to the tests, so its rules are written
// out here, on a tokenizer that shares no code with polyconf's parser.

const COMMON = String.raw`#[^\r\n]*|/\*[^]*?\*/|b'[^']*'|[<>=~^]+\d[\w.+-]*|[\w.+$!-]+|\S`;
const TOKEN = {
  '0.8': new RegExp(`"[^"]*"|'[^']*'|${COMMON}`, 'g'),
  '0.10': new RegExp(String.raw`"(?:\\.|[^"\\])*"|'(?:\\[^]|[^'\\])*'|${COMMON}`, 'g'),
};
const PADDED_BASE64 = /^b'(?:[A-Za-z\d+/]{4})*(?:[A-Za-z\d+/]{2}==|[A-Za-z\d+/]{3}=)?'$/;

const isComment = (token: string): boolean => /^(?:#|\/\*)/.test(token);

/** The rules that a text breaks. The version is the one that its first line names, or else 0.8. */
export function brokenCrateRules(text: string): string[] {
  const version = text.startsWith('# barkml: 0.10') ? '0.10' : '0.8';
  const tokens = text.match(TOKEN[version]) ?? [];
  const broken = new Set<string>();
  const open: string[] = [];
  let previous = '';
  for (const [index, token] of tokens.entries()) {
    if (isComment(token)) {
      const next = tokens.slice(index).find((each) => !isComment(each));
      if (token.trim() === '#') broken.add('empty comment');
      if (next === ']' || next === ',') broken.add('comment after an item');
      if (open.includes('table')) broken.add('comment in a table');
      if (version === '0.8' && (next === '}' || next === undefined)) broken.add('comment at the end');
      continue;
    }
    if (token === '[') open.push('array');
    if (token === '{') open.push(previous === '=' || (open.at(-1) ?? 'block') !== 'block' ? 'table' : 'block');
    if (token === ']' || token === '}') open.pop();
    if (token.startsWith("b'") && !PADDED_BASE64.test(token)) broken.add('base64');
    if (version === '0.8')
      for (const rule of brokenBy08Token(token, tokens.slice(index + 1, index + 4))) broken.add(rule);
    if (!token.startsWith('!')) previous = token;
  }
  return [...broken];
}

function* brokenBy08Token(token: string, [type = '', equals, value = '']: string[]): Generator<string> {
  if (/^["']/.test(token) && /^'|"$/.test(token.slice(1, -1))) yield 'dropped quote';
  if (/^[+-]?\d[\d_]*\.[\d_e+-]+(?:f32|f64)?$/i.test(token) && token.includes('_')) yield 'underscore in a float';
  if (/^-0[xob]/.test(token)) yield 'sign before a radix';
  if (token === ':' && /^[iuf]\d+$/.test(type) && equals === '=' && !value.endsWith(type))
    yield 'hint without a suffix';
}
