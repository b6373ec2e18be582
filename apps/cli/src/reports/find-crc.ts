import type { CrcFramePart, CrcReport, FoundCrc } from '@x/explain';
import { formatChance } from './chance.ts';
import { renderList } from './wrap.ts';

const SHOWN = 8;

/** The parts of a frame side by side, each above its name. */
function renderParts(parts: readonly CrcFramePart[]): string[] {
  const row = (pick: (part: CrcFramePart) => string): string =>
    parts
      .map((part) => pick(part).padEnd(Math.max(part.text.length, part.role.length)))
      .join(' | ')
      .trimEnd();
  return [`Sample:    ${row(({ text }) => text)}`, `           ${row(({ role }) => role)}`];
}

function renderModel(model: FoundCrc, label = ''): string {
  const { sentence, width, poly, init, refin, refout, xorout, parts, chance } = model;
  const parameters = `width=${width} poly=${poly} init=${init} refin=${refin} refout=${refout} xorout=${xorout}`;
  const details = [
    ...(poly === null ? [] : [parameters]),
    ...(parts ? renderParts(parts) : []),
    `By chance: ${formatChance(chance)}`,
  ];
  return [label + sentence, ...details].join('\n  ');
}

/** `notes` says how the lines were read. */
export function renderCrcs(report: CrcReport, notes: string[]): string {
  const { models, advice, corrupt, undecided, notTried } = report;
  const blocks = models
    .slice(0, SHOWN)
    .map((model, index) => renderModel(model, models.length > 1 ? `${index + 1}. ` : ''));
  if (models.length > SHOWN) blocks.push(`Add --json to see all ${models.length} models.`);
  if (advice) blocks.push(advice);
  if (undecided.length > 0) blocks.push(renderList('Undecided:', undecided));
  if (notTried.length > 0) blocks.push(renderList('Not tried:', notTried));
  if (corrupt) blocks.push(renderModel(corrupt.model, 'The other samples fit: '));
  if (notes.length > 0) blocks.push(notes.join('\n'));
  return `${blocks.join('\n\n')}\n`;
}
