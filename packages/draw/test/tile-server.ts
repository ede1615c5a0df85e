import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';

const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256"/>';

/** On localhost, for one test. It serves `page` at its root, and a picture with this status elsewhere. */
export async function tileServer({ status = 200, allowsOtherOrigins = true } = {}) {
  const asked: { url?: string; referer?: string }[] = [];
  const site = { page: '' };
  const server = createServer(({ url, headers: { referer } }, response) => {
    if (url === '/') return response.setHeader('content-type', 'text/html').end(site.page);
    asked.push({ url, referer });
    if (allowsOtherOrigins) response.setHeader('access-control-allow-origin', '*');
    response.writeHead(status, { 'content-type': 'image/svg+xml' }).end(PICTURE);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { origin, tiles: `${origin}/{z}/{x}/{y}.png`, asked, site };
}
