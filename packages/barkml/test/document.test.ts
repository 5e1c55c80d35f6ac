import { parseDocument } from '@polyconf/barkml';
import { expect, it } from 'vitest';
import { lines } from '#test/errors';

const text = lines(
  '$format = !App 2.0.0 # one',
  '!Edge route "api", !V 0x2 { /* two */ }',
  '"a b": array[u8, float] = [1u8, 1.0f32]',
  "kinds = [^1.2, :io/disk, !Fast, b'YQ', Nil]",
  '!Main [web]',
  "url = m'{self.host}:80'",
  'host = m!db.0',
);
const written = ({ start, end }) => text.slice(start, end);
const document = parseDocument(text);
const [control, block, hinted, kinds, section] = document.root.entries;

it('tells the forms of statements apart, and gives each key its span', () => {
  expect(
    document.root.entries.map((entry) => [entry.form, entry.key, text.slice(entry.keyStart, entry.keyEnd)]),
  ).toEqual([
    ['control', '$format', '$format'],
    ['block', 'route', 'route'],
    [undefined, 'a b', '"a b"'],
    [undefined, 'kinds', 'kinds'],
    ['section', 'web', 'web'],
  ]);
});

it("keeps a tag beside its value, outside the value's span", () => {
  expect([written(control.value), written(control.value.label), control.value.label.text]).toEqual([
    '2.0.0',
    '!App',
    'App',
  ]);
});

it('starts a statement at its label', () => {
  expect([block, section].map((entry) => text.slice(entry.start, entry.keyEnd))).toEqual(['!Edge route', '!Main [web']);
  expect([block.label.text, section.label.text]).toEqual(['Edge', 'Main']);
});

it("keeps a block's head apart from its body", () => {
  expect(block.qualifiers).toMatchObject([{ key: 'api' }, { key: '0x2', value: { value: 2, label: { text: 'V' } } }]);
  expect(written(block.value)).toBe('{ /* two */ }');
});

it('keeps hints as they are spelled, and checks none', () => {
  expect([hinted.value.hint.text, written(hinted.value.hint)]).toEqual(['array[u8, float]', 'array[u8, float]']);
  expect(parseDocument('a: bool = 1').root.entries[0].value).toMatchObject({ value: 1, hint: { text: 'bool' } });
});

it('gives scalars their exact kinds and types', () => {
  expect([...hinted.value.items, ...kinds.value.items].map((item) => [item.kind, item.type, written(item)])).toEqual([
    ['integer', 'u8', '1u8'],
    ['float', 'f32', '1.0f32'],
    ['string', 'require', '^1.2'],
    ['string', 'symbol', ':io/disk'],
    ['string', 'label', '!Fast'],
    ['bytes', undefined, "b'YQ'"],
    ['null', undefined, 'Nil'],
  ]);
});

it('leaves macros unresolved', () => {
  const [url, host] = section.value.entries.map((entry) => entry.value);
  expect(url.parts).toMatchObject([{ kind: 'reference', path: ['self', 'host'] }, ':80']);
  expect([written(url.parts[0]), written(host), host.path]).toEqual(['{self.host}', 'm!db.0', ['db', '0']]);
  expect(document.literal).toBe(false);
});

it('keeps each comment once, even where a label makes it look ahead', () => {
  expect(document.comments.map(written)).toEqual(['# one', '/* two */']);
  const { comments } = parseDocument('a = !X # one\r\n"b" /* two */ = 1 !Y /* three */ [c]');
  expect(comments.map((comment) => comment.text)).toEqual(['# one', '/* two */', '/* three */']);
});
