// Runs after any install. When npm installs this repository from git, it builds the command.
import { execSync } from 'node:child_process';

if (!process.env.npm_config_user_agent?.startsWith('pnpm')) {
  // npm passes on its own settings, such as --global, which must not steer the inner install.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^npm_config_(global|prefix|location)$/i.test(name),
    ),
  );
  for (const task of [
    'install --frozen-lockfile --config.confirmModulesPurge=false',
    '--filter @x/cli build',
  ]) {
    execSync(`npx -y pnpm@10 ${task}`, { env, stdio: 'inherit' });
  }
}
