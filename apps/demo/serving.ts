import type { InlineConfig, Plugin } from 'vite';
import { policy } from './policy.ts';

/** Sends `api` to `api/`, as a static host does. The reference's relative links need the slash. */
const addSlash: Plugin = {
  name: 'add-slash',
  configurePreviewServer({ middlewares, config }) {
    middlewares.use((request, response, next) => {
      if (request.url?.split('?')[0] !== `${config.base}api`) return next();
      response.writeHead(302, { Location: 'api/' }).end();
    });
  },
};

/** How `vite preview` serves dist: with the policy as a header, and with 404 for a missing file. */
export function serving(allowsWasm: boolean) {
  return {
    appType: 'mpa',
    plugins: [addSlash],
    preview: { headers: { 'Content-Security-Policy': policy(allowsWasm) } },
  } satisfies InlineConfig;
}
