import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { preview } from 'vite';
import { serving } from '../serving.ts';

export interface Site {
  url: string;
  close(): Promise<void>;
}

const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Serves the production build on a free local port, from a folder as a static host might. */
export async function serve(allowsWasm = true): Promise<Site> {
  if (!existsSync(`${ROOT}dist/index.html`)) {
    throw new Error('The page is not built. Run: pnpm --filter @x/demo build');
  }
  const config = serving(allowsWasm);
  const server = await preview({
    ...config,
    configFile: false,
    root: ROOT,
    base: '/xb/',
    logLevel: 'silent',
    preview: { ...config.preview, host: '127.0.0.1', port: 0 },
  });
  return { url: server.resolvedUrls?.local[0] as string, close: () => server.close() };
}
