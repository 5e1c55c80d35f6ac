import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { EXAMPLES } from '../src/model/examples';
import { choose, code, FIREFOX, paste, press, shown, typeAtEnd, visit, visitText } from './browser';

const CHOSEN = '#tree [aria-selected="true"]';

describe('examples', () => {
  test.each(Object.entries(EXAMPLES))('those of %s are coloured, and all but one are valid', async (name, examples) => {
    const page = await visit();
    await page.getByRole('radio', { name }).check();
    expect(examples.filter(({ title }) => title.startsWith('Error'))).toHaveLength(1);
    for (const { title, text, schema } of examples) {
      await page.selectOption('#examples', title);
      await code(page, 'source').toBe(text);
      await shown(page, '#source .is-key').not.toBe('');
      const isError = title.startsWith('Error');
      await shown(page, '#problems').toMatch(isError ? /^\d+:\d+/ : /^Valid/);
      await choose(page, 'Value');
      expect(await page.locator('#value').isVisible()).toBe(!isError || !!schema);
      expect((await page.locator('.cm-lintRange-error').count()) > 0).toBe(isError);
    }
  });

  test('a text survives a change of language, and undo brings it back after an example is chosen', async () => {
    const page = await visit();
    await choose(page, 'SCF');
    await paste(page, 'source', 'mine 1');
    await page.getByRole('radio', { name: 'VIBE' }).check();
    await page.getByRole('radio', { name: 'SCF' }).check();
    await page.selectOption('#examples', 'Free layout');
    await page.locator('#source .cm-content').press('ControlOrMeta+z');
    await code(page, 'value').toBe('{\n  mine: 1,\n}');
  });
});

describe('typing', () => {
  test('shows the value, with what JSON could not hold', async () => {
    const page = await visitText('gura', 'big: 9007199254740993\n');
    await typeAtEnd(page, '__proto__: [inf, -0.0]');
    await code(page, 'value').toBe('{\n  big: 9007199254740993n,\n  ["__proto__"]: [Infinity, -0],\n}');
  });

  test('underlines an error, gives its hint, and recovers', async () => {
    const page = await visitText('gura', 'port: 1\n');
    await typeAtEnd(page, 'port: 2');
    await shown(page, '.cm-lintRange-error').toBe('port');
    await shown(page, '#problems').toMatch(/^2:1.*defined twice.*Hint: remove this one/);
    await press(page, 'Go to 2:1');
    await page.keyboard.type('other');
    await code(page, 'value').toContain('other: 2');
    expect(await page.locator('.cm-lintRange-error').count()).toBe(0);
  });

  test('keeps the colours and the last value while the text is broken', async () => {
    const page = await visitText('json', '{ "a": 1, "b": true }');
    await page.locator('#source .cm-content').press('ControlOrMeta+Home');
    await page.keyboard.type('"');
    await page.locator('#value-view .stale-mark').waitFor();
    await shown(page, '#source .is-key').toBe('"a"\n"b"');
    await code(page, 'value').toContain('b: true');
  });

  test('lists three mistakes of a pasted text, colours the rest, and shows nothing of the example', async () => {
    const page = await visit();
    await paste(page, 'source', 'a: [1\nb: 2\nc: ?\nd:\n  e: 3\n');
    await shown(page, '#problems .place').toBe('1:4\n3:4\n5:3');
    await shown(page, '#source .is-key').toBe('a\nb\nd\ne');
    await shown(page, '#examples option:checked').toBe('Your own text');
    await shown(page, '#schema-state, #variable-count').toBe('\n');
    expect(await page.locator('#value').isVisible()).toBe(false);
  });

  test('shows a warning beside the value', async () => {
    const page = await visitText('vibe', 'ports [80,443]\n');
    await shown(page, '#problems').toMatch(/^Valid VIBE1:8.*warning · suspicious/);
    await shown(page, '.cm-lintRange-warning').toBe('80,443');
    await code(page, 'value').toContain('"80,443"');
  });

  test('formats by button and by key, keeping comments, and leaves a broken text alone', async () => {
    const page = await visitText('gura', '# note\na:    1');
    await press(page, 'Format');
    await code(page, 'source').toBe('# note\na: 1\n');
    await typeAtEnd(page, 'b:   [');
    await page.keyboard.press('Shift+Alt+F');
    await shown(page, '#notice').toContain('Not formatted');
    await code(page, 'source').toBe('# note\na: 1\nb:   [');
  });

  test('formats TOML', async () => {
    const page = await visitText('toml', '[db]   # note\nport=1\n');
    await press(page, 'Format');
    await code(page, 'source').toBe('[db] # note\nport = 1\n');
  });

  test.each([
    ['scf', 'port = 1\n', 'port 1\n'],
    ['json', '{\n  "a": 1\n  "b": 2\n}', '{\n  "a": 1,\n  "b": 2\n}'],
    ['toml', 'port: 1\n', 'port = 1\n'],
  ])('offers a quick fix for a syntax error in %s', async (language, broken, fixed) => {
    const page = await visitText(language, broken);
    await page.locator('#problems button:not(.place)').first().click();
    await code(page, 'source').toBe(fixed);
    await shown(page, '#problems').toMatch(/^Valid/);
  });

  test('disables Format for YAML, which has no formatter', async () => {
    const page = await visit();
    await choose(page, 'YAML');
    expect(await page.locator('#format').isDisabled()).toBe(true);
    await choose(page, 'JSON');
    expect(await page.locator('#format').isDisabled()).toBe(false);
  });

  test('says that an import has no file to read', async () => {
    await shown(await visitText('gura', 'import "base.ura"\n'), '#problems').toContain('the playground has no files');
  });

  test('offers to set a missing variable, and follows the panel', async () => {
    const page = await visitText('cleo', 'User $WHO');
    await press(page, 'Set WHO');
    await page.keyboard.type('ada');
    await code(page, 'value').toContain('User: "ada"');
    await press(page, 'Remove variable');
    await shown(page, '#problems').toContain('undefined-variable');
  });
});

