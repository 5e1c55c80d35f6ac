import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { APP, choose, code, link, paste, press, shown, typeAtEnd, visit, visitText } from './browser';

describe('a link', () => {
  test('carries the language and the text, and leaves the address bar when the text is edited', async () => {
    const page = await visitText('cleo', 'Name "Zoë 🚀"\n');
    await typeAtEnd(page, 'Token $TOKEN');
    await expect.poll(() => page.url()).not.toContain('#');
    await press(page, 'Set TOKEN');
    await page.keyboard.type('hunter2');
    await press(page, 'Copy link');
    await shown(page, '#notice').toContain('Link copied');
    const other = await visit(await page.evaluate<string>('navigator.clipboard.readText()'));
    await code(other, 'source').toBe('Name "Zoë 🚀"\nToken $TOKEN');
    await shown(other, '#file-name').toBe('app.cleo');
    await shown(other, '#problems').toContain('undefined-variable');
  });

  test.each([
    ['is not base64', '#gura/%%%', 'damaged'],
    ['names no language', link('constructor', 'a: 1'), 'damaged'],
    ['is cut short', link('gura', 'a: "some longer text"').slice(0, -4), 'damaged'],
    ['has variables of the wrong shape', link('gura', 'a: 1', '', '{}'), 'damaged'],
    ['is not UTF-8', link('gura', Uint8Array.of(0xff, 0xfe)), 'damaged'],
    ['is very long', `#gura/${'A'.repeat(600_000)}`, 'at most 256 KiB'],
    ['inflates to 100 MB', link('gura', new Uint8Array(100_000_000)), 'at most 256 KiB'],
  ])('that %s is rejected, and the page keeps working', async (_, fragment, message) => {
    const page = await visit(fragment);
    await shown(page, '#notice').toContain(message);
    await typeAtEnd(page, 'z: 1');
    await code(page, 'value').toContain('z: 1');
  });

  test('to a text that nests or expands without end gives an error', async () => {
    await shown(await visitText('json', `{"a":${'['.repeat(100_000)}`), '#problems code').toBe('limit');
    const doubling = Array.from({ length: 40 }, (_, n) => `a${n + 1} = [m!a${n}, m!a${n}]`).join('\n');
    await shown(await visitText('barkml', `a0 = 1\n${doubling}`), '#problems code').toBe('limit');
  });

  test('is followed when only the fragment changes', async () => {
    const page = await visit();
    await page.goto(page.url() + link('vibe', 'a b'));
    await code(page, 'value').toBe('{\n  a: "b",\n}');
  });

  test('shows markup as text in every pane', async () => {
    const markup = '<img src=x>';
    const page = await visitText('json', `{ "${markup}": "${markup}" } // ${markup}`);
    await choose(page, 'Convert');
    await page.selectOption('#target', 'scf');
    for (const pane of ['#source', '#value', '#tree', '#conversion-errors']) await shown(page, pane).toContain(markup);
    expect(await page.locator('img[src="x"]').count()).toBe(0);
  });
});

describe('a reload', () => {
  test('keeps the language, and the text and schema of each language', async () => {
    const page = await visit();
    await typeAtEnd(page, 'log_level: "warn"');
    await choose(page, 'CLEO');
    await paste(page, 'schema', '{ "required": ["Port"] }');
    await paste(page, 'source', 'Token $TOKEN');
    await press(page, 'Set TOKEN');
    await page.keyboard.type('hunter2');
    await code(page, 'value').toContain('hunter2');
    await page.reload();
    await code(page, 'source').toBe('Token $TOKEN');
    await code(page, 'schema').toBe('{ "required": ["Port"] }');
    expect(await page.evaluate('JSON.stringify(localStorage)')).not.toContain('hunter2');
    await choose(page, 'Gura');
    await code(page, 'value').toMatch(/api\.eu-west.*log_level: "warn"/s);
  });

  test('keeps the visitor’s own text from under a link that was only looked at', async () => {
    const page = await visit();
    const home = page.url();
    await paste(page, 'source', 'mine: 1');
    await page.goto(home + link('gura', 'theirs: 2'));
    await code(page, 'value').toContain('theirs');
    await page.goto(home);
    await code(page, 'source').toBe('mine: 1');
  });
});

