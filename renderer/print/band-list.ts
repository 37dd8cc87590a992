// For the edge bander: how much of each band to fetch, and which edge of each part gets which.
import { namedParts } from '../../solver/describe/index.ts';
import { amountsCut } from '../../solver/model/figures.ts';
import { translate } from '../../solver/model/phrase.ts';
import { sum } from '../../solver/model/size.ts';
import type { PrintSource } from './source.ts';
import type { PrintedTable, TableDocument } from './table-document.ts';
import { pageFlag, warningsInFull } from './warnings.ts';
import { edgeNote, Wording } from './wording.ts';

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
  const made = amountsCut(job, plan.patterns);
  const rows = [...namedParts(job)].flatMap(([id, named]) => {
    const [{ assembly = '' }, bands] = [words.line(named), words.edgeBands(named)];
    if (!made.get(id) || !bands.some(Boolean)) return [];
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
        words.finishedSides(named),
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
  const { title, subtitle, warnings = [], language } = source;
  const jobs = source.jobs.map((job) => new Wording(job, language));
  return {
    ...{ title: [translate(language, 'Band list'), title].filter(Boolean).join(' · '), subtitle },
    warnings: warningsInFull(warnings, language),
    flag: pageFlag(source),
    landscape: true,
    tables: [bandTotals(source), ...jobs.map(bandedParts)],
    notes: [edgeNote(language)],
  };
}
