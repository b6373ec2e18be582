// How the JSON libraries of other languages spell strings and numbers.
import type { JsonStyle } from './json-text.ts';
import type { StepCode } from './step.ts';

/** A function on the source text of a JSON value, and the same in the generated code. */
export interface Spelling extends StepCode {
  write(source: string): string;
}

export interface Habits extends Pick<JsonStyle, 'indexesFirst' | 'asArrays' | 'dropsNulls'> {
  /** Its usual layout is first. */
  layouts: string[];
  /** Whether it sorts names without being asked. */
  sorts?: boolean;
  /** Without these, a value keeps its spelling. */
  string?: Spelling;
  scalar?: Spelling;
}

/** `name` is the second word of its steps' names, and `by` completes "the way ... does". */
export type Writer = [name: string, cost: number, by: string, habits: Habits];

/** Escapes what JSON requires, and also each character that `also` matches. */
export function escaping(also = '(?!)', upper = false): Spelling {
  // The later alternatives step over the escapes that are there already.
  const pattern = new RegExp(`(${also})|\\\\u(....)|\\\\.`, 'g');
  const spell = (whole: string, found?: string, escaped?: string): string => {
    if (found === '/') return '\\/';
    const digits = escaped ?? found?.slice(-1).charCodeAt(0).toString(16).padStart(4, '0');
    return digits ? `\\u${upper ? digits.toUpperCase() : digits}` : whole;
  };
  return {
    write: (source) =>
      (source.includes('\\') ? JSON.stringify(JSON.parse(source)) : source).replace(pattern, spell),
    js: `(source) => escapeJson(source, /${also}/${upper ? ', true' : ''})`,
    py: `lambda source: escape_json(source, r"""${also}"""${upper ? ', True' : ''})`,
  };
}

/** How a language prints a floating-point number. */
interface FloatFormat {
  /** The powers of ten from and below which it uses no exponent. */
  from: number;
  below: number;
  /** What follows a whole number without an exponent, and a single digit with one. */
  whole?: string;
  single?: string;
  /** The letter and sign of a positive exponent, and the least count of its digits. */
  exponent?: string;
  width?: number;
  /** Whether integers become floating-point numbers too. */
  integers?: boolean;
  /** What it writes for a negative zero. */
  zero?: string;
}

function floats(format: FloatFormat): Spelling {
  const { from, below, whole = '.0', single = '', exponent = 'e+', width = 1, integers } = format;
  const zero = format.zero ?? '-0.0';
  const rest = `${from}, ${below}, '${whole}', '${single}', '${exponent}', ${width}, '${zero}'`;
  return {
    write(source) {
      const value = Number(source);
      if (!Number.isFinite(value)) return source;
      if (!integers && !/[.eE]/.test(source)) return source === '-0' ? '0' : source;
      if (Object.is(value, -0)) return zero;
      const [digits, power] = value.toExponential().split('e');
      if (Number(power) >= from && Number(power) < below)
        return String(value) + (Number.isInteger(value) ? whole : '');
      const mark = power[0] === '-' ? `${exponent[0]}-` : exponent;
      return (
        digits + (digits.includes('.') ? '' : single) + mark + power.slice(1).padStart(width, '0')
      );
    },
    js: `(source) => formatFloat(source, ${rest}, ${integers ?? false})`,
    py: `lambda source: format_float(source, ${rest}, ${integers ? 'True' : 'False'})`,
  };
}

/** Python's `repr` of a string. */
function pythonString(source: string): string {
  const text: string = JSON.parse(source);
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const named = { '\t': '\\t', '\n': '\\n', '\r': '\\r', '\\': '\\\\', [quote]: `\\${quote}` };
  const spell = (found: string): string => {
    const hex = (found.codePointAt(0) as number).toString(16);
    const [letter, width] = hex.length > 4 ? ['U', 8] : hex.length > 2 ? ['u', 4] : ['x', 2];
    return named[found] ?? `\\${letter}${hex.padStart(width, '0')}`;
  };
  return quote + text.replace(new RegExp(`(?! )[\\p{C}\\p{Z}\\\\${quote}]`, 'gu'), spell) + quote;
}

/** Newtonsoft reads a string that looks like a time as one, and writes it without spare zeros. */
function withTimes({ write, js, py }: Spelling): Spelling {
  const time = /^("\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(?:(\.\d{0,6}[1-9])|\.)0*(Z?")$/;
  return {
    write: (source) => write(source).replace(time, '$1$2$3'),
    js: `${js}.replace(${time}, '$1$2$3')`,
    py: `lambda source: re.sub(r'${time.source}', r'\\1\\2\\3', ${py.slice('lambda source: '.length)})`,
  };
}

