import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import type { ScreenName } from '../app/route.ts';

export const screenNames: Record<ScreenName, Phrase> = {
  today: phrase('Today'),
  orders: phrase('Orders'),
  plans: phrase('Plans'),
  stacks: phrase('Stacks'),
  rack: phrase('Rack'),
  buying: phrase('Buying'),
  periods: phrase('Periods'),
  settings: phrase('Settings', { context: 'screen' }),
};
