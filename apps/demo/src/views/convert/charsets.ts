/**
 * The names in `@x/charset/registry`, so that the list can be shown before the tables are fetched.
 * UTF-16 and UTF-32 are listed with their byte order, so that no mark is added unasked.
 */
export const CHARSETS: string[] = `utf-8 utf-16le utf-16be utf-32le utf-32be utf-7 ascii cp037 cp273
  cp437 cp500 cp737 cp775 cp850 cp852 cp855 cp857 cp858 cp860 cp861 cp862 cp863 cp864 cp865 cp869
  cp1047 cp1125 cp1140 cp1141 cp1148 hp-roman8 ibm866 iso-8859-1 iso-8859-2 iso-8859-3 iso-8859-4
  iso-8859-5 iso-8859-6 iso-8859-7 iso-8859-8 iso-8859-9 iso-8859-10 iso-8859-11 iso-8859-13
  iso-8859-14 iso-8859-15 iso-8859-16 koi8-r koi8-u mac-centraleurope macintosh windows-874
  windows-1250 windows-1251 windows-1252 windows-1253 windows-1254 windows-1255 windows-1256
  windows-1257 windows-1258 x-mac-cyrillic x-user-defined`.split(/\s+/);
