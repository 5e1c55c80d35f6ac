import type { IncomingHttpHeaders } from 'node:http';
import { gzipSync } from 'node:zlib';
import { loadConfig, openConfig } from 'polyconf';
import { http } from 'polyconf/http';
import { expect, it } from 'vitest';
import { failureOf, outputOf, SECRET, serving } from '../support/providers';
import { until, watching } from '../support/watching';

const answering = (body: string | Uint8Array, headers = {}, status = 200) =>
  serving((_, response) => response.writeHead(status, headers).end(body));

it.each([
  ['/app.ura?v=1.json', 'text/plain', 'n: 1', undefined],
  ['/app.toml', 'application/json', 'n = 1', undefined],
  ['/app', 'application/vnd.shop+json; charset=utf-8', '{"n": 1}', undefined],
  ['/app', 'application/x-yaml', '{ n: 1 }', undefined],
  ['/app.json', 'application/json', 'n: 1', 'gura'],
])('reads %s, sent as %s', async (path, type, body, dialect) => {
  const { address } = await answering(body, { 'content-type': type });
  expect((await openConfig(http(address + path, { dialect }))).redacted()).toEqual({ n: 1 });
});

it('decodes by the charset, and rejects bytes that are not text', async () => {
  const bytes = Buffer.from('a: "caf\xe9"', 'latin1');
  const latin1 = await answering(bytes, { 'content-type': 'text/plain; charset=iso-8859-1' });
  expect(await loadConfig(http(`${latin1.address}/a.ura`))).toEqual({ a: 'café' });
  expect(await failureOf(http(`${(await answering(bytes)).address}/a.ura`))).toContain('UTF-8');
});

it.each([
  [401, 'denied'],
  [404, 'no such document'],
  [503, 'status 503'],
  [200, 'web page'],
])("explains status %i without the URL's credentials and query, or the body", async (status, reason) => {
  const { address } = await answering(`<!DOCTYPE html>${SECRET}`, {}, status);
  const url = `${address.replace('//', `//me:${SECRET}@`)}/app.json?sig=${SECRET}`;
  expect(await failureOf(http(url))).toContain(reason);
});

it('lets an optional document be missing', async () => {
  expect(await loadConfig(http((await answering('', {}, 404)).address, { optional: true }))).toEqual({});
});

it('rejects an empty reply, unless the document is optional', async () => {
  const url = `${(await answering('\n')).address}/app.yaml`;
  expect(await failureOf(http(url))).toContain('empty');
  expect(await loadConfig(http(url, { optional: true }))).toEqual({});
});

it('takes a Headers object', async () => {
  const { address } = await serving(({ headers }, response) => response.end(`n: ${headers['x-n']}`));
  expect(await loadConfig(http(`${address}/app.ura`, { headers: new Headers({ 'x-n': '1' }) }))).toEqual({ n: 1 });
});

it('explains a server that is slow or down, a missing URL and an invalid header', async () => {
  const { address, stop } = await serving((_, response) => response.write('{'));
  expect(await failureOf(http(address, { timeout: 50 }))).toContain('timed out');
  expect(await failureOf(http(address, { headers: { authorization: `a\n${SECRET}` } }))).toContain('line break');
  stop();
  expect(await failureOf(http(`${address}?sig=${SECRET}`))).toContain('that the server is running');
  for (const url of [undefined, `no-scheme?sig=${SECRET}`]) expect(await failureOf(http(url))).toContain('full URL');
});

it('stops a download at limits.maxBytes, counted after decompression', async () => {
  const limits = { maxBytes: 10_000 };
  let isClosed = false;
  const endless = await serving((_, response) => {
    response.on('close', () => (isClosed = true)).write(' '.repeat(20_000));
  });
  expect(await failureOf(http(endless.address), { limits })).toContain('limits.maxBytes');
  await until(() => expect(isClosed).toBe(true));
  const packed = await answering(gzipSync(' '.repeat(20_000)), { 'content-encoding': 'gzip' });
  expect(await failureOf(http(packed.address), { limits })).toContain('limits.maxBytes');
});

it('sends headers and credentials after a redirect only to the same origin', async () => {
  const seen: IncomingHttpHeaders[] = [];
  const other = await serving(({ headers }, response) => response.end(`n: ${seen.push(headers)}`));
  const { address } = await serving(({ headers, url }, response) => {
    seen.push(headers);
    response.writeHead(302, { location: url === '/app.ura' ? '/moved' : other.address }).end();
  });
  const url = `${address.replace('//', '//me:p%40ss@')}/app.ura`;
  expect(await loadConfig(http(url, { headers: { 'x-api-key': SECRET } }))).toEqual({ n: 3 });
  const sent = [SECRET, `Basic ${btoa('me:p@ss')}`];
  expect(seen.map((headers) => [headers['x-api-key'], headers.authorization])).toEqual([
    sent,
    sent,
    [undefined, undefined],
  ]);
});

it('gives up on a loop of redirects', async () => {
  expect(await failureOf(http((await answering('', { location: '/' }, 302)).address))).toContain('redirects');
});

it('refreshes with the ETag', async () => {
  let [version, notModified] = [1, 0];
  const { address } = await serving(({ headers }, response) => {
    const etag = `"v${version}"`;
    if (headers['if-none-match'] !== etag) return void response.writeHead(200, { etag }).end(`n: ${version}`);
    notModified++;
    response.writeHead(304).end();
  });
  const { becomes, onChange } = await watching(http(`${address}/app.ura`, { refresh: 50 }));
  await until(() => expect(notModified).toBeGreaterThan(1));
  version = 2;
  await becomes({ n: 2 });
  expect(onChange).toHaveBeenCalledTimes(1);
});

it('lets the process exit after an abort during a request', async () => {
  const { address } = await serving(() => undefined);
  const code = `
    import { loadConfig } from 'polyconf';
    import { http } from 'polyconf/http';
    const signal = AbortSignal.timeout(300);
    await loadConfig(http('${address}', { timeout: '1h' }), { signal }).catch(({ name }) => console.log(name));`;
  expect(await outputOf(code)).toBe('TimeoutError\n');
});
