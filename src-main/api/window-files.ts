import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { getMimeType } from 'hono/utils/mime';
import { binary, failure } from './responses.ts';

/** Observable Plot and deck.gl set styles inline. Scripts come only from the application's own files. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** For every response. The browser host's token is in the address, so no referrer may carry that away. */
export const SECURITY_HEADERS = {
  'content-security-policy': CONTENT_SECURITY_POLICY,
  'x-content-type-options': 'nosniff',
  'referrer-policy': 'no-referrer',
  'cross-origin-resource-policy': 'same-origin',
  'cache-control': 'no-store',
};

/** Plain names only, so that no path can lead out of the window's folder. */
const PLAIN_PATH = /^(\/[\w-][\w.-]*)+$/;

export async function windowFile(windowDir: string, path: string): Promise<Response> {
  const name = path === '/' ? '/index.html' : path;
  const bytes = PLAIN_PATH.test(name) && (await readFile(join(windowDir, name)).catch(() => undefined));
  if (bytes) return binary(bytes, getMimeType(name));
  const message = path === '/' ? `The window has not been built: ${windowDir} has no index.html.` : 'No such file.';
  return failure(404, { message });
}
