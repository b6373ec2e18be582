/**
 * Links that every release must open: add to them, and never change one. They were written with
 * Python's json, base64 and zlib, from the format in docs/reference/share-links.md.
 */
export const V1_LINKS = [
  {
    link: 'v1.convert.e30.b0c8dd40',
    view: 'convert',
    fields: { input: '', notation: 'auto', charset: 'utf-8', upper: '', endian: 'big', signed: '' },
    shows: '0 bytes',
  },
  {
    link: 'v1.convert.eyJpbnB1dCI6ImU5ZmYiLCJub3RhdGlvbiI6ImhleCIsImNoYXJzZXQiOiJ3aW5kb3dzLTEyNTIiLCJ1cHBlciI6InllcyIsImVuZGlhbiI6ImxpdHRsZSIsInNpZ25lZCI6InllcyJ9.0ecca163',
    view: 'convert',
    fields: {
      input: 'e9ff',
      notation: 'hex',
      charset: 'windows-1252',
      upper: 'yes',
      endian: 'little',
      signed: 'yes',
    },
    shows: 'éÿ',
  },
  {
    link: 'v1.digest.eyJpbnB1dCI6ImFiYyJ9.8a3520af',
    view: 'digest',
    fields: { input: 'abc', notation: 'text', expected: '', key: '', extra: '' },
    shows: '900150983cd24fb0d6963f7d28e17f72',
  },
  {
    link: 'v1.digest.eyJpbnB1dCI6IjMxMzIzMzM0MzUzNjM3MzgzOSIsIm5vdGF0aW9uIjoiaGV4IiwiZXhwZWN0ZWQiOiI0YjM3IiwiZXh0cmEiOiJDUkMtMTYvTU9EQlVTLHNoYTNfMjU2In0.fda58e72',
    view: 'digest',
    fields: {
      input: '313233343536373839',
      notation: 'hex',
      expected: '4b37',
      extra: 'CRC-16/MODBUS,sha3_256',
      key: '',
    },
    shows: 'That is the CRC-16/MODBUS',
  },
  {
    link: 'v1.crc.eyJpbnB1dCI6IjMxMzIzMzM0MzUzNjM3MzgzOTpjYmY0MzkyNiJ9.fb92743b',
    view: 'crc',
    fields: { input: '313233343536373839:cbf43926', form: 'pairs' },
    shows: 'CRC-32/ISO-HDLC',
  },
  {
    link: 'v1.crc.eyJpbnB1dCI6IjEyMzQ1Njc4OTpjYmY0MzkyNiIsImZvcm0iOiJ0ZXh0In0.8a4d816a',
    view: 'crc',
    fields: { input: '123456789:cbf43926', form: 'text' },
    shows: 'CRC-32/ISO-HDLC',
  },
  {
    link: 'v1.crc.eyJpbnB1dCI6IjAxMDMwMDAwMDAwYWM1Y2RcbjAxMDMwMDAwMDAwMTg0MGEiLCJmb3JtIjoiZnJhbWVzIn0.1902b3e3',
    view: 'crc',
    fields: { input: '01030000000ac5cd\n010300000001840a', form: 'frames' },
    shows: 'CRC-16/MODBUS',
  },
  {
    link: 'v1.repair.eyJpbnB1dCI6IkfDg8Kpbmllw6LigqzihKJzIn0.4ea8fe64',
    view: 'repair',
    fields: { input: 'GÃ©nieâ€™s' },
    shows: 'Génie’s',
  },
  {
    link: 'v1.sms.eyJpbnB1dCI6Ikl04oCZcyBsYXRlIn0.5a4effe8',
    view: 'sms',
    fields: { input: 'It’s late' },
    shows: 'UCS-2',
  },
  {
    link: 'v1.inspect.eyJpbnB1dCI6ImFHVnNiRzhnZDI5eWJHUT0ifQ.4ece7300',
    view: 'inspect',
    fields: { input: 'aGVsbG8gd29ybGQ=' },
    shows: 'hello world',
  },
  {
    link: 'v1.convert.eyJpbnB1dCI6IjAwYzNmNTQ4NDAiLCJzZWxlY3Rpb24iOiIxLTQifQ.80d53a62',
    view: 'convert',
    fields: { input: '00c3f54840', selection: '1-4' },
    shows: '3.14',
  },
  {
    link: 'v1.digest.eyJpbnB1dCI6Ims94oC5a2V5IGluIGEgVVJM4oC6IiwibGFja3MiOiJrZXkifQ.452892c4',
    view: 'digest',
    fields: { input: 'k=‹key in a URL›', lacks: 'key' },
    shows: 'Enter the key',
  },
  {
    link: 'v1.digest.eyJpbnB1dCI6ImFiYyIsIm91dHB1dCI6ImJhc2U2NCJ9.004ae4fe',
    view: 'digest',
    fields: { input: 'abc', output: 'base64' },
    shows: 'kAFQmDzST7DWlj99KOF/cg==',
  },
  {
    link: 'v1.sms.eyJpbnB1dCI6IjAwMDEwMDAzOTEyMUYzMDAwMDAyRTgzNCIsImZvcm0iOiJ0ZXh0In0.d6e65067',
    view: 'sms',
    fields: { input: '000100039121F3000002E834', form: 'text' },
    shows: '24 of 160',
  },
] as const;
