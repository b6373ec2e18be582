// A registry of our own on the loopback address: Verdaccio, with no other registry behind it.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { readManifest } from '../build/manifests.ts';
import { SCOPE } from '../publish/packages.ts';
import { installPackages, installRuntime } from '../runtimes.ts';
import { execute, scratch } from './packages.ts';

export interface Registry {
  url: string;
  /** The lines of an .npmrc that send our scope, and no other, to it. */
  npmrc: string;
  stop(): void;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts an empty registry that takes only packages of our scope. */
export async function startRegistry(): Promise<Registry> {
  const folder = mkdtempSync(scratch('registry-'));
  const config = {
    storage: './storage',
    uplinks: {},
    packages: { [`${SCOPE}/*`]: { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  };
  // JSON is also YAML.
  writeFileSync(join(folder, 'config.yaml'), JSON.stringify(config));
  const program = join(installPackages('verdaccio@6'), 'node_modules/verdaccio/bin/verdaccio');
  const node = process.env.VERDACCIO_NODE ?? installRuntime('node@22');
  const host = `127.0.0.1:${await freePort()}`;
  const server = spawn(node, [program, '--config', 'config.yaml', '--listen', host], {
    cwd: folder,
    stdio: ['ignore', 2, 2],
  });
  await once(server, 'spawn');
  const url = `http://${host}/`;
  while (!(await fetch(`${url}-/ping`).catch(() => undefined))?.ok) {
    if (server.exitCode !== null) throw new Error('Verdaccio did not start');
    await setTimeout(200);
  }
  // npm does not publish without a token, though this registry asks for none.
  const npmrc = `${SCOPE}:registry=${url}\n//${host}/:_authToken=rehearsal\n`;
  return { url, npmrc, stop: () => void server.kill('SIGKILL') };
}

/** Throws unless each public package of a clone would be published to this loopback registry. */
export function checkPublishesOnlyTo(
  url: string,
  clone: string,
  variables: Record<string, string>,
): void {
  const refuse = (why: string): never => {
    throw new Error(`The rehearsal refuses to publish: ${why}`);
  };
  if (new URL(url).hostname !== '127.0.0.1') refuse(`${url} is not on the loopback address`);
  const pnpm = (folder: string, ...words: string[]): string =>
    execute('pnpm', words, folder, variables).trim();
  const registryIn = (folder: string): string => pnpm(folder, 'config', 'get', `${SCOPE}:registry`);
  const ofRoot = registryIn(clone);
  for (const folder of pnpm(clone, 'list', '-r', '--depth=-1', '--parseable').split(/\n+/)) {
    const manifest = readManifest(folder);
    if (manifest.private) continue;
    if (!manifest.name.startsWith(`${SCOPE}/`)) refuse(`${manifest.name} is not in ${SCOPE}`);
    const targets = Object.entries(manifest.publishConfig ?? {})
      .filter(([key]) => key.endsWith('registry'))
      .map(([, target]) => target);
    // The root's settings and the package's own both reach the publishing.
    targets.push(ofRoot, registryIn(folder));
    const other = targets.find((target) => target !== url);
    if (other !== undefined) refuse(`${manifest.name} would go to ${other}`);
  }
}
