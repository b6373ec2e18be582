export function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}

export function codePointName(point: number): string {
  return `U+${point.toString(16).toUpperCase().padStart(4, '0')}`;
}

export function odds(chance: number): string {
  if (chance >= 0.01) return `${Math.min(99, Math.round(chance * 100))}%`;
  if (chance < 1e-9) return 'under 1 in a billion';
  return `1 in ${Number((1 / chance).toPrecision(2)).toLocaleString('en')}`;
}
