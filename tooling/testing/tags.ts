/**
 * The options of a heavy test or `describe` in a `*.test.ts` file: `test('name', SLOW, () => {})`.
 * `pnpm test` skips it, and `pnpm test:slow` runs it.
 */
export const SLOW = { tags: ['slow'] };
