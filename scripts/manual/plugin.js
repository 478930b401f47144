import { existsSync, readFileSync } from 'node:fs';
import { extname, join, resolve } from 'node:path';
import { manualFiles } from './pages.js';

const root = resolve(import.meta.dirname, '../..');
const TYPES = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript', '.svg': 'image/svg+xml' };

/** A Vite plugin: the manual as HTML, at manual/ beside the app. */
export function manual() {
  return {
    name: 'manual',
    generateBundle() {
      for (const [place, source] of manualFiles(root))
        this.emitFile({ type: 'asset', fileName: `manual/${place}`, source });
    },
    // Pages are made afresh for each request. The library's reference is the last build's.
    configureServer(server) {
      server.middlewares.use('/manual/', (request, response, next) => {
        const place = new URL(request.url, 'http://localhost').pathname.slice(1) || 'index.html';
        const built = join(root, 'dist/app/manual', place);
        const isBuilt = place.startsWith('library/') && extname(place) in TYPES && existsSync(built);
        const body = isBuilt ? readFileSync(built) : manualFiles(root).get(place);
        if (body === undefined) return next();
        response.setHeader('Content-Type', TYPES[extname(place)] ?? `image/${extname(place).slice(1)}`).end(body);
      });
    },
  };
}
