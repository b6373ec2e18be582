import { useEffect, useState } from 'preact/hooks';

const loaded = new Map<unknown, unknown>();

/** Code that is fetched when it is first wanted. `value` is absent until it arrives. */
export function useLoaded<Value>(load: (() => Promise<Value>) | undefined): {
  value?: Value;
  hasFailed: boolean;
} {
  const [last, setLast] = useState<{ load?: unknown; hasFailed?: boolean }>({});
  useEffect(() => {
    if (!load || loaded.has(load)) return;
    load().then(
      (value) => {
        loaded.set(load, value);
        setLast({ load });
      },
      () => setLast({ load, hasFailed: true }),
    );
  }, [load]);
  const value = loaded.get(load) as Value | undefined;
  return { value, hasFailed: last.load === load && !!last.hasFailed };
}
