// `pnpm tarball explain ../my-project` writes ../my-project/xb-explain.tgz, which installs with no
// registry of ours: the siblings that the package needs are inside it, as bundled dependencies.
import { execSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import { readManifest } from '../build/manifests.ts';
import { ROOT } from '../build/root.ts';
import { PACKAGES, type Package, siblingsOf } from './packages.ts';

function fail(message: string): never {
  console.error(`${message}\nUsage: pnpm tarball PACKAGE [FOLDER]`);
  process.exit(2);
}

/** Puts the files that a registry would serve into a new folder. */
function unpack({ folder }: Package, into: string): void {
  fs.mkdirSync(into, { recursive: true });
  const file = join(into, 'packed.tgz');
  execSync(`pnpm pack --out "${file}"`, { cwd: folder });
  execSync('tar -xzf packed.tgz --strip-components=1', { cwd: into });
  fs.rmSync(file);
}

function writeManifest(folder: string, manifest: object): void {
  fs.writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest, null, 2));
}

/** Packs a package and its siblings in an empty folder, and returns the tarball's path. */
function packWithSiblings(wanted: Package, stage: string): string {
  const root = join(stage, 'package');
  unpack(wanted, root);
  const outer = readManifest(root);
  const dependencies = { ...outer.dependencies };
  const bundleDependencies = siblingsOf(wanted).map(({ name }) => name);
  for (const sibling of siblingsOf(wanted)) {
    const folder = join(root, 'node_modules', sibling.name);
    unpack(sibling, folder);
    // npm takes what a bundled package needs to be bundled too, and would not fetch it.
    const { dependencies: needed, ...inner } = readManifest(folder);
    writeManifest(folder, inner);
    Object.assign(dependencies, needed);
  }
  // Yarn and Bun would look these up in a registry even so, where the scope may be a stranger's.
  for (const name of bundleDependencies) delete dependencies[name];
  writeManifest(root, { ...outer, dependencies, bundleDependencies });
  // Without the variable, the tar of macOS adds a "._" file for each file's attributes.
  const env = { ...process.env, COPYFILE_DISABLE: '1' };
  execSync('tar -czf packed.tgz package', { cwd: stage, env });
  return join(stage, 'packed.tgz');
}

const [name, destination = '.', ...others] = process.argv.slice(2);
const wanted = PACKAGES.find((each) => [each.name, each.shortName].includes(name));
if (!wanted || others.length > 0) {
  fail(`Name one package: ${PACKAGES.map(({ shortName }) => shortName).join(', ')}.`);
}
// pnpm runs a script in the root, and says where it was started.
const start = process.env.INIT_CWD ?? '.';
const folder = resolve(start, destination);
if (!fs.existsSync(folder)) {
  fs.mkdirSync(folder, { recursive: true });
  // Without a manifest here, npm would install into any project above this folder.
  writeManifest(folder, { private: true, type: 'module' });
  console.log(`Made a new project in ${relative(start, folder)}`);
}
if (!fs.statSync(folder).isDirectory()) fail(`${folder} is not a folder.`);

const filters = [wanted, ...siblingsOf(wanted)].map((each) => `--filter=${each.name}`).join(' ');
execSync(`turbo run build ${filters} --output-logs=errors-only`, { cwd: ROOT, stdio: [0, 2, 2] });

const stage = fs.mkdtempSync(join(tmpdir(), 'xb-tarball-'));
try {
  const file = join(folder, `xb-${wanted.shortName}.tgz`);
  fs.copyFileSync(packWithSiblings(wanted, stage), file);
  console.log(`Wrote ${relative(start, file)}`);
} finally {
  fs.rmSync(stage, { recursive: true });
}
