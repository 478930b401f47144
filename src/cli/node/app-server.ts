import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join, relative, sep } from 'node:path';
import { InputError } from '../../input/input-error';
import { inPackage } from './package-root';

const LOOPBACK = '127.0.0.1';
const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.gif': 'image/gif',
};

/** Serves the built app and its manual on loopback, and resolves to its address. */
export function serveApp(port: number): Promise<string> {
  const files = readApp(inPackage('dist', 'app'));
  const server = createServer((request, response) => {
    const refuse = (status: number, reason: string): void => {
      response.writeHead(status, { 'Content-Type': 'text/plain; charset=utf-8' }).end(`${reason}\n`);
    };
    const [path] = (request.url ?? '/').split('?');
    const name = path.endsWith('/') ? `${path}index.html` : path;
    const body = files.get(name);
    // Another name for this address means a page elsewhere is trying to read it.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(request.headers.host ?? '')) refuse(403, 'Use 127.0.0.1.');
    else if (request.method !== 'GET' && request.method !== 'HEAD') refuse(405, 'Only GET.');
    else if (files.has(`${path}/index.html`)) response.writeHead(302, { Location: `${path}/` }).end();
    else if (!body) refuse(404, 'Not found.');
    else {
      const type = TYPES[extname(name)] ?? 'text/plain; charset=utf-8';
      response.writeHead(200, {
        'Content-Type': type,
        'Cache-Control': 'no-cache',
        'X-Content-Type-Options': 'nosniff',
      });
      response.end(body);
    }
  });
  return new Promise((resolve, reject) => {
    server.once('error', (error: NodeJS.ErrnoException) => {
      const reason = { EADDRINUSE: 'is in use', EACCES: 'needs more rights' }[error.code ?? ''];
      reject(reason ? new InputError(`--port ${port} ${reason}. Give another, or --port 0 for any free one.`) : error);
    });
    server.listen(port, LOOPBACK, () => resolve(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`));
  });
}

/** Read once, so that no request ever names a path on disk. */
function readApp(folder: string): Map<string, Buffer> {
  if (!existsSync(join(folder, 'index.html'))) throw new Error('the app is not built. Run: npm run build');
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return new Map(paths.map((path) => [`/${relative(folder, path).replaceAll(sep, '/')}`, readFileSync(path)]));
}
