import { decodeBase64Url, encodeBase64Url } from '@x/base64';
import { crc32 } from '@x/digest';
import { decodeUtf8, encodeUtf8 } from '@x/utf8';
import { BLANK, isViewName, type ViewName } from './fields.ts';

export interface Shared {
  view: ViewName;
  fields: Record<string, string>;
}

/** The most JSON that a link holds. */
const MAX_LINK_BYTES = 2 ** 16;
const MAX_PAYLOAD = Math.ceil((MAX_LINK_BYTES * 4) / 3);

function tooLarge(): RangeError {
  const message = 'A link holds up to 64 KiB, and this is more. Send the input as a file.';
  return Object.assign(new RangeError(message), { code: 'TOO_LARGE' });
}

function refusal(message: string): SyntaxError {
  return Object.assign(new SyntaxError(message), { code: 'INVALID_SEQUENCE', offset: 0 });
}

const damaged = (): SyntaxError =>
  refusal('This link is damaged: it was cut short or changed on the way. Ask for it again.');
const newer = (): SyntaxError =>
  refusal('This link was made by a newer release of the page, which you need to open it.');

/** The fragment `v1.VIEW.PAYLOAD.CRC`, without its `#`. */
export function writeLink({ view, fields }: Shared): string {
  const blank: Record<string, string> = BLANK[view];
  const changed = Object.entries(fields).filter(([name, value]) => value !== blank[name]);
  const json = encodeUtf8(JSON.stringify(Object.fromEntries(changed)));
  if (json.length > MAX_LINK_BYTES) throw tooLarge();
  const body = `v1.${view}.${encodeBase64Url(json)}`;
  return `${body}.${crc32.hex(body)}`;
}

function readPayload(payload: string): object {
  try {
    const value: unknown = JSON.parse(decodeUtf8(decodeBase64Url(payload)));
    if (value instanceof Object && !Array.isArray(value)) return value;
  } catch {
    // Whichever layer failed, the reader can do only one thing about it.
  }
  throw damaged();
}

/** Gives all that the link holds, or throws. */
export function readLink(fragment: string): Shared {
  const version = /^v(\d+)\./.exec(fragment)?.[1];
  if (Number(version) > 1) throw newer();
  const [, body, view, payload, check] =
    /^(v1\.([a-z]+)\.([\w-]+))\.([\da-f]{8})$/.exec(fragment) ?? [];
  if (!body) throw damaged();
  if (payload.length > MAX_PAYLOAD) throw tooLarge();
  if (crc32.hex(body) !== check) throw damaged();
  if (!isViewName(view)) throw newer();
  const fields: Record<string, string> = { ...BLANK[view] };
  for (const [name, value] of Object.entries(readPayload(payload))) {
    if (typeof value !== 'string') throw damaged();
    if (!Object.hasOwn(fields, name)) throw newer();
    fields[name] = value;
  }
  return { view, fields };
}
