export { big5, cjkCharsets, eucJp, eucKr, gb18030, gbk, iso2022Jp, shiftJis } from './charsets.ts';