describe('converting', () => {
  test('keeps 1.0 a float in every language, and its comment in all but JSON', async () => {
    const page = await visitText('gura', '# note\nrate: 1.0');
    await choose(page, 'Convert');
    for (const name of Object.keys(EXAMPLES)) {
      await page.selectOption('#target', name);
      await code(page, 'converted').toMatch(/rate\W+1\.0\n/);
      if (name !== 'json') await code(page, 'converted').toContain('note');
    }
    await page.selectOption('#target', 'json');
    await shown(page, '#conversion-notes').toBe('Dropped 1 comment.');
    await press(page, 'Copy');
    await expect.poll(() => page.evaluate('navigator.clipboard.readText()')).toBe('{\n  "rate": 1.0\n}\n');
  });

  test.each([
    ['yaml', '# Where to listen\nweb:\n  port: 80 # plain\n'],
    ['toml', '# Where to listen\n[web]\nport = 80 # plain\n'],
  ])('shows %s in all six languages with its comments', async (name, text) => {
    const page = await visit();
    await choose(page, name);
    await paste(page, 'source', text);
    for (const target of ['barkml', 'yumly', 'gura', 'cleo', 'scf', 'vibe']) {
      await page.selectOption('#target', target);
      // BarkML's own parser rejects a comment at the end of a block, so there it goes above the key.
      const port = target === 'barkml' ? '# plain\\n +port = 80' : 'port\\W+80.*plain';
      await code(page, 'converted').toMatch(new RegExp(`Where to listen.*\\n.*web.*\\n +${port}`));
    }
    await press(page, 'Edit');
    await shown(page, '#file-name').toBe('app.vibe');
    await code(page, 'source').toBe('# Where to listen\nweb {\n  port 80 # plain\n}\n');
  });

  test('offers the language that a pasted text is in, and restores the example that it replaced', async () => {
    const page = await visit();
    await paste(page, 'source', 'hosts:\n  - a.example\n');
    await press(page, 'Read it as YAML');
    await code(page, 'converted').toContain('hosts: ["a.example"]');
    await choose(page, 'Gura');
    await shown(page, '#problems').toBe('Valid Gura, and fits the schema');
  });

  test('lists BarkML 0.10, which holds a text with both kinds of quote', async () => {
    const page = await visitText('json', String.raw`{ "a": "it's \"so\"" }`);
    await choose(page, 'Convert');
    await page.selectOption('#target', 'barkml');
    await shown(page, '#conversion-errors').toContain('barkml-0.10');
    await page.selectOption('#target', 'BarkML 0.10');
    await press(page, 'Edit');
    await shown(page, '#problems').toBe('Valid BarkML');
    await code(page, 'value').toContain(String.raw`a: "it's \"so\""`);
  });

  // Firefox saves the file, but Playwright reports no download event for it.
  test.skipIf(FIREFOX)('downloads the conversion, but offers none while the source is broken', async () => {
    const page = await visitText('gura', 'a: 1\n');
    await choose(page, 'Convert');
    await typeAtEnd(page, 'b: "');
    await page.selectOption('#target', 'vibe');
    expect(await page.locator(':is(#copy, #edit, #download):disabled').count()).toBe(3);
    await typeAtEnd(page, 'x y"');
    const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Download')]);
    expect(download.suggestedFilename()).toBe('app.vibe');
    expect(readFileSync(await download.path(), 'utf8')).toBe('a 1\nb "x y"\n');
  });

  test('lists all that the target cannot hold', async () => {
    const page = await visitText('json', '{ "a": null, "b": [[1]], "c": 1 }');
    await choose(page, 'Convert');
    await page.selectOption('#target', 'vibe');
    await shown(page, '#conversion-errors .reason').toMatch(/^a: .*null.*\nb\W0\W.*$/);
    expect(await page.locator('#converted').isVisible()).toBe(false);
    expect(await page.locator('#copy').isDisabled()).toBe(true);
  });
});

