/** A probability as people say it. */
export function formatChance(chance: number): string {
  if (chance > 0.99) return 'over 99%';
  if (chance >= 0.01) return `${Math.round(chance * 100)}%`;
  if (chance < 1e-300) return 'under 1 in 10^300';
  if (chance < 1e-6) return `under 1 in 10^${Math.floor(-Math.log10(chance))}`;
  return `1 in ${String(Number((1 / chance).toPrecision(2))).replace(/\B(?=(\d{3})+$)/g, ',')}`;
}
