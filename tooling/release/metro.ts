import { readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { SCOPE } from '../publish/packages.ts';
import { installPackages, METRO_PACKAGES } from '../runtimes.ts';
import { execute, scratch } from './packages.ts';

/** Code for the resolver's settings in a React Native app. Metro alone names no runtime. */
function reactNativeResolver(): string {
  const folder = installPackages('@react-native/metro-config@0.81');
  const config = createRequire(join(folder, 'package.json')).resolve('@react-native/metro-config');
  return `require(${JSON.stringify(config)}).getDefaultConfig(__dirname).resolver`;
}

/** Bundles a file of a project for iOS, and gives the script and the files that went into it. */
export function bundleWithMetro(
  folder: string,
  file: string,
  { reactNative }: { reactNative: boolean },
): { script: string; files: string[] } {
  const tools = realpathSync(join(installPackages(...METRO_PACKAGES), 'node_modules'));
  const watched = [SCOPE, '@noble'].map((scope) => scratch('site/node_modules', scope));
  writeFileSync(
    join(folder, 'babel.config.js'),
    `module.exports = {
      presets: [['${tools}/@react-native/babel-preset', { unstable_transformProfile: 'hermes-stable' }]],
    };`,
  );
  writeFileSync(
    join(folder, 'metro.config.js'),
    `const resolver = ${reactNative ? reactNativeResolver() : '{}'};
    module.exports = {
      watchFolders: ${JSON.stringify([...watched, tools])},
      resolver: { ...resolver, nodeModulesPaths: ['${tools}'], useWatchman: false },
      transformer: { enableBabelRCLookup: true },
      cacheStores: [],
      maxWorkers: 1,
    };`,
  );
  const options = ['--out', 'out.js', '--platform', 'ios', '--minify', 'true', '--source-map'];
  execute(join(tools, '.bin/metro'), ['build', file, ...options], folder);
  const read = (name: string): string => readFileSync(join(folder, name), 'utf8');
  const script = read('out.js').replace(/\n\/\/# sourceMappingURL=.*/, '');
  return { script, files: JSON.parse(read('out.map')).sources };
}
