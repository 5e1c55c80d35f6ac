import type { Page } from 'playwright-core';
import { describe, expect, test } from 'vitest';
import { EXAMPLES } from '../src/model/examples';
import {
  addVariable,
  choose,
  code,
  copyLink,
  link,
  openTab,
  paste,
  press,
  shown,
  typeAtEnd,
  typeOver,
  variables,
  visit,
} from './browser';
import earlier from './earlier-releases.json';

const VALID_EXAMPLE = 'Valid Gura, and fits the schema';

async function recent(page: Page) {
  await press(page, 'Recent');
  const previews = await page.locator('#recent code').allTextContents();
  await page.keyboard.press('Escape');
  return previews;
}

async function reopen(page: Page, preview: string) {
  await press(page, 'Recent');
  await page.locator('#recent .open', { hasText: preview }).click();
}

async function visitWithOwnText() {
  const page = await visit();
  await paste(page, 'source', 'mine: 1');
  await code(page, 'value').toContain('mine: 1');
  return page;
}

describe('variables', () => {
  test('of an edited example travel with its link, and survive a reload', async () => {
    const page = await visit();
    await typeAtEnd(page, '# my note');
    const other = await visit(await copyLink(page));
    await page.reload();
    for (const each of [page, other]) {
      await code(each, 'source').toContain('# my note');
      await shown(each, '#problems').toBe(VALID_EXAMPLE);
      await variables(each).toEqual(['REGION', 'eu-west']);
    }
  });

  test('that the user sets are kept for the tab, and only their names are kept beyond it', async () => {
    const page = await visit();
    await paste(page, 'source', 'token: $TOKEN');
    await addVariable(page, 'TOKEN', 'hunter2');
    await page.reload();
    await code(page, 'value').toContain('hunter2');
    await copyLink(page);
    await page.reload();
    await code(page, 'value').toContain('hunter2');
    expect(await page.evaluate('JSON.stringify(localStorage)')).not.toContain('hunter2');
    await variables(await openTab(page)).toEqual(['TOKEN', '']);
  });

  test('that the user sets or changes open as empty rows from a link, unless the box is ticked', async () => {
    const page = await visit();
    await page.getByLabel('Variable value').fill('moon');
    await addVariable(page, 'TOKEN', 'hunter2');
    const address = await copyLink(page);
    await shown(page, '#notice').toContain('leaves out the values');
    const other = await visit(address);
    await variables(other).toEqual(['REGION', '', 'TOKEN', '']);
    await shown(other, '#problems').toContain('undefined-variable');
    await other.getByRole('button', { name: 'Set REGION' }).first().click();
    await other.keyboard.type('mars');
    await variables(other).toEqual(['REGION', 'mars', 'TOKEN', '']);

    await page.getByLabel('Include them in links').check();
    const trusted = await visit(await copyLink(page));
    await variables(trusted).toEqual(['REGION', 'moon', 'TOKEN', 'hunter2']);
    await typeAtEnd(trusted, '# saved');
    expect(await trusted.evaluate('JSON.stringify(localStorage)')).not.toContain('hunter2');
  });
});

