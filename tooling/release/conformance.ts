// Runs in every runtime, on the installed packages. It imports nothing, so that it can be sent anywhere.

/** JSON, with `{hex}` for bytes and `{big}` for a bigint. `{use}` is an export of the same entry. */
export type Value = unknown;

export interface Case {
  entry: string;
  /** An export, or a method of one, such as `sha256.hex`. */
  call: string;
  args: Value[];
  /** What `describe` gives for the right result or error. */
  expected: string;
}

export type Modules = Record<string, Record<string, unknown>>;

function revive(value: Value, module: Record<string, unknown>): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if ('hex' in value)
    return Uint8Array.from(String(value.hex).match(/../g) ?? [], (pair) =>
      Number.parseInt(pair, 16),
    );
  if ('big' in value) return BigInt(String(value.big));
  if ('use' in value) return module[String(value.use)];
  return Object.fromEntries(
    Object.entries(value).map(([key, each]) => [key, revive(each, module)]),
  );
}

function spell(value: unknown): string {
  if (!ArrayBuffer.isView(value))
    return typeof value === 'object' ? JSON.stringify(value) : String(value);
  const hex = Array.from(value as Uint8Array, (byte) => byte.toString(16).padStart(2, '0')).join(
    '',
  );
  const isOwn =
    value.constructor.name === 'Uint8Array' && value.byteLength === value.buffer.byteLength;
  return isOwn ? hex : `a view of ${hex}`;
}

/** The outcome of a case, as text. */
export function describe(modules: Modules, { entry, call, args }: Omit<Case, 'expected'>): string {
  const module = modules[entry];
  const run = call.split('.').reduce((owner, name) => Object(owner)[name], module as unknown) as (
    ...values: unknown[]
  ) => unknown;
  try {
    return spell(run(...args.map((value) => revive(value, module))));
  } catch (error) {
    const { name, code, offset, message } = Object(error);
    return `${name} ${code ?? message} ${offset}`;
  }
}

export function conform(modules: Modules, cases: Case[]): { passed: number; failures: string[] } {
  const failures = cases.flatMap((each) => {
    const actual = describe(modules, each);
    const shown = [
      each.entry,
      each.call,
      JSON.stringify(each.args),
      'gave',
      actual,
      'and not',
      each.expected,
    ];
    return actual === each.expected ? [] : shown.map((part) => part.slice(0, 120)).join(' ');
  });
  return { passed: cases.length - failures.length, failures: failures.slice(0, 10) };
}
