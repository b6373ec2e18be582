// The functions that generated JavaScript may call. Only those that it uses are written out.
import { BEST_FIT, OWN_1252 } from '../mistakes/best-fit.ts';
import { SIGNATURE_NAME } from '../mistakes/query.ts';
import { quoteText } from './language.ts';

export function javascriptHelpers(): Record<string, string> {
  return {
    environment: `function environment(name) {
  if (process.env[name] === undefined) throw new Error('Set ' + name + ' in the environment');
  return process.env[name];
}`,

    compute: `function compute(bytes, operation) {
  const number = operation(BigInt('0x' + bytes.toString('hex')), BigInt(bytes.length * 8));
  return Buffer.from(number.toString(16).padStart(bytes.length * 2, '0'), 'hex');
}`,

    percentDecode: String.raw`function percentDecode(text) {
  return text.replace(/(%[\da-f]{2})+/gi, (run) => decodeURIComponent(run));
}`,

    bestFit: `function bestFit(text) {
  const [from, to] = [${BEST_FIT.map((each) => quoteText(each, (code) => `\\u{${code.toString(16)}}`)).join(', ')}];
  return text.replace(/[^\\0-\\x7f\\xa0-\\xff${quoteText(OWN_1252, (code) => `\\x${code.toString(16)}`).slice(1, -1)}]/g, (found) => to[from.indexOf(found)] ?? '?');
}`,

    fromHex: String.raw`function fromHex(text) {
  const groups = text.replace(/0x|\\x/gi, ' ').match(/[\da-f]+/gi) ?? [];
  return Buffer.from(groups.map((group) => group.padStart(2, '0')).join(''), 'hex');
}`,

    fromOddHex: `function fromOddHex(text, pattern, replacement) {
  const digits = text.trim().replace(/^0x/i, '');
  return Buffer.from(digits.length % 2 ? digits.replace(pattern, replacement) : digits, 'hex');
}`,

    percentEncode: `function percentEncode(bytes, kept, space, upper = true) {
  return bytes.toString('latin1').replace(new RegExp('[^A-Za-z0-9' + kept + ']', 'g'), (found) => {
    const hex = found.charCodeAt(0).toString(16).padStart(2, '0');
    return found === ' ' ? space : '%' + (upper ? hex.toUpperCase() : hex);
  });
}`,

    unescapeTyped: String.raw`function unescapeTyped(text) {
  const named = { n: '\n', r: '\r', t: '\t', 0: '\0' };
  return text.replace(/\\(?:u([\da-fA-F]{4})|([nrt0\\"'/]))/g, (_, hex, letter) =>
    hex ? String.fromCharCode(parseInt(hex, 16)) : (named[letter] ?? letter));
}`,

    unescapeHtml: String.raw`function unescapeHtml(text) {
  const named = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
  return text.replace(/&(?:(amp|lt|gt|quot|apos)|#(\d{1,5}|x[\da-fA-F]{1,4}));/g, (_, name, code) =>
    name ? named[name] : String.fromCodePoint(Number('0' + code)));
}`,

    jsonTokens: String.raw`function jsonTokens(text) {
  return text.match(/"(?:\\.|[^"\\])*"|[^\s,:[\]{}"]+|[[\]{}]/g).reverse();
}`,

    readPairs: String.raw`// What comes before the parameters, and each name and value. JSON gives paths such as items.0.id.
function readPairs(text, isDecoded) {
  if (/^\s*\{\s*["}]/.test(text)) {
    const [tokens, leaves] = [jsonTokens(text), new Map()];
    (function read(path) {
      const open = tokens.pop();
      if (open !== '[' && open !== '{') return leaves.set(path.join('.'), open[0] === '"' ? JSON.parse(open) : open);
      for (let at = 0; !']}'.includes(tokens.at(-1)); at++) read([...path, open === '{' ? JSON.parse(tokens.pop()) : at]);
      tokens.pop();
    })([]);
    return ['', [...leaves]];
  }
  const [, start = '', query] = /^([^?=&]*\?)?([^\s=&]+=[^\n]*)$/.exec(text.trim());
  function read(part) {
    try { return isDecoded ? percentDecode(part.replaceAll('+', ' ')) : part; } catch { return part; }
  }
  return [start, query.split('&').map((pair) => /^([^=]*)=?(.*)$/s.exec(pair).slice(1).map(read))];
}`,

    writeForm: `function writeForm(text, ...style) {
  const write = (part) => percentEncode(Buffer.from(percentDecode(part.replaceAll('+', ' '))), ...style);
  const pairs = text.split('&').filter(Boolean).map((pair) => /^([^=]*)=?(.*)$/s.exec(pair).slice(1));
  return pairs.map((pair) => pair.map(write).join('=')).join('&');
}`,

    writeQuery: `function writeQuery(text, { sort, escapes, equals = '=', separator = '&' }) {
  const [start, all] = readPairs(text, escapes);
  const compare = (a, b) => (a > b) - (a < b);
  const space = { strict: '%20', form: '+' }[escapes];
  let pairs = all.filter(([name]) => !${SIGNATURE_NAME}.test(name));
  if (sort === 'names') pairs.sort(([a], [b]) => compare(a, b));
  if (space) pairs = pairs.map((pair) => pair.map((part) => percentEncode(Buffer.from(part), '_.~-', space)));
  if (sort && sort !== 'names') pairs.sort((a, b) => compare(a[0], b[0]) || compare(a[1], b[1]));
  const items = pairs.map(([name, value]) => (equals === null ? '' : name + equals) + value);
  return start + (sort === 'once' ? [...new Set(items)] : items).join(separator);
}`,

    writeJson: String.raw`// Works on the source text, so that a value keeps its spelling unless it is told otherwise.
function writeJson(text, style) {
  const { comma, colon, indent = '', sortDepth = 0, string = String, scalar = String } = style;
  const tokens = jsonTokens(text);
  const rank = (name) => Math.min(/^(0|[1-9]\d*)$/.test(name) ? name : Infinity, 2 ** 32 - 1);
  function write(depth, margin) {
    const first = tokens.pop();
    if (first !== '[' && first !== '{') return first[0] === '"' ? string(first) : scalar(first);
    const isInline = style.inlineArrays && first === '[';
    const inner = isInline ? margin : margin + indent;
    const items = new Map();
    while (!']}'.includes(tokens.at(-1))) {
      const name = first === '{' ? tokens.pop() : '';
      items.set(name ? JSON.parse(name) : items.size, [name && string(name) + colon, write(depth + 1, inner)]);
    }
    tokens.pop();
    const names = [...items.keys()];
    if (first === '{' && depth < sortDepth) names.sort();
    else if (style.indexesFirst) names.sort((a, b) => rank(a) - rank(b));
    const [open, close] = first === '[' || (style.asArrays && names.every((name, at) => name === String(at))) ? '[]' : '{}';
    const list = names.map((name) => items.get(name))
      .filter(([name, value]) => !(style.dropsNulls && name && value === 'null'))
      .map(([name, value]) => (open === '{' ? name : '') + value);
    if (list.length === 0) return open + (style.inlineArrays ? ' ' : '') + close;
    if (isInline) return '[ ' + list.join(', ') + ' ]';
    return indent ? open + inner + list.join(comma + inner) + margin + close : open + list.join(comma) + close;
  }
  return write(0, '\n');
}`,

    escapeJson: String.raw`// Writes a JSON string again, and also escapes the characters that the pattern matches.
function escapeJson(source, pattern, upper = false) {
  return JSON.stringify(JSON.parse(source)).replace(new RegExp('(' + pattern.source + ')|\\\\u(....)|\\\\.', 'g'), (whole, found, digits) => {
    const hex = digits ?? found?.slice(-1).charCodeAt(0).toString(16).padStart(4, '0');
    return found === '/' ? '\\/' : hex ? '\\u' + (upper ? hex.toUpperCase() : hex) : whole;
  });
}`,

    formatFloat: `// Writes a number again, with an exponent only outside the powers of ten that are given.
function formatFloat(source, from, below, whole, single, exponent, width, zero, integers) {
  const value = Number(source);
  if (!Number.isFinite(value) || (!integers && !/[.eE]/.test(source))) return source === '-0' ? '0' : source;
  if (Object.is(value, -0)) return zero;
  const [digits, power] = value.toExponential().split('e');
  if (power >= from && power < below) return value + (Number.isInteger(value) ? whole : '');
  const mark = power < 0 ? exponent[0] + '-' : exponent;
  return digits + (digits.includes('.') ? '' : single) + mark + power.slice(1).padStart(width, '0');
}`,

    pythonString: String.raw`function pythonString(source) {
  const text = JSON.parse(source);
  const quote = text.includes("'") && !text.includes('"') ? '"' : "'";
  const named = { '\t': '\\t', '\n': '\\n', '\r': '\\r', '\\': '\\\\', [quote]: '\\' + quote };
  return quote + text.replace(new RegExp('(?! )[\\p{C}\\p{Z}\\\\' + quote + ']', 'gu'), (found) => {
    const hex = found.codePointAt(0).toString(16);
    return named[found] ?? (hex.length > 4 ? '\\U' + hex.padStart(8, '0') : hex.length > 2 ? '\\u' + hex.padStart(4, '0') : '\\x' + hex.padStart(2, '0'));
  }) + quote;
}`,

    pythonBytes: String.raw`function pythonBytes(bytes) {
  const quote = bytes.includes("'") && !bytes.includes('"') ? '"' : "'";
  const named = { '\t': '\\t', '\n': '\\n', '\r': '\\r', '\\': '\\\\', [quote]: '\\' + quote };
  const body = bytes.toString('latin1').replace(new RegExp('[^ -~]|[\\\\' + quote + ']', 'g'), (found) =>
    named[found] ?? '\\x' + found.charCodeAt(0).toString(16).padStart(2, '0'));
  return 'b' + quote + body + quote;
}`,

    s3Etag: `function s3Etag(bytes, partSize) {
  const ofParts = createHash('md5');
  let count = 0;
  do ofParts.update(createHash('md5').update(bytes.subarray(count * partSize, ++count * partSize)).digest());
  while (count * partSize < bytes.length);
  return Buffer.concat([ofParts.digest(), Buffer.from(count.toString(16).padStart(8, '0'), 'hex')]);
}`,

    layOut: `// Puts each unit where the layout has a "#". A layout with too few repeats.
function layOut(units, layout) {
  const gaps = layout.split('#');
  const last = gaps.pop();
  const text = [...units].map((unit, at) => (at > 0 && at % gaps.length === 0 ? last : '') + gaps[at % gaps.length] + unit);
  return text.join('') + (units.length === gaps.length ? last : '');
}`,
  };
}
