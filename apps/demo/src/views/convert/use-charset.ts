import { type Charset, utf8 } from '@x/charset';
import { useLoaded } from '../../parts/use-loaded.ts';

const loadRegistry = () => import('@x/charset/registry');

/** The charset of this name. The tables of all but UTF-8 are fetched when one is first chosen. */
export function useCharset(name: string): Charset | undefined {
  const { value: registry, hasFailed } = useLoaded(name === utf8.name ? undefined : loadRegistry);
  // Without its table the bytes are still shown, as UTF-8 reads them.
  if (name === utf8.name || hasFailed) return utf8;
  return registry && (registry.findCharset(name) ?? utf8);
}