describe('the user’s text can be reopened after a reload', () => {
  test.each<[string, (page: Page) => Promise<unknown>]>([
    [
      'a link is opened and edited, and the language is switched and back',
      async (page) => {
        await page.goto(page.url() + link('gura', 'theirs: 2\n'));
        await code(page, 'value').toContain('theirs');
        await choose(page, 'SCF');
        await choose(page, 'Gura');
        await typeAtEnd(page, 'more: 3');
      },
    ],
    [
      'a conversion to its language is edited',
      async (page) => {
        await choose(page, 'SCF');
        await choose(page, 'Convert');
        await page.selectOption('#target', 'gura');
        await press(page, 'Edit');
        await shown(page, '#file-name').toBe('app.ura');
      },
    ],
    ['another text is pasted over it', (page) => paste(page, 'source', 'other: 2')],
    ['the example that it replaced is pasted back', (page) => paste(page, 'source', EXAMPLES.gura[0].text)],
    ['another text is typed over it', (page) => typeOver(page, 'other: 2')],
  ])('when %s', async (_, displace) => {
    const page = await visitWithOwnText();
    await displace(page);
    await code(page, 'source').not.toContain('mine');
    await page.reload();
    await code(page, 'source').not.toContain('mine');
    await reopen(page, 'mine: 1');
    await code(page, 'source').toBe('mine: 1');
  });

  test('when a pasted text is read as YAML, in both languages', async () => {
    const page = await visitWithOwnText();
    await choose(page, 'YAML');
    await paste(page, 'source', 'own: yaml');
    await choose(page, 'Gura');
    await paste(page, 'source', 'hosts:\n  - a.example\n');
    await press(page, 'Read it as YAML');
    await page.reload();
    await shown(page, '#problems').toBe('Valid YAML');
    expect(await recent(page)).toEqual(['hosts: - a.example', 'mine: 1', 'own: yaml']);
    await choose(page, 'Gura');
    await code(page, 'source').toBe('mine: 1');
  });
});

describe('the user’s schema', () => {
  const SCHEMA = '{ "title": "mine" }';

  test('comes back after an example was chosen: by undo, by the button, and after a reload', async () => {
    const page = await visit();
    await paste(page, 'schema', SCHEMA);
    for (const restore of [
      () => page.locator('#schema .cm-content').press('ControlOrMeta+z'),
      () => press(page, 'Back to your text'),
      () => page.reload().then(() => reopen(page, 'schema')),
    ]) {
      await page.selectOption('#examples', 'Strings, numbers and lists');
      await shown(page, '#schema-state').toBe('');
      await restore();
      await code(page, 'schema').toBe(SCHEMA);
    }
  });

  test('is kept when another is pasted over it', async () => {
    const page = await visitWithOwnText();
    await paste(page, 'schema', SCHEMA);
    await paste(page, 'schema', '{}');
    await page.reload();
    await press(page, 'Recent');
    await page.locator('#recent .open').last().click();
    await code(page, 'schema').toBe(SCHEMA);
  });
});

describe.each([
  ['pasting', (page: Page) => paste(page, 'source', 'a: 1')],
  ['typing', (page: Page) => typeOver(page, 'a: 1')],
  [
    'deleting',
    (page: Page) =>
      page
        .locator('#source .cm-content')
        .press('ControlOrMeta+a')
        .then(() => page.keyboard.press('Delete')),
  ],
])('%s over a whole example', (_, replace) => {
  test('removes its schema and variables, says so, and offers them back', async () => {
    const page = await visit();
    await addVariable(page, 'OWN', '1');
    await replace(page);
    await shown(page, '#about').toContain('schema and variables were removed');
    await shown(page, '#schema-state').toBe('');
    await variables(page).toEqual(['OWN', '1']);
    await press(page, 'Restore them');
    await shown(page, '#schema-state').toBe('in use');
    await variables(page).toEqual(['REGION', 'eu-west', 'OWN', '1']);
  });
});

test('undoing a paste over an example brings back its schema and variables', async () => {
  const page = await visitWithOwnText();
  await page.keyboard.press('ControlOrMeta+z');
  await shown(page, '#problems').toBe(VALID_EXAMPLE);
});

describe('two tabs', () => {
  test.each([
    ['an example', () => visit()],
    ['an older version', visitWithOwnText],
  ])('a tab that was idle on %s shows the newer text after a reload', async (_, openIdleTab) => {
    const idle = await openIdleTab();
    const active = await openTab(idle);
    await typeOver(active, 'newer: 2');
    await active.close();
    await idle.reload();
    await code(idle, 'source').toBe('newer: 2');
  });

  test('that edit one document each keep their own version', async () => {
    const first = await visitWithOwnText();
    const second = await openTab(first);
    await typeAtEnd(second, '2');
    await first.bringToFront();
    await typeAtEnd(first, '1');
    for (const page of [first, second]) await page.reload();
    await code(first, 'source').toBe('mine: 11');
    await code(second, 'source').toBe('mine: 12');
  });
});

