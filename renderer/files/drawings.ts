// A plan's patterns as SVG files: the drawings of the screen, on white.
import { flushSync, mount, unmount } from 'svelte';
import { warningsOfJob } from '../../solver/describe/index.ts';
import PatternDiagram from '../diagrams/PatternDiagram.svelte';
import { drawingFacts } from '../diagrams/plan-facts.ts';
import { roundingNote } from '../print/rounding-note.ts';
import type { PrintJob, PrintSource } from '../print/source.ts';
import { warningsInFull } from '../print/warnings.ts';
import { Wording } from '../print/wording.ts';

const WIDTH = 1200;

export function drawingsOf(source: PrintJob, plan: PrintSource): string[] {
  const { language } = plan;
  const warnings = warningsInFull(warningsOfJob(plan.warnings ?? [], source.id), language);
  const [words, { format }, facts] = [new Wording(source, language), source, drawingFacts(source)];
  return source.layouts.map((layout) => {
    const { whole, pieces, leftovers, compartments, number, count, stock } = layout;
    const rounded = [whole, ...pieces, ...leftovers, ...compartments].some(
      ({ dx, dy }) => format.isRounded(dx) || format.isRounded(dy),
    );
    const title = [
      words.t('Pattern {number}', { number }),
      source.job.material,
      `${count} × ${format.dimensions(stock)}`,
      words.stockName(stock),
      layout.period > 1 && `${words.t('Period')} ${layout.period}`,
    ];
    const legend = [
      title.filter(Boolean).join(' · '),
      ...warnings,
      words.defectNote(layout),
      words.partRun(layout),
      ...layout.parts.map((named) => {
        const { angles } = named.part;
        const more = [
          angles && words.ends(angles),
          words.line(named).assembly,
          ...words.bandsByEdge(named),
          ...words.remarks(named),
          words.overs(layout, named),
        ].filter(Boolean);
        return more.length > 0 ? [named.mark, ...more].join(' · ') : '';
      }),
      rounded ? words.t(roundingNote([format])) : '',
    ].filter(Boolean);
    const props = {
      layout,
      formatSize: format.size,
      language,
      width: WIDTH,
      ...facts,
      leftoverNames: words.leftoverNames(layout),
      numbered: true,
      legend,
    };
    const target = document.createElement('div');
    const diagram = mount(PatternDiagram, { target, props });
    flushSync();
    const svg = target.querySelector('svg')!;
    svg.setAttribute('style', 'background: #fff; color: #000');
    const text = new XMLSerializer().serializeToString(svg).replaceAll('<!---->', '');
    void unmount(diagram);
    return `<?xml version="1.0" encoding="UTF-8"?>\n${text}\n`;
  });
}
