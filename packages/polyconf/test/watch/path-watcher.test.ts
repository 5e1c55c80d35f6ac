import { appendFileSync, mkdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { folderWith } from '#test/folder';
import { PathWatcher } from '../../src/watch/path-watcher';

function consulting(path: string) {
  const onEvent = vi.fn();
  const watcher = new PathWatcher(onEvent);
  onTestFinished(() => watcher.close());
  watcher.add(path);
  return { onEvent, isNoticed: () => vi.waitFor(() => expect(onEvent).toHaveBeenCalled(), { timeout: 20_000 }) };
}

describe('a path that a load only looked at', () => {
  it.each(['.', 'token', '.env', 'db', 'db/password', 'db/absent'])(
    "%j changes with a swap of Kubernetes' ..data link",
    async (path) => {
      const names = ['token', '.env', 'db/password'];
      const mount = folderWith(Object.fromEntries(names.flatMap((name) => [0, 1].map((n) => [`..${n}/${name}`, '']))));
      symlinkSync('..0', mount('..data'));
      for (const name of ['token', '.env', 'db']) symlinkSync(`..data/${name}`, mount(name));
      const { isNoticed } = consulting(mount(path));
      symlinkSync('..1', mount('..data_tmp'));
      renameSync(mount('..data_tmp'), mount('..data'));
      await isNoticed();
    },
  );

  it.each(['.env.local', 'app.prod.ura', 'dangling'])('%s changes by appearing', async (name) => {
    const at = folderWith();
    symlinkSync('target', at('dangling'));
    const { isNoticed } = consulting(at(name));
    writeFileSync(at(name), '');
    await isNoticed();
  });

  it('changes when a folder on the way to it appears', async () => {
    const at = folderWith();
    const { isNoticed } = consulting(at('run/secrets'));
    mkdirSync(at('run'));
    await isNoticed();
  });

  it("changes with a folder's list of names, but not with its hidden files or a log in it", async () => {
    const at = folderWith({ 'app.log': '' });
    const [folder, last] = [consulting(at()), consulting(at('.last'))];
    appendFileSync(at('app.log'), 'started');
    writeFileSync(at('.last'), '');
    await last.isNoticed();
    expect(folder.onEvent).not.toHaveBeenCalled();
    writeFileSync(at('db_password'), '');
    await folder.isNoticed();
  });
});