test('a document can be deleted, and the deletion undone', async () => {
  const page = await visitWithOwnText();
  await press(page, 'Recent');
  await press(page, 'Delete mine: 1');
  await shown(page, '#problems').toBe(VALID_EXAMPLE);
  expect(await page.evaluate('JSON.stringify(localStorage)')).not.toContain('mine');
  await press(page, 'Undo');
  await page.reload();
  await code(page, 'source').toBe('mine: 1');
});

describe('storage', () => {
  /** Leaves no room in local storage. */
  const FILL = `for (let size = 2 ** 22, key = 0; size >= 1; ) {
    try { localStorage.setItem('filler' + key++, 'x'.repeat(size)); } catch { size /= 2; }
  }`;

  test('that is turned off gives a warning, and documents last until the page is closed', async () => {
    const page = await visit();
    for (const area of ['localStorage', 'sessionStorage']) {
      await page.addInitScript(`Object.defineProperty(window, '${area}', { get() { throw new Error('denied'); } })`);
    }
    await page.reload();
    await shown(page, '#storage-warning').toContain('turned off');
    await paste(page, 'source', 'mine: 1');
    await page.selectOption('#examples', 'Strings, numbers and lists');
    await reopen(page, 'mine: 1');
    await code(page, 'value').toContain('mine: 1');
  });

  test('that is full gives a warning, until deleting a document makes room', async () => {
    const page = await visit();
    await paste(page, 'source', `large: "${'x'.repeat(2000)}"`);
    await page.evaluate(FILL);
    await choose(page, 'SCF');
    await paste(page, 'source', 'mine 1');
    await shown(page, '#storage-warning').toContain('storage is full');
    await code(page, 'value').toContain('mine: 1');
    await press(page, 'Recent');
    await page.getByRole('button', { name: 'Delete large' }).click();
    await shown(page, '#storage-warning').toBe('');
    await page.reload();
    await code(page, 'source').toBe('mine 1');
  });

  test('that holds a damaged document is still usable', async () => {
    const page = await visitWithOwnText();
    await page.evaluate(
      `Object.assign(localStorage, { 'polyconf.document.a': '{', 'polyconf.document.b': '{"text":1}' })`,
    );
    await page.reload();
    expect(await recent(page)).toEqual(['mine: 1']);
  });

  test('that an earlier release wrote keeps its texts while there is no room to convert them', async () => {
    const page = await visit();
    await page.evaluate(`Object.assign(localStorage, ${JSON.stringify(earlier.localStorage)}); ${FILL}`);
    for (let visits = 0; visits < 2; visits++) {
      await page.reload();
      await code(page, 'source').toBe('port 8080\n');
      expect(await recent(page)).toHaveLength(3);
    }
  });
});

// earlier-releases.json holds what those releases put in Chromium's address bar and local storage.
describe('earlier releases', () => {
  test('saved texts that open with their schemas and their examples’ variables', async () => {
    const page = await visit();
    await page.evaluate(`Object.assign(localStorage, ${JSON.stringify(earlier.localStorage)})`);
    await page.reload();
    await code(page, 'source').toBe('port 8080\n');
    await page.reload();
    expect(await recent(page)).toEqual(['port 8080', 'Name "Zoë 🚀"', '# my note']);
    await choose(page, 'CLEO');
    await code(page, 'schema').toBe('{ "required": ["Name"] }');
    await choose(page, 'Gura');
    await code(page, 'source').toContain('# my note');
    await shown(page, '#problems').toBe(VALID_EXAMPLE);
  });

  test.each([
    ['firstReleaseText', 'Valid Yumly', 'name: "Zoë 🚀"'],
    ['firstReleaseExample', 'Valid Gura', 'api.eu-west.shop.example'],
    ['textAndSchema', 'Valid CLEO, and fits the schema', 'Name: "Zoë 🚀"'],
    ['example', VALID_EXAMPLE, 'api.eu-west.shop.example'],
  ] as const)('made the link %s, which opens', async (name, status, value) => {
    const page = await visit(earlier.links[name]);
    await shown(page, '#problems').toBe(status);
    await code(page, 'value').toContain(value);
  });
});
