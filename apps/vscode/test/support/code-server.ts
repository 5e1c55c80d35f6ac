// code-server is VS Code in a browser, and installs from npm.
import { execFileSync, spawn } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { chromiumOptions } from '../../../../scripts/chromium.mjs';

const VERSION = '4.100.3';
const HOME = process.env.POLYCONF_CODE_SERVER ?? join(homedir(), '.cache', `polyconf-code-server-${VERSION}`);
const PACKAGE = join(HOME, 'node_modules/code-server');
const VSIX = join(import.meta.dirname, '../../polyconf.vsix');

/** Its own install script wants the network for more than npm, so the parts that it needs are built one by one. */
function install() {
  const done = join(HOME, 'installed');
  if (existsSync(done)) return;
  const editor = join(PACKAGE, 'lib/vscode');
  const inherited = Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache))/.test(name));
  const building = { npm_config_nodedir: join(process.execPath, '../..'), npm_config_build_from_source: 'true' };
  const env = { ...Object.fromEntries(inherited), ...building };
  const npm = (cwd: string, ...args: string[]) => execFileSync('npm', args, { cwd, env, stdio: 'inherit' });
  rmSync(PACKAGE, { recursive: true, force: true });
  mkdirSync(HOME, { recursive: true });
  npm(HOME, 'install', '--prefix=.', '--ignore-scripts', `code-server@${VERSION}`);
  npm(editor, 'install', '--omit=dev', '--ignore-scripts');
  rmSync(join(editor, 'node_modules.asar'), { force: true });
  symlinkSync('node_modules', join(editor, 'node_modules.asar'));
  npm(editor, 'rebuild', '@vscode/spdlog', 'native-watchdog');
  npm(HOME, 'rebuild', 'argon2');
  writeFileSync(done, '');
}

/** A VS Code with the packaged extension, open on a folder with these files. */
export async function startVsCode(files: Record<string, string>, settings: object) {
  install();
  const root = mkdtempSync(join(tmpdir(), 'polyconf-vscode-'));
  const write = (name: string, text: string) => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  };
  for (const [name, text] of Object.entries(files)) write(`shop/${name}`, text);
  write('data/User/settings.json', JSON.stringify(settings));
  const entry = [join(PACKAGE, 'out/node/entry.js'), '--user-data-dir=data', '--config=config.yaml'];
  const options = { cwd: root, env: { PATH: process.env.PATH, HOME: root, EXTENSIONS_GALLERY: '{}' } };
  execFileSync(process.execPath, [...entry, '--install-extension', VSIX], options);

  const offline = ['--disable-telemetry', '--disable-update-check', '--disable-proxy'];
  const serving = ['--auth=none', '--bind-addr=127.0.0.1:0', ...offline];
  const server = spawn(process.execPath, [...entry, ...serving], { ...options, detached: true });
  const address = await new Promise<string>((resolve, reject) => {
    server.stdout.on('data', (chunk) => {
      const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(`${chunk}`) ?? [];
      if (url) resolve(url);
    });
    server.on('exit', (status) => reject(new Error(`code-server ended with status ${status}`)));
  });
  // The server's children, the language server among them, are in its process group.
  const stopServer = () => process.kill(-(server.pid as number), 'SIGKILL');
  const browser = await chromium.launch(chromiumOptions()).catch((error) => {
    stopServer();
    throw error;
  });
  const page = await browser.newPage({ viewport: { width: 900, height: 400 }, deviceScaleFactor: 1.5 });
  page.setDefaultTimeout(90_000);
  await page.route(
    (url) => !url.href.startsWith(address),
    (route) => route.abort(),
  );
  async function stop() {
    await browser.close();
    stopServer();
    rmSync(root, { recursive: true, maxRetries: 5 });
  }
  return { page, url: `${address}?folder=${join(root, 'shop')}`, stop };
}
