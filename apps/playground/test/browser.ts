import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { type PreviewServer, preview } from 'vite';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { chromiumOptions } from '../../../scripts/chromium.mjs';

export const APP = join(import.meta.dirname, '..');

let browser: Browser;
let server: PreviewServer;
let pageErrors: string[] = [];

beforeAll(async () => {
  server = await preview({ root: APP, logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 } });
  browser = await chromium.launch(chromiumOptions());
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

/** Opens the built page. An exception, a console error or an outside request fails the test. */
export async function visit(address = '', options: BrowserContextOptions = {}) {
  const url = new URL(address, server.resolvedUrls?.local[0]);
  const page = await browser.newPage({
    viewport: { width: 1360, height: 800 },
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  page.setDefaultTimeout(15_000);
  page.on('pageerror', (error) => pageErrors.push(error.message));
  page.on('console', (message) => message.type() === 'error' && pageErrors.push(message.text()));
  page.on('request', (request) => new URL(request.url()).origin !== url.origin && pageErrors.push(request.url()));
  await page.goto(url.href);
  return page;
}

export function link(language: string, text: string | Uint8Array) {
  return `#${language}/${deflateSync(text).toString('base64url')}`;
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
