import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { request, type IncomingMessage } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, expect, test } from 'vitest';
import { startBrowserHost } from '../../src-main/hosts/browser/browser-host.ts';
import { quickCase, scratchFolder } from '../support/backend.ts';

const folder = scratchFolder();
const options = { dataDir: join(folder.path, 'data'), windowDir: join(folder.path, 'window') };
mkdirSync(options.windowDir);
writeFileSync(join(options.windowDir, 'index.html'), 'the window');
writeFileSync(join(folder.path, 'private.txt'), 'not the window');
const host = await startBrowserHost(options);
const { hostname, port, pathname: root, origin } = new URL(host.url);
afterAll(async () => {
  await host.close();
  folder[Symbol.dispose]();
});

/** Sent to this test's own host, with the path and headers exactly as given, which fetch would tidy. */
async function send(path: string, headers: Record<string, string> = {}, body?: unknown) {
  const method = body ? 'POST' : 'GET';
  const call = request({ hostname, port, path, method, headers: { 'content-type': 'application/json', ...headers } });
  const [response] = (await once(call.end(JSON.stringify(body)), 'response')) as [IncomingMessage];
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

const studyNames = async (): Promise<string[]> =>
  JSON.parse((await send(`${root}api/history`)).body).studies.map(({ name }: { name: string }) => name);

test('serves the window and the API at the address that it gives, on loopback', async () => {
  expect(hostname).toBe('127.0.0.1');
  const page = await send(root);
  expect(page).toMatchObject({ status: 200, body: 'the window', headers: { 'referrer-policy': 'no-referrer' } });
  expect(page.headers['content-security-policy']).toContain("script-src 'self';");
  expect((await send(`${root}api/studies`, { origin }, { name: 'Mine' })).status).toBe(200);
  expect(await send(root.slice(0, -1))).toMatchObject({ status: 307, headers: { location: root } });
});

test('carries bodies of several megabytes to a worker thread and back', async () => {
  const large = quickCase({ description: 'Spannung σ. '.repeat(300_000) });
  expect(JSON.parse((await send(`${root}api/cases/read`, {}, large)).body)).toEqual(large);
});

test('refuses a request without its token', async () => {
  const wrong = root.replace(/\w/, (first) => (first === '0' ? '1' : '0'));
  for (const prefix of ['/', '//', wrong, `${root.slice(0, -2)}/`]) {
    for (const answer of [await send(prefix), await send(`${prefix}api/studies`, {}, { name: 'Theirs' })]) {
      expect(answer.status).toBe(401);
      expect(answer.body).not.toContain(root);
    }
  }
  expect(await studyNames()).not.toContain('Theirs');
});

test.each([
  { origin: 'http://other.test' },
  { origin: 'null' },
  { origin: `https://127.0.0.1:${port}` },
  { host: `other.test:${port}` },
])('refuses a request that has the token but is marked %j', async (headers) => {
  const answer = await send(`${root}api/studies`, headers as Record<string, string>, { name: 'Theirs' });
  expect(answer.status).toBe(403);
  expect(answer.headers['access-control-allow-origin']).toBeUndefined();
  expect(await studyNames()).not.toContain('Theirs');
});

test("serves no file from outside the window's folder", async () => {
  for (const path of ['../private.txt', '..%2Fprivate.txt', '%2e%2e%5cprivate.txt', '..%2Fdata%2Fhistory.sqlite']) {
    expect([401, 404]).toContain((await send(root + path)).status);
  }
});

test('has a new token at each launch, and says when its port is taken', async () => {
  const second = await startBrowserHost(options);
  await second.close();
  expect(new URL(second.url).pathname).not.toBe(root);
  expect(root).toMatch(/^\/[0-9a-f]{48}\/$/);
  await expect(startBrowserHost({ ...options, port: Number(port) })).rejects.toThrow(/another program is using it/);
});
