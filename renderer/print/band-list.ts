// For the edge bander: how much of each band to fetch, and which edge of each part gets which.
import { namedParts } from '../../solver/describe/index.ts';
import { amountsCut } from '../../solver/model/figures.ts';
import { translate } from '../../solver/model/phrase.ts';
import { sum } from '../../solver/model/size.ts';
import type { PrintSource } from './source.ts';
import type { PrintedTable, TableDocument } from './table-document.ts';
import { Wording } from './wording.ts';

export const hasBands = ({ jobs }: PrintSource): boolean => jobs.some(({ bands = [] }) => bands.length > 0);

/** By band, for all materials together. Each length allows for the overhang of every edge. */
export function bandTotals({ jobs, language }: PrintSource): PrintedTable {
  const t = (message: string): string => translate(language, message);
  const totals = jobs.flatMap((job) =>
    (job.bands ?? []).map((total) => ({ ...total, words: new Wording(job, language) })),
  );
  return {
    heading: t('Edge bands'),
    ticks: true,
    columns: [
      { title: t('Length'), figure: true, bold: true },
      { title: t('Band'), bold: true },
      { title: t('Thickness'), figure: true },
      { title: t('Edges'), figure: true },
      { title: t('Material'), grows: true },
    ],
    rows: [...Map.groupBy(totals, ({ name, thickness }) => `${thickness} ${name}`).values()].map((same) => {
      const [{ words, name, thickness }, edges] = [same[0], sum(same, (total) => total.edges ?? 0)];
      return [
        words.runningLength(sum(same, ({ metres }) => metres)),
        words.bandName(name, thickness),
        name ? words.bandName(undefined, thickness) : '',
        edges ? words.number(edges) : '',
        same.map((total) => total.words.source.job.material).join(', '),
      ];
    }),
  };
}

function bandedParts(words: Wording): PrintedTable {
  const { job, plan } = words.source;
  // Later periods are planned again before they are cut.
  const made = amountsCut(
    job,
    plan.patterns.filter(({ period = 1 }) => period === 1),
  );
  const rows = [...namedParts(job)].flatMap(([id, named]) => {
    const [{ finished, assembly = '' }, bands] = [words.line(named), words.edgeBands(named)];
    if (!made.get(id) || !bands.some(Boolean)) return [];
    const size =
      finished && words.sides({ length: words.inJob(finished.length), width: words.inJob(finished.width) });
    const name = [named.name !== named.mark && named.name, ...words.remarks(named)]
      .filter(Boolean)
      .join(' · ');
    return [
      [
        words.number(made.get(id)!),
        named.mark,
        name,
        assembly,
        words.order(named),
        words.sides(named.part),
        size ?? '',
        ...bands,
      ],
    ];
  });
  return {
    heading: [job.material, words.sizesIn()].filter(Boolean).join(' · '),
    ticks: true,
    columns: [
      { title: words.t('Qty'), figure: true, bold: true },
      { title: words.t('Mark'), bold: true },
      { title: words.t('Part') },
      { title: words.t('Assembly') },
      { title: words.t('Order') },
      { title: words.t('As cut'), figure: true },
      { title: words.t('Finished'), figure: true, bold: true },
      ...words.edgeNames().map((title) => ({ title })),
    ],
    rows,
  };
}

export function bandList(source: PrintSource): TableDocument {
  const { title, subtitle, warnings, language } = source;
  const jobs = source.jobs.map((job) => new Wording(job, language));
  const [l1, l2, w1, w2] = jobs[0]?.edgeNames() ?? [];
  return {
    ...{ title: [translate(language, 'Band list'), title].filter(Boolean).join(' · '), subtitle, warnings },
    landscape: true,
    tables: [bandTotals(source), ...jobs.map(bandedParts)],
    notes: [
      translate(language, '{l1} and {l2} run along the first size, {w1} and {w2} along the second.', {
        l1,
        l2,
        w1,
        w2,
      }),
    ],
  };
}
