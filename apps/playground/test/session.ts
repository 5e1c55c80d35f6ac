import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { deflateSync } from 'node:zlib';
import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { type PreviewServer, preview } from 'vite';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';

export const APP = join(import.meta.dirname, '..');

let browser: Browser;
let server: PreviewServer;
let complaints: string[] = [];

function findChromium() {
  const candidates = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)));
  const found = process.env.CHROME_BIN || candidates.find(existsSync);
  if (!found) throw new Error('install chromium, or set CHROME_BIN to a Chrome or Chromium');
  return found;
}

beforeAll(async () => {
  server = await preview({ root: APP, logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 } });
  browser = await chromium.launch({
    executablePath: findChromium(),
    args: ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'],
  });
});

afterEach(async () => {
  for (const context of browser.contexts()) await context.close();
  const found = complaints;
  complaints = [];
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
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => message.type() === 'error' && complaints.push(message.text()));
  page.on('request', (request) => new URL(request.url()).origin !== url.origin && complaints.push(request.url()));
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

export function code(page: Page, pane: 'source' | 'value' | 'converted') {
  return shown(page, `#${pane} .cm-line`);
}

export async function typeAtEnd(page: Page, text: string) {
  await page.locator('#source .cm-content').press('ControlOrMeta+End');
  await page.keyboard.type(text);
}

export function press(page: Page, name: string) {
  return page.getByRole('button', { name, exact: true }).click();
}