describe('the page', () => {
  test('opens from a file, with no server', async () => {
    const page = await visit(pathToFileURL(join(APP, 'dist/index.html')).href);
    await code(page, 'value').toContain('port: 8443');
    await choose(page, 'YAML');
    await shown(page, '#problems').toContain('Valid YAML');
  });

  test('needs no network once it has loaded', async () => {
    const page = await visit();
    await page.context().setOffline(true);
    for (const name of ['YAML', 'TOML']) {
      await choose(page, name);
      await shown(page, '#problems').toContain(`Valid ${name}`);
    }
    await shown(page, '#notice').toBe('');
  });

  test('tells how to install, as the README does', async () => {
    const page = await visit();
    await press(page, 'Install');
    const command = await page.locator('#install pre:visible').first().innerText();
    expect(command).toMatch(/^npm install /);
    expect(readFileSync(join(APP, '../../README.md'), 'utf8')).toContain(command);
  });

  test('lets the keyboard choose a language, indent, and go on to the tree', async () => {
    const page = await visit();
    const tabTo = async (selector: string) => {
      const focused = page.locator(`${selector}:focus`);
      for (let step = 0; step < 20 && !(await focused.count()); step++) await page.keyboard.press('Tab');
      expect(await focused.count()).toBe(1);
    };
    await tabTo('#languages input');
    await page.keyboard.press('ArrowRight');
    await tabTo('#source .cm-content');
    await page.keyboard.press('Tab');
    await code(page, 'source').toMatch(/^ {4}Defaults/);
    for (const key of ['ControlOrMeta+z', 'Escape']) await page.keyboard.press(key);
    await tabTo('#views input');
    await page.keyboard.press('ArrowLeft');
    await tabTo('#tree');
    await page.keyboard.press('End');
    await shown(page, '.spotlight').toBe('# a copy');
  });

  test.each([320, 375, 768])('fits a screen %i pixels wide, one result at a time', async (width) => {
    const page = await visit('', { viewport: { width, height: 700 }, hasTouch: true });
    for (const [name, id] of Object.entries({ Convert: 'convert', 'Syntax tree': 'tree', Value: 'value' })) {
      await page.getByRole('radio', { name }).check();
      expect(await page.locator('.view:visible').getAttribute('id')).toBe(`${id}-view`);
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
    }
  });

  test('leaves most of a short window to the editor when there are many errors', async () => {
    const page = await visit('', { viewport: { width: 1366, height: 650 } });
    await paste(page, 'source', 'a: [1\nb: ?\nc: ?\nd: ?\ne: ?\nf: ?\n');
    await shown(page, '#problems .place').toContain('6:4');
    expect((await page.locator('#source').boundingBox())?.height).toBeGreaterThan(650 / 2);
  });

  describe('on a touch screen', () => {
    const PHONE = { viewport: { width: 390, height: 800 }, hasTouch: true };

    test('shows hover text and error messages on a tap', async () => {
      const page = await visit('', PHONE);
      await page.locator('#source .is-key', { hasText: 'port' }).tap();
      await shown(page, '.facts').toContain('Where the service listens');
      await page.selectOption('#examples', 'Error: three mistakes');
      await page.locator('.cm-lintRange-error', { hasText: 'yes' }).tap();
      await shown(page, '.cm-diagnostic').toContain('expected a value');
    });

    test('has controls that are at least 44 pixels high', async () => {
      const page = await visit(link('gura', 'a: $A'), PHONE);
      await press(page, 'Set A');
      await choose(page, 'Convert');
      const controls = page.locator(':is(button, select, summary, label, input:not(label input)):visible');
      const sizes = await controls.evaluateAll((all) => all.map((each) => [each.outerHTML, each.offsetHeight]));
      expect(sizes.length).toBeGreaterThan(20);
      expect(sizes.filter(([, height]) => height < 44)).toEqual([]);
    });
  });

  test('follows the system’s colour scheme until the button is pressed, and keeps that choice', async () => {
    const page = await visit('', { colorScheme: 'dark' });
    const background = () => page.evaluate('getComputedStyle(document.body).backgroundColor');
    expect(await background()).toBe('rgb(14, 15, 22)');
    await press(page, 'Dark theme');
    expect(await background()).toBe('rgb(243, 243, 248)');
    await page.reload();
    expect(await background()).toBe('rgb(243, 243, 248)');
  });
});
