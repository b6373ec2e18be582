// Other runtimes, installed from npm on demand so that they stay out of the everyday install.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './build/root.ts';

/** The path of the program in an npm package such as `node@26`, `bun` or `deno`. */
export function installRuntime(specifier: string): string {
  const folder = join(ROOT, 'node_modules/.cache/runtimes', specifier);
  const [name] = specifier.split('@');
  const program = join(folder, 'node_modules/.bin', name);
  if (!existsSync(program)) {
    mkdirSync(folder, { recursive: true });
    // Each package's install script puts its binary in place.
    writeFileSync(
      join(folder, 'package.json'),
      JSON.stringify({ private: true, allowScripts: { [name]: true } }),
    );
    execFileSync('npm', ['install', '--no-audit', '--no-fund', '--loglevel=error', specifier], {
      cwd: folder,
      stdio: ['ignore', 2, 2],
    });
  }
  return program;
}
