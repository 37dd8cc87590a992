import { phrase } from '../../solver/model/phrase.ts';

export const figureNames = {
  bought: phrase('Bought'),
  owed: phrase('Owed'),
  cut: phrase('New stock cut'),
  drawn: phrase('From the rack'),
  parts: phrase('Parts'),
  leftOver: phrase('Left over', { context: 'total' }),
  waste: phrase('Waste'),
  scrapped: phrase('Scrapped', { context: 'total' }),
  counted: phrase('Counts'),
};
