import { describe, test } from 'vitest';
import { code, copyLink, link, paste, press, shown, typeAtEnd, visit, visitText } from './browser';

const SCHEMA = JSON.stringify({
  type: 'object',
  required: ['port'],
  properties: {
    port: { type: 'integer', description: 'Where to <b>listen</b>', env: 'PORT' },
    level: { enum: ['info', 'warn'], default: 'info' },
  },
});

async function visitWithSchema(language: string, text: string) {
  const page = await visit(link(language, text, SCHEMA));
  await code(page, 'schema').toBe(SCHEMA);
  return page;
}

describe.each([
  ['barkml', ' = '],
  ['yumly', ' = '],
  ['gura', ': '],
  ['cleo', ' '],
  ['scf', ' '],
  ['vibe', ' '],
])('%s', (language, separator) => {
  test('is checked, explained on hover, and completed', async () => {
    const page = await visitWithSchema(language, `port${separator}true\n`);
    await shown(page, '#problems .reason').toMatch(/^port: expected .*, found a boolean/);
    await page.locator('#source .is-key').hover();
    await shown(page, '.facts').toBe('port: integerWhere to <b>listen</b>RequiredVariable PORT');

    await typeAtEnd(page, 'le');
    await page.getByRole('option', { name: /^level/ }).click();
    await page.getByRole('option', { name: /warn/ }).click();
    await code(page, 'source').toMatch(new RegExp(`\nlevel${separator}"?warn"?$`));
  });
});

test('the value has the schema’s defaults, and a variable that the schema names sets its key', async () => {
  const page = await visitWithSchema('gura', 'port: 1\n');
  await shown(page, '#problems').toBe('Valid Gura, and fits the schema');
  await code(page, 'value').toBe('{\n  port: 1,\n  level: "info",\n}');
  await press(page, 'Add variable');
  await page.keyboard.type('PORT');
  await page.keyboard.press('Tab');
  await page.keyboard.type('80');
  await code(page, 'value').toContain('port: 80,');
});

test('a missing key is a hint, and a misspelt one has a button that fixes it', async () => {
  const page = await visitWithSchema('gura', 'levle: "warn"\n');
  await shown(page, '#problems .is-hint').toContain('port');
  await press(page, 'Change to "level"');
  await code(page, 'source').toBe('level: "warn"\n');
});

test('Enter after a whole value ends the line, and accepts no completion', async () => {
  const page = await visitWithSchema('gura', '');
  await typeAtEnd(page, 'level: "warn"');
  await code(page, 'value').toContain('warn');
  await page.keyboard.type('\n\n');
  await code(page, 'source').toBe('level: "warn"\n\n');
});

test('a broken schema is not used, and says where it is broken', async () => {
  const page = await visitWithSchema('gura', 'port: true\n');
  await paste(page, 'schema', '{\n"type" "object",\n"title": "x",\n"required": [port]\n}');
  await shown(page, '#schema-problems .place').toBe('2:8\n4:14');
  await shown(page, '#schema-state').toBe('not used');
  await shown(page, '#problems').toBe('Valid Gura');
  await paste(page, 'schema', '{ "$ref": "#/nowhere" }');
  await shown(page, '#schema-problems .place').toBe('1:11');
});

test('a link carries the schema', async () => {
  const page = await visitWithSchema('gura', 'port: 1\n');
  await typeAtEnd(page, '# edited');
  await code(await visit(await copyLink(page)), 'schema').toBe(SCHEMA);
});

test('TOML gets a table inline, where a header would take the keys below it', async () => {
  const page = await visitText('toml', 'port = 1\n');
  await paste(
    page,
    'schema',
    '{ "properties": { "jobs": { "items": { "properties": { "name": {} } } }, "port": {} } }',
  );
  await shown(page, '#schema-state').toBe('in use');
  await typeAtEnd(page, 'jo');
  await page.getByRole('option', { name: /^jobs/ }).click();
  await page.getByRole('option', { name: /^name/ }).click();
  await page.keyboard.type('1');
  await code(page, 'source').toBe('port = 1\njobs = [{ name = 1 }]');
});

test('offers first the keys that start with what is typed', async () => {
  const page = await visitText('gura', 'port: 1\n');
  await paste(page, 'schema', '{ "properties": { "ratio": { "type": "number" }, "timeout": { "type": "number" } } }');
  await typeAtEnd(page, 'ti');
  await shown(page, '.cm-completionLabel').toBe('timeout\nratio');
});
