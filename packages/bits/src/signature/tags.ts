// A signature in DER is SEQUENCE { r INTEGER, s INTEGER } (RFC 3279).
export const SEQUENCE = 0x30;
export const INTEGER = 0x02;
