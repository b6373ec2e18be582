import { type Dialect, digitValues, lazy } from '@x/internal';

export interface Base64Options {
  /** Whether `=` fills the last block: by default true, and false for the URL alphabet. */
  padding?: boolean;
}

export interface Base64Dialect extends Dialect {
  url: boolean;
  /** The ASCII code of each digit. */
  codes: Uint8Array;
}

function makeDialect(url: boolean): Base64Dialect {
  const upper = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
  const digits = `${upper + upper.toLowerCase()}0123456789${url ? '-_' : '+/'}`;
  return {
    bits: 6,
    block: 4,
    values: digitValues(digits),
    mend: 'parseBase64 reads looser forms',
    url,
    codes: Uint8Array.from(digits, (digit) => digit.charCodeAt(0)),
  };
}

export const standard: () => Base64Dialect = /* @__PURE__ */ lazy(() => makeDialect(false));
export const urlSafe: () => Base64Dialect = /* @__PURE__ */ lazy(() => makeDialect(true));
