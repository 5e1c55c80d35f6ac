import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** How Playwright is to start the machine's own browser. */
export function chromiumOptions() {
  const candidates = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)));
  const executablePath = process.env.CHROME_BIN || candidates.find(existsSync);
  if (!executablePath) throw new Error('install chromium, or set CHROME_BIN to a Chrome or Chromium');
  const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update'];
  return { executablePath, args };
}
