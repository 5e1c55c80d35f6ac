import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { type PreviewServer, preview } from 'vite';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { chromiumOptions } from '../../../scripts/chromium.mjs';

export const APP = join(import.meta.dirname, '..');

/** The path of a Firefox to test in, in place of Chromium. */
export const FIREFOX = process.env.FIREFOX_BIN;

let browser: Browser;
let server: PreviewServer;
let pageErrors: string[] = [];

beforeAll(async () => {
  server = await preview({ root: APP, logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 } });
  browser = await (FIREFOX ? launchFirefox(FIREFOX) : chromium.launch(chromiumOptions()));
});

afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  const found = pageErrors;
  pageErrors = [];
  expect(found).toEqual([]);
});

afterAll(async () => {
  await browser?.close();
  await server?.close();
});

/**
 * This channel drives an ordinary Firefox through WebDriver BiDi, so Playwright's own build is not needed. It uses an
 * older Playwright, because the current one sends `emulation.setMediaFeaturesOverride`, which Firefox ESR lacks.
 */
async function launchFirefox(executablePath: string) {
  const { firefox } = await import('playwright-for-firefox');
  const firefoxUserPrefs = { 'dom.events.testing.asyncClipboard': true };
  return firefox.launch({ channel: 'moz-firefox', executablePath, firefoxUserPrefs });
}

/** Opens the built page with empty storage. An exception, a console error or an outside request fails the test. */
export async function visit(address = '', options: BrowserContextOptions = {}) {
  const url = new URL(address, server.resolvedUrls?.local[0]);
  const context = await browser.newContext({
    viewport: { width: 1360, height: 800 },
    permissions: FIREFOX ? [] : ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  context.setDefaultTimeout(20_000);
  context.on('weberror', (error) => pageErrors.push(error.error().message));
  context.on('console', (message) => message.type() === 'error' && pageErrors.push(message.text()));
  context.on('request', (request) => {
    const { origin, protocol } = new URL(request.url());
    if (origin !== url.origin && protocol !== 'data:') pageErrors.push(request.url());
  });
  const page = await context.newPage();
  await page.goto(url.href);
  return page;
}

/** Opens the playground in another tab of the same browser. */
export async function openTab(page: Page) {
  const tab = await page.context().newPage();
  await tab.goto(new URL('/', page.url()).href);
  return tab;
}

/** A link's fragment. The parts are the text, and optionally the schema and the variables. */
export function link(language: string, ...parts: (string | Uint8Array)[]) {
  return `#${language}/${parts.map((part) => deflateSync(part).toString('base64url')).join('/')}`;
}

export async function visitText(language: string, text: string, options?: BrowserContextOptions) {
  const page = await visit(link(language, text), options);
  await shown(page, '#about').toContain('Your own text');
  return page;
}

export function shown(page: Page, selector: string) {
  return expect.poll(async () => (await page.locator(selector).allTextContents()).join('\n'));
}

export function code(page: Page, pane: 'source' | 'schema' | 'value' | 'converted') {
  return shown(page, `#${pane} .cm-line`);
}

export async function typeAtEnd(page: Page, text: string) {
  await page.locator('#source .cm-content').press('ControlOrMeta+End');
  await page.keyboard.type(text);
}

export async function typeOver(page: Page, text: string) {
  await page.locator('#source .cm-content').press('ControlOrMeta+a');
  await page.keyboard.type(text);
}

/** The name and the value of each row of the variables panel, in turn. */
export function variables(page: Page) {
  return expect.poll(() => page.locator('#variables input').evaluateAll((inputs) => inputs.map(({ value }) => value)));
}

export async function addVariable(page: Page, name: string, value: string) {
  await press(page, 'Add variable');
  await page.keyboard.type(name);
  await page.keyboard.press('Tab');
  await page.keyboard.type(value);
}

export async function copyLink(page: Page) {
  await page.evaluate('navigator.clipboard.writeText("")');
  await press(page, 'Copy link');
  const clipboard = () => page.evaluate<string>('navigator.clipboard.readText()');
  await expect.poll(clipboard).toContain('#');
  return clipboard();
}

export function press(page: Page, name: string) {
  return page.getByRole('button', { name, exact: true }).click();
}

export function choose(page: Page, name: string) {
  return page.getByRole('radio', { name }).check();
}

/** Pastes from the clipboard over all of an editor's text. */
export async function paste(page: Page, pane: 'source' | 'schema', text: string) {
  await page.locator(`#${pane} .cm-content`).press('ControlOrMeta+a');
  await page.evaluate(`navigator.clipboard.writeText(${JSON.stringify(text)})`);
  await page.keyboard.press('ControlOrMeta+v');
}
