// Each module in tooling/reference/pages writes the page of its name in docs/reference. When a change
// is meant, run `pnpm test reference -u`.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../build/root.ts';

const PAGES = join(ROOT, 'tooling/reference/pages');

test.each(readdirSync(PAGES).map((file) => basename(file, '.ts')))(
  'docs/reference/%s.md is up to date',
  async (name) => {
    const { default: write } = await import(join(PAGES, `${name}.ts`));
    await expect(await write()).toMatchFileSnapshot(join(ROOT, `docs/reference/${name}.md`));
  },
);
