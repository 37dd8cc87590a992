import fc from 'fast-check';
import { InputError } from '../../../solver/model/input-error.ts';
import { memoryShop, solve } from '../shop.ts';
import { setUpShop, stepsOn } from './steps.ts';

export const STEP_NAMES = Object.keys(stepsOn(undefined));
const COMMON = [
  'order',
  'plan',
  'plan',
  'plan',
  'plan',
  'cut',
  'cut',
  'book',
  'book',
  'book',
  'spoil',
  'revise',
  'clearSurplus',
  'undo',
  'undo',
  'undo',
  'close',
];
const small = fc.noBias(fc.nat(7));

/** Each step is its name and its two numbers. */
export const anySteps = fc.array(
  fc.tuple(fc.noBias(fc.constantFrom(...STEP_NAMES, ...COMMON)), small, small),
  {
    maxLength: 90,
    size: 'max',
  },
);

export function simulatedShop(only) {
  const { store } = memoryShop();
  setUpShop(store, only);
  const steps = stepsOn(store, only);
  /** Answers with the step's effect, or undefined if it was refused. Any other error is a fault. */
  async function take([name, a, b]) {
    try {
      const effect = store.write(() => steps[name](a, b)) ?? {};
      if (effect.toSolve) await solve(store, effect.toSolve, 0.01);
      return effect;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return { store, take };
}