describe('the tree', () => {
  async function visitTree(language: string, text: string) {
    const page = await visitText(language, text);
    await choose(page, 'Syntax tree');
    return page;
  }

  test('highlights the text of a chosen node, and follows the cursor', async () => {
    const page = await visitTree('scf', 'db { port 5432 }\ntags { "a" "b" }');
    await page.getByRole('treeitem', { name: 'port' }).click();
    await shown(page, '.spotlight').toBe('port 5432');
    await page.locator('#source .is-string').last().click();
    await shown(page, CHOSEN).toBe('1string"b"');
    await shown(page, '.spotlight').toBe('');
  });

  test('is navigated, collapsed and expanded by keyboard, and opens for the cursor', async () => {
    const page = await visitTree('scf', 'db { port 5432 }\nlast 1');
    await page.locator('#tree').focus();
    for (const key of ['Home', 'ArrowDown', 'ArrowRight', 'ArrowLeft']) await page.keyboard.press(key);
    await shown(page, '.spotlight').toBe('db { port 5432 }');
    await shown(page, '#tree').not.toContain('port');
    await page.locator('#source .is-number').first().click();
    await shown(page, CHOSEN).toBe('portinteger5432');
  });

  test('reaches the end of a long list without drawing all of it', async () => {
    const page = await visitTree('vibe', `list [\n${'1\n'.repeat(50_000)}end]`);
    await page.locator('#source .cm-content').press('ControlOrMeta+End');
    await page.keyboard.press('ArrowLeft');
    await shown(page, CHOSEN).toBe('50000stringend');
    expect(await page.getByRole('treeitem').count()).toBeLessThan(1000);
  });
});
