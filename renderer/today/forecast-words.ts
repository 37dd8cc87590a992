// An order's ready day and the reason for a delay, in words.
import type { MachineQueue, OrderForecast, StockWait } from '../../electron/service/api.ts';
import type { App } from '../app/app.svelte.ts';
import { dayName } from './day-names.ts';

export const machineName = ({ t }: App, { name }: Pick<MachineQueue, 'name'>): string =>
  name || t('No machine');

/** A few words for a list. */
export function readyText(app: App, { ready, daysLate, enquiry, delay, onHold }: OrderForecast): string {
  const { t } = app;
  if (!ready) return delay ? t('No ready day') : onHold ? t('On hold') : t('Its lines have errors');
  const day = dayName(app, ready);
  if (enquiry) return t('Can be promised for {day}', { day });
  if (daysLate === 0) return t('Ready on {day}', { day });
  return t('Ready on {day}, {daysLate, plural, one {# day} other {# days}} late', { day, daysLate });
}

export function waitText(app: App, { source, day, materialName: name, supplier }: StockWait): string {
  const { t } = app;
  if (source === 'none') return t('There is not enough {name}, and none is on order.', { name });
  const values = { name, supplier: supplier ?? '', day: dayName(app, day!) };
  if (source === 'purchase')
    return day === app.status.today
      ? t('{name} has to be bought.', values)
      : t('Waiting for material: {name} comes on {day} if it is ordered today.', values);
  return supplier
    ? t('Waiting for material: {supplier} delivers {name} on {day}.', values)
    : t('Waiting for material: {name} is expected on {day}.', values);
}

/** Why it is late. Empty if it is not. */
export function delayText(app: App, { delay, ready, state }: OrderForecast): string {
  const { t } = app;
  switch (delay?.cause) {
    case undefined:
      return '';
    case 'noPlan':
      return state === 'draft'
        ? t('Its plan is not released yet, so it is behind other work.')
        : t('It has no plan yet, so it is behind other work.');
    case 'material':
      return waitText(app, delay.waitsFor);
    case 'overdue':
      return t('Its due date has passed.');
    case 'noStock':
      return t('Some of its parts fit no stock size of {name}.', { name: delay.materialName });
    case 'machine': {
      const name = delay.machineName;
      if (delay.reordered) return t('Less urgent work is ahead of it in the queue.');
      if (delay.machine === null) return t('There is no working day before its due date.');
      return ready
        ? t('{name} is full until then.', { name })
        : t('{name} has too few working hours.', { name });
    }
  }
}

/** Further remarks on the ready day. */
export function remarksOn(app: App, forecast: OrderForecast): string[] {
  const { t } = app;
  const { ready, delay, waitsFor, state, enquiry, onHold, invalidLines, untimed } = forecast;
  if (!ready) return [];
  const isEstimate = state !== 'released' && delay?.cause !== 'noPlan' && !enquiry;
  return [
    waitsFor && delay?.cause !== 'material' && waitText(app, waitsFor),
    isEstimate && (state === 'draft' ? t('Its plan is not released yet.') : t('It has no plan yet.')),
    enquiry && untimed && t('Cutting time is not included, because a machine has no rates.'),
    onHold && t('Lines on hold are left out.'),
    invalidLines && t('Lines with errors are left out.'),
  ].filter((remark) => typeof remark === 'string');
}

export const reasonsText = (app: App, forecast: OrderForecast): string =>
  [delayText(app, forecast), ...remarksOn(app, forecast)].join(' ').trim();
