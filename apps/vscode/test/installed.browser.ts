// With POLYCONF_SCREENSHOTS naming a folder, each step leaves a picture there.
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { z } from 'zod';
import { startVsCode } from './support/code-server';

const schema = z.object({
  name: z.string().describe('What the service calls itself in logs'),
  port: z.int().default(8080).describe('Where the service listens').meta({ env: 'PORT' }),
  level: z.enum(['debug', 'info', 'warning', 'error']).default('info'),
  db: z.object({
    url: z.string().meta({ env: 'DATABASE_URL', secret: true }),
    poolSize: z.int().default(10).describe('How many connections stay open').meta({ env: 'DB_POOL_SIZE' }),
    ssl: z.enum(['off', 'prefer', 'require']).default('prefer'),
    timeout: z.number().default(30_000).meta({ unit: 'ms' }),
    migrate: z.boolean().default(false),
    replicas: z.array(z.string()).optional(),
  }),
});

const FILES = {
  'config.schema.json': JSON.stringify(z.toJSONSchema(schema, { io: 'input' })),
  'app.ura': `# $schema: config.schema.json
$region: "eu-west"

name: "shop-$region"
port: 8443
level: "wraning"
db:
    url: "postgres://db.$region.internal/shop"`,
  'app.yumly': 'port ;int = 4 ;> note <;',
  'app.bml': '',
  '.vscode/settings.json': JSON.stringify({ 'polyconf.schemas': { 'config.schema.json': '*.bml' } }),
};

const SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'security.workspace.trust.startupPrompt': 'never',
  'security.workspace.trust.banner': 'never',
  'editor.minimap.enabled': false,
  'breadcrumbs.enabled': false,
  'workbench.activityBar.location': 'hidden',
  'window.commandCenter': false,
  'editor.cursorBlinking': 'solid',
  'editor.scrollBeyondLastLine': false,
  'window.title': 'shop',
  'files.autoSave': 'off',
};

let page: Page;
let stop: () => Promise<void>;

beforeAll(async () => {
  const vscode = await startVsCode(FILES, SETTINGS);
  ({ page, stop } = vscode);
  await page.goto(vscode.url);
}, 1_200_000);
afterEach(({ task }) => (task.result?.state === 'fail' ? picture('failure') : undefined));
afterAll(() => stop?.());

const texts = async (selector: string) =>
  (await page.locator(selector).allInnerTexts()).map((text) => text.replaceAll('\u00a0', ' '));
const lines = () => texts('.editor-instance .view-line');
const offers = () => texts('.suggest-widget.visible .monaco-list-row .label-name');
const hover = async () => (await texts('.monaco-hover:visible')).join();

async function open(name: string) {
  await page.getByRole('treeitem', { name }).dblclick();
  await page.locator(`.editor-instance .monaco-editor.focused[data-uri$="${name}"]`).waitFor();
}

async function goTo(line: number, column: number) {
  for (const key of [
    'Escape',
    'Control+Home',
    ...Array(line - 1).fill('ArrowDown'),
    ...Array(column - 1).fill('ArrowRight'),
  ]) {
    await page.keyboard.press(key);
  }
}

async function showHover() {
  await page.keyboard.press('Control+K');
  await page.keyboard.press('Control+I');
}

async function picture(name: string) {
  const folder = process.env.POLYCONF_SCREENSHOTS;
  if (folder) await page.screenshot({ path: join(folder, `${name}.png`) });
}

test('a value that the schema rejects is underlined, and explained', async () => {
  await open('app.ura');
  await page.keyboard.press('Control+B');
  await page.locator('.squiggly-error').waitFor();
  await goTo(6, 11);
  await showHover();
  await expect.poll(hover).toContain('level: expected "debug", "info", "warning" or "error"');
  await picture('diagnostic');
});

test('hover describes a key', async () => {
  await goTo(5, 2);
  await showHover();
  await expect.poll(hover).toMatch(/port: integer\s+Where the service listens\s+Default: 8080\s+Variable: PORT/);
  await picture('hover');
});

test('a quick fix corrects the value', async () => {
  await goTo(6, 11);
  // VS Code looks for fixes by itself after a move, and that would cancel the key's request.
  await page.locator('.monaco-editor [class*=lightbulb]').first().waitFor();
  await page.keyboard.press('Control+.');
  await page.locator('.action-widget').getByText('Change to "warning"').waitFor();
  await picture('fix');
  await page.keyboard.press('Enter');
  await expect.poll(lines).toContain('level: "warning"');
  await page.locator('.squiggly-error').waitFor({ state: 'detached' });
});

test('completion offers the keys not yet written, and then the values of the chosen one', async () => {
  for (const key of ['Control+End', 'Enter', 'Control+Space']) await page.keyboard.press(key);
  await expect.poll(offers).toEqual(['poolSize', 'ssl', 'timeout', 'migrate', 'replicas']);
  await page.keyboard.press('Control+Space');
  await page.locator('.suggest-details').getByText('How many connections stay open').waitFor();
  await picture('completion');
  await page.keyboard.type('ss');
  await expect.poll(offers).toEqual(['ssl']);
  await page.keyboard.press('Enter');
  await expect.poll(offers).toEqual(['"prefer"', '"off"', '"require"']);
  await picture('values');
  await page.keyboard.press('Enter');
  await expect.poll(lines).toContain('    ssl: "prefer"');
});

test('a variable is renamed inside strings', async () => {
  await goTo(2, 3);
  await page.keyboard.press('F2');
  await page.locator('.rename-box input').fill('zone');
  await page.keyboard.press('Enter');
  await expect.poll(lines).toEqual(expect.arrayContaining(['$zone: "eu-west"', 'name: "shop-$zone"']));
});

test('the setting gives a new BarkML file its schema, and a block is indented as fmt would', async () => {
  await page.keyboard.press('Control+B');
  await open('app.bml');
  await page.keyboard.type('d');
  // The list closes while the language is still loading.
  await page.locator('.squiggly-error').waitFor();
  await page.keyboard.type('b');
  await expect.poll(offers).toEqual(['db']);
  await page.keyboard.press('Enter');
  await expect.poll(offers).toContain('url');
  await page.keyboard.press('Enter');
  await expect.poll(async () => (await lines()).sort()).toEqual(['  url = ""', 'db {', '}']);
});

test('toggling a Yumly line that holds a comment keeps that comment', async () => {
  await open('app.yumly');
  await page.keyboard.press('End');
  await page.keyboard.press('Control+/');
  await expect.poll(lines).toEqual([';> port ;int = 4 ;\\> note <\\; <;']);
  await page.keyboard.press('Control+/');
  await expect.poll(lines).toEqual([FILES['app.yumly']]);
});
