import type { Fields, ViewName } from './fields.ts';

type Example<Name extends ViewName> = [label: string, fields: Partial<Fields<Name>>];

/** A view opens on its first example. */
export const EXAMPLES: { [Name in ViewName]: Example<Name>[] } = {
  convert: [
    ['Unicode text', { input: 'Café €5 🙂\nBytes, exactly.' }],
    ['Java bytes', { input: '[-112, 1, 80, -104, 60, -46, 79, -80]' }],
    ['Python literal', { input: "b'\\x89PNG\\r\\n\\x1a\\n\\x00\\x00\\x00\\rIHDR'" }],
    ['Base64', { input: 'SSdtIGtpbGxpbmc=' }],
    ['MAC address', { input: '0:1a:9:7:8c:e9' }],
    ['A typo in hex', { input: 'de ad be ef 0O 01', notation: 'hex' }],
  ],
  digest: [
    [
      'The echo newline',
      {
        input: 'hello',
        expected: '5891b5b522d5df086d0ff0b110fbd9d21bb4fc7163af34d08286a2e846f6be03',
      },
    ],
    ['A match', { input: 'abc', expected: '900150983CD24FB0D6963F7D28E17F72' }],
    ['From .NET', { input: 'abc', expected: 'zhRzz4DGs/2o49/ABq3DFQ==' }],
    ['An accent', { input: 'café', expected: '961f50f6282239d09e48f812c1ca7276' }],
    ['A negative hash', { input: 'foo', expected: '-156908512' }],
    [
      'Modbus frame',
      { input: '01 03 00 00 00 0A', notation: 'hex', expected: 'c5cd', extra: 'CRC-16/MODBUS' },
    ],
  ],
  crc: [
    [
      'In no catalogue',
      {
        input:
          '01020304:0d23\n01020305:2236\na1120377:61b8\n1020304050:652b\ndeadbeef000102:a719\n55aa00ff:1ba3',
      },
    ],
    [
      'Modbus frames',
      { input: '01 03 00 00 00 0a c5 cd\n01 03 00 00 00 01 84 0a', form: 'frames' },
    ],
    ['A check value', { input: '123456789:cbf43926', form: 'text' }],
  ],
  repair: [
    ['Accents and quotes', { input: 'GÃ©nieâ€™s cafÃ© charges â‚¬5 for a crÃ¨me brÃ»lÃ©e.' }],
    ['Garbled twice', { input: 'cafÃƒÂ©' }],
    ['Cyrillic', { input: 'РџСЂРёРІРµС‚, РјРёСЂ' }],
    ['Hidden characters', { input: 'total:\u00a0100\u200b' }],
  ],
  sms: [
    [
      'One curly quote',
      {
        input:
          'Your parcel is on its way and should be with you by 6 pm. If you’re out, we will leave it with a neighbour. Reply STOP to end these messages.',
      },
    ],
    ['Double-width signs', { input: 'Today only: 2 coffees for €5 [code: BEAN] ~ see you soon' }],
    ['An emoji', { input: 'See you at 8 🎉' }],
    ['One over the limit', { input: `${'0123456789'.repeat(16)}!` }],
  ],
  inspect: [
    ['Layers', { input: 'OTAwMTUwOTgzY2QyNGZiMGQ2OTYzZjdkMjhlMTdmNzI=' }],
    [
      '64 hex digits',
      { input: '8f5318a45316efedf56ebcadd55889ab377ba78d9a8ac14a81a83e52ad45e07f' },
    ],
    ['A file in base64', { input: 'R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7' }],
    ['Java printed this', { input: '[B@70dea4e' }],
  ],
};
