// Money in the ledger is a whole number of ten-thousandths of the shop's currency, so that sums are exact. Calls, job
// files and the catalogue's prices use the currency's own unit: convert where a value enters or leaves the ledger.
import { sum } from '../solver/model/size.ts';

/** A whole number of ten-thousandths. */
export type Money = number;

const MONEY_PER_UNIT = 10_000;

export const toMoney = (amount: number): Money => Math.round(amount * MONEY_PER_UNIT);
export const fromMoney = (money: Money): number => money / MONEY_PER_UNIT;

/** Splits a whole number in proportion to `sizes`, so that the shares add up to it. The largest remainders round up. */
export function splitWhole(total: number, sizes: readonly number[]): number[] {
  const allSizes = sum(sizes, Number);
  const due = sizes.map((size) => (allSizes > 0 ? (total * size) / allSizes : total / sizes.length));
  const shares = due.map(Math.floor);
  const byRemainder = [...due.keys()].sort((a, b) => due[b] - shares[b] - (due[a] - shares[a]));
  for (const at of byRemainder.slice(0, total - sum(shares, Number))) shares[at]++;
  return shares;
}
