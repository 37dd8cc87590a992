// What one machine cuts on one day, as a printed page.
import type { Day, DayShare, MachineQueue } from '../../electron/service/api.ts';
import { sum } from '../../solver/model/size.ts';
import type { App } from '../app/app.svelte.ts';
import type { TableDocument } from '../print/table-document.ts';
import { dayName } from './day-names.ts';
import { machineName, waitText } from './forecast-words.ts';

/** Writes pattern numbers as ranges: 1–4, 7. */
function patternNumbers({ patterns }: DayShare): string {
  const numbers = new Set(patterns.map(({ pattern }) => pattern + 1).sort((a, b) => a - b));
  const starts = [...numbers].filter((number) => !numbers.has(number - 1));
  const ends = [...numbers].filter((number) => !numbers.has(number + 1));
  return starts.map((start, at) => (start === ends[at] ? start : `${start}–${ends[at]}`)).join(', ');
}

export function dayList(app: App, machine: MachineQueue, day: Day): TableDocument {
  const { t, format } = app;
  const rows = machine.queue.flatMap((work) =>
    work.days.filter((share) => share.day === day).map((share) => ({ work, share })),
  );
  const time = (seconds: number): string => (machine.timed ? format.duration(seconds) : '');
  const plan = (id?: number): string => t('Plan {id}', { id: id! });
  return {
    title: t('{machine}: list for {day}', { machine: machineName(app, machine), day: dayName(app, day) }),
    facts: [[t('Printed'), format.dateTime(Date.now())]],
    tables: [
      {
        ticks: true,
        columns: [
          { title: t('Plan'), bold: true },
          { title: t('Material'), grows: true },
          { title: t('Patterns') },
          { title: t('Stock'), figure: true, bold: true },
          { title: t('Time', { context: 'duration' }), figure: true },
          { title: t('Orders'), grows: true },
          { title: t('Due') },
          { title: t('Note'), grows: true },
        ],
        rows: rows.map(({ work, share }) => [
          String(work.plan),
          work.materialName,
          patternNumbers(share),
          format.number(share.pieces),
          time(share.seconds),
          work.orders.map(({ reference }) => reference).join(', '),
          work.due ? dayName(app, work.due) : '',
          [
            work.onHold && t('Some parts are on hold.'),
            work.ends !== day && t('The rest is cut on a later day.'),
          ]
            .filter(Boolean)
            .join(' '),
        ]),
        totals: [
          [
            t('Total'),
            '',
            '',
            format.number(sum(rows, ({ share }) => share.pieces)),
            time(sum(rows, ({ share }) => share.seconds)),
          ],
        ],
      },
    ],
    notes: machine.queue.flatMap(({ plan: id, waitsFor }) =>
      waitsFor && (waitsFor.day ?? day) >= day ? `${plan(id)} · ${waitText(app, waitsFor)}` : [],
    ),
  };
}
