// The ways to put several parts into one message.
import { INPUT, type Join, literal } from '../graph/parts.ts';

/** Each separator as a join spells it, by its cost. */
export const SEPARATORS: readonly (readonly string[])[] = [
  ['', '.', ':', '|', '%0A'],
  ['&', ','],
  [';', '-', '_', '%20', '+', '/', '#', '~', '*', '%0D%0A'],
  ['%09', ',%20', '||', '::', '$', '=', '\\n'],
];

/** The names under which a secret is put among name=value pairs, by their cost. */
const SECRET_NAMES = [
  ['key'],
  ['secret', 'appsecret', 'passphrase'],
  'salt api_key apiKey apikey app_secret appSecret app_key appkey secret_key secretKey sign_key password token'.split(
    ' ',
  ),
];

/** What is between a name and its value, and between two pairs, by their cost. */
const PAIR_FORMS: [equals: string, separator: string][][] = [
  [['=', '&']],
  [
    ['', ''],
    ['=', ''],
    ['=', '%0A'],
  ],
  [
    ['=', ','],
    ['=', '|'],
    ['=', ';'],
    [':', '%0A'],
    [':', ';'],
  ],
];

/** A field or a member. */
export interface Named {
  slot: string;
  name: string;
  isEmpty: boolean;
}

/** Something to try, and what it costs. */
export type Priced<Item> = [item: Item, cost: number];

export function priced<Item>(byCost: readonly (readonly Item[])[]): Priced<Item>[] {
  return byCost.flatMap((items, cost) => items.map((item): Priced<Item> => [item, cost]));
}

export function separated(items: readonly (string | Join)[], separator: string): Join {
  const join: string[] = [];
  for (const item of items) {
    if (join.length > 0 && separator !== '') join.push(separator);
    if (typeof item === 'string') join.push(item);
    else join.push(...item);
  }
  return join;
}

/** Each way to take `count` of the items: in any order, or only in their own. */
export function selections<Item>(
  items: readonly Item[],
  count: number,
  keepsOrder = false,
): Item[][] {
  if (count === 0) return [[]];
  return items.flatMap((first, at) => {
    const others = items.filter((_, other) => (keepsOrder ? other > at : other !== at));
    return selections(others, count - 1, keepsOrder).map((rest) => [first, ...rest]);
  });
}

/** Each place for the extra items among the others, or only the two ends. */
export function insertions(items: Join, extra: Join, isAnywhere: boolean): Join[] {
  if (extra.length === 0) return [items];
  const places = new Set([items.length, ...(isAnywhere ? items.keys() : [0])]);
  return [...places].flatMap((at) =>
    insertions([...items.slice(0, at), extra[0], ...items.slice(at)], extra.slice(1), isAnywhere),
  );
}

export interface FieldOrder {
  named: Named[];
  isSorted: boolean;
}

/** Sorted and as given, and without those that are empty or that describe the signature. */
export function listOrders(all: readonly Named[]): Priced<FieldOrder>[] {
  const by = (fold: (name: string) => string): Named[] =>
    [...all].sort((a, b) => (fold(a.name) < fold(b.name) ? -1 : 1));
  const unsigned = ({ name }: Named): boolean => !/sign|hash|hmac|checksum/i.test(name);
  const filled = ({ isEmpty }: Named): boolean => !isEmpty;
  const orders = new Map<string, Priced<FieldOrder>>();
  function add(named: Named[], isSorted: boolean, cost: number): void {
    const id = named.map(({ slot }) => slot).join('');
    if (!orders.has(id)) orders.set(id, [{ named, isSorted }, cost]);
  }
  const sorted = by(String);
  for (const [at, order] of [sorted, [...all], by((name) => name.toLowerCase())].entries())
    for (const kept of [order, order.filter(unsigned)])
      for (const named of [kept, kept.filter(filled)]) add(named, at !== 1, at >> 1);
  for (const left of all.length > 4 && all.length <= 32 ? all : [])
    add(
      sorted.filter((each) => each !== left),
      true,
      5,
    );
  return [...orders.values()];
}

/** A secret before, after or around a message, at one cost. */
export function withSecret(message: Join, secret: string, separator: string, cost: number): Join[] {
  const named = (SECRET_NAMES[cost] ?? []).map((name) =>
    separated([message, [`${name}=`, secret]], separator),
  );
  if (cost === 0) return [[...message, secret], [secret, ...message], ...named];
  const apart = [separated([message, secret], separator), separated([secret, message], separator)];
  return cost === 1 ? [[secret, ...message, secret], ...apart, ...named] : named;
}

/** The name=value pairs of one cost, with the input and a secret where they are usually put. */
export function* pairJoins(
  named: readonly Named[],
  hasInput: boolean,
  secret: string | undefined,
  cost: number,
): Iterable<Join> {
  for (const [[equals, separator], formCost] of priced(PAIR_FORMS)) {
    const left = cost - formCost;
    if (left < 0 || left > 5) continue;
    const list = named.map(({ name, slot }) => [literal(name) + equals, slot]);
    const pairs = separated(list, separator);
    const messages: Priced<Join>[] = [
      [pairs, Number(hasInput)],
      [[...pairs, separator].filter(Boolean), 3],
    ];
    for (const between of hasInput ? new Set([separator, '', '?', '%0A']) : [])
      messages.push(
        [separated([INPUT, pairs], between), 1],
        [separated([pairs, INPUT], between), 1],
      );
    for (const [message, own] of messages) {
      if (secret) yield* withSecret(message, secret, separator, left - own);
      else if (own === left) yield message;
    }
    // The secret may also be sorted in as one more pair.
    for (const name of (secret && SECRET_NAMES[left - 2]) || []) {
      const all = [...list, [name + equals, secret as string]];
      yield separated(
        all.sort((a, b) => (a[0] < b[0] ? -1 : 1)),
        separator,
      );
    }
  }
}
