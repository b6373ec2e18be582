// A search counts its work and does not time it, so that every machine gives the same answer. Each
// kind of candidate has its own share of the work, so that none starves another.
import { wrongKind } from '@x/internal';

export class Budget<Share extends string> {
  private readonly left: Record<Share, number>;
  private readonly total: number;
  private spent = 0;

  /** `ranOut` gets each share that was asked for in vain. */
  constructor(
    shares: Record<Share, number>,
    private readonly ranOut: Set<Share>,
  ) {
    this.left = { ...shares };
    this.total = Object.values<number>(shares).reduce((sum, work) => sum + work);
  }

  /** Whether more than this much of the share is left. */
  allows(share: Share, work = 0): boolean {
    if (this.left[share] <= work) this.ranOut.add(share);
    return this.left[share] > work;
  }

  leftOf(share: Share): number {
    return this.left[share];
  }

  spend(share: Share, work: number): void {
    this.left[share] -= work;
    this.spent += work;
  }

  /** From 0 to 1. */
  get used(): number {
    return Math.min(1, this.spent / this.total);
  }
}

/** The entry of `notTried` for a share that ran out. */
export function describeRanOut(leftOut: string): string {
  return `${leftOut}, because the search reached its work limit`;
}

/** Checks the options that report progress. */
export function checkCallbacks(callbacks: Record<string, unknown>): void {
  for (const [name, callback] of Object.entries(callbacks)) {
    if (callback && typeof callback !== 'function')
      throw wrongKind(`a function for ${name}`, callback);
  }
}