export function listWriters(): Writer[] {
  const ofJs = { from: -6, below: 21, whole: '', integers: true };
  const ofDotnet = { from: -4, below: 15, exponent: 'E+', width: 2 };
  const ofJava = { from: -3, below: 7, single: '.0', exponent: 'E' };
  const [wide, lines, html] = ['\\x80-\\uffff', '\\u2028\\u2029', '<>&\\u2028\\u2029'];
  const any = ['compact', 'spaced', 'indent-2', 'indent-4', 'indent-tab'];
  const ofPython = ['spaced', 'compact', 'indent-2', 'indent-4'];
  /** A writer that also escapes the characters of a class. */
  const like = (characters: string, more?: Partial<Habits>, upper?: boolean): Habits => ({
    layouts: ['compact', 'indent-2'],
    string: escaping(characters ? `[${characters}]` : undefined, upper),
    ...more,
  });
  const compact = { layouts: ['compact'] };
  const js = { layouts: any, indexesFirst: true, scalar: floats({ ...ofJs, zero: '0' }) };
  const python = { layouts: ofPython, scalar: floats({ from: -4, below: 16, width: 2 }) };
  const phpFloat = floats({ from: -4, below: 17, whole: '', single: '.0', zero: '-0' });
  const php = { layouts: ['compact', 'indent-4'], scalar: phpFloat };
  const arrays = { ...php, asArrays: true };
  const go = {
    layouts: any.filter((name) => name !== 'spaced'),
    sorts: true,
    scalar: floats({ ...ofJs, zero: '-0' }),
  };
  const dotnet = { ...like(''), string: escaping('\\\\"|[<>&\'+`\\x7f-\\uffff]', true) };
  const doubles = {
    ...dotnet,
    scalar: floats({ ...ofDotnet, below: 17, whole: '', integers: true, zero: '-0' }),
  };
  const newtonsoft = like('', {
    string: withTimes(escaping(`[\\x85${lines}]`)),
    scalar: floats({ ...ofDotnet, zero: '0.0' }),
  });
  const jackson = { layouts: ['compact', 'indent-jackson'], scalar: floats(ofJava) };
  const gson = like(`='${html}`);
  const gsonMap = { ...gson, scalar: floats({ ...ofJava, integers: true }) };
  const constants: Record<string, string> = { true: 'True', false: 'False', null: 'None' };
  const repr: Habits = {
    layouts: ['spaced'],
    string: {
      write: pythonString,
      js: 'pythonString',
      py: 'lambda source: repr(json.loads(source))',
    },
    scalar: {
      write: (source) => constants[source] ?? python.scalar.write(source),
      js: `(source) => (${JSON.stringify(constants)})[source] ?? (${python.scalar.js})(source)`,
      py: 'lambda source: repr(json.loads(source))',
    },
  };
  const [encode, unescaped] = ["PHP's json_encode", 'with JSON_UNESCAPED_'];
  const [ofArrays, system] = [`${encode} of arrays`, ".NET's System.Text.Json"];
  const rare = ['spaced-colons', 'indent-1', 'indent-3', 'indent-jackson'];
  return [
    ['', 2, '', { layouts: [...any, ...rare] }],
    ['js', 3, "JavaScript's JSON.stringify", like('', js)],
    ['python', 3, "Python's json.dumps", like('\\x7f-\\uffff', python)],
    ['python-unicode', 4, "Python's json.dumps with ensure_ascii=False", like('', python)],
    ['php', 3, encode, like(`/${wide}`, php)],
    ['php-arrays', 5, ofArrays, like(`/${wide}`, arrays)],
    ['php-unicode', 4, `${encode} ${unescaped}UNICODE`, like(`/${lines}`, php)],
    ['php-slashes', 5, `${encode} ${unescaped}SLASHES`, like(wide, php)],
    ['php-arrays-unicode', 6, `${ofArrays} ${unescaped}UNICODE`, like(`/${lines}`, arrays)],
    ['php-arrays-slashes', 6, `${ofArrays} ${unescaped}SLASHES`, like(wide, arrays)],
    ['php-arrays-unescaped', 6, `${ofArrays} with both JSON_UNESCAPED flags`, like(lines, arrays)],
    ['go', 4, "Go's encoding/json", like(html, go)],
    ['html-safe', 5, 'an HTML-safe library', like(html)],
    ['html-slashes', 4, 'an HTML-safe library that escapes "/"', like(`/${html}`, compact)],
    [
      'html-slashes-ascii',
      6,
      'one that escapes HTML, "/" and all but ASCII',
      like(`/<>&${wide}`, compact),
    ],
    ['dotnet', 4, system, dotnet],
    ['dotnet-doubles', 5, `${system} with doubles`, doubles],
    [
      'dotnet-relaxed',
      5,
      `${system} with UnsafeRelaxedJsonEscaping`,
      like(`\\x7f-\\xa0${lines}\\ud800-\\udfff`, {}, true),
    ],
    [
      'newtonsoft',
      5,
      'Newtonsoft.Json (but for times with an offset, which that moves to its own zone)',
      newtonsoft,
    ],
    ['aspnet', 5, ".NET's JavaScriptSerializer", like(`'\\x85${html}`, compact)],
    ['mono', 6, "Mono's JavaScriptSerializer", like("<>'", compact)],
    ['jackson', 5, "Java's Jackson", like('', jackson, true)],
    ['gson', 4, "Java's Gson with serializeNulls", gson],
    ['gson-map', 5, "Java's Gson with serializeNulls and a Map of doubles", gsonMap],
    ['gson-default', 4, "Java's Gson, which drops nulls,", { ...gson, dropsNulls: true }],
    ['gson-default-map', 5, "Java's Gson with a Map of doubles", { ...gsonMap, dropsNulls: true }],
    ['unescaped', 5, 'a library that removes needless escapes', like('')],
    ['no-nulls', 5, 'a library that drops nulls', { ...compact, dropsNulls: true }],
    ['ascii', 5, 'a library that escapes all but ASCII', like(wide, { layouts: ofPython })],
    [
      'upper-ascii',
      6,
      'a library that escapes all but ASCII in upper case',
      like(wide, compact, true),
    ],
    ['python-str', 5, "Python's str", repr],
  ];
}
