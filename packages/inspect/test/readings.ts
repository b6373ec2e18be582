import { inspect } from '@x/inspect';

export const best = async (input, options?) => (await inspect(input, options)).readings[0];

export const base64 = (data) => Buffer.from(data).toString('base64');

/** The notations and formats of the likeliest reading, outermost first, and the text inside them. */
export async function peel(input, options?) {
  const layers = [];
  let reading = await best(input, options);
  for (;;) {
    layers.push(...reading.notations);
    if (reading.format) layers.push(reading.format.name);
    const main = reading.format?.parts.find(({ isMain }) => isMain);
    if (!main) return [layers.join(' '), reading.preview];
    reading = main.readings[0];
  }
}

export const factsOf = ({ facts }) =>
  Object.fromEntries(facts.map(({ name, value }) => [name, value]));
