import type { Charset } from '../charset.ts';
import {
  completeBy,
  type Measure,
  measureEucJp,
  measurePair,
  measureShiftJis,
} from './boundaries.ts';
import { multiByte } from './codec.ts';
import { chinese } from './gb18030.ts';
import { shifted } from './iso-2022-jp.ts';

function stateless(name: string, measure: Measure): Charset {
  return multiByte(name, completeBy(measure));
}

export const shiftJis: Charset = /* @__PURE__ */ stateless('shift_jis', measureShiftJis);
export const eucJp: Charset = /* @__PURE__ */ stateless('euc-jp', measureEucJp);
export const iso2022Jp: Charset = /* @__PURE__ */ shifted('iso-2022-jp');
export const gbk: Charset = /* @__PURE__ */ chinese('gbk');
export const gb18030: Charset = /* @__PURE__ */ chinese('gb18030');
export const big5: Charset = /* @__PURE__ */ stateless('big5', measurePair);
export const eucKr: Charset = /* @__PURE__ */ stateless('euc-kr', measurePair);

/** All of the above, for the `extra` option of `getCharset`. */
export const cjkCharsets: readonly Charset[] = [
  shiftJis,
  eucJp,
  iso2022Jp,
  gbk,
  gb18030,
  big5,
  eucKr,
];
