// The cut sheet of a whole plan: a summary, then each material's patterns in cutting order.
import { translate } from '../../../solver/model/phrase.ts';
import { Flow } from '../layout/flow.ts';
import type { Paper, Printout } from '../layout/page.ts';
import { roundingNote } from '../rounding-note.ts';
import type { PrintSource } from '../source.ts';
import { addTable } from '../table-document.ts';
import { pageFlag } from '../warnings.ts';
import { Wording } from '../wording.ts';
import { barPattern } from './bar-pattern.ts';
import { coilPattern } from './coil-pattern.ts';
import { compactPattern, partKey } from './compact-bars.ts';
import { panelPattern } from './panel-pattern.ts';
import { BLOCK_GAP, patternsOf } from './pattern.ts';
import { addSummary } from './summary.ts';

/** `compact` gives each pattern of bars one line. */
export function cutSheet(source: PrintSource, paper: Paper, compact = false): Printout {
  const { language, shop, title } = source;
  const jobs = source.jobs.map((job) => new Wording(job, language));
  const flow = new Flow(paper);
  const only = jobs.length === 1 ? source.jobs[0].job : undefined;
  flow.turn(
    only?.material ?? '',
    source.jobs.every(({ job }) => job.kind === 'panel'),
  );
  flow.rounding = translate(language, roundingNote(source.jobs.map(({ format }) => format)));
  flow.flag = pageFlag(source);
  addSummary(flow, source, jobs);

  for (const words of jobs) {
    const { kind, material = '' } = words.source.job;
    flow.rounding = words.t(roundingNote([words.source.format]));
    flow.flag = pageFlag(source, words.source);
    // Each material goes to its own machine, so it starts its own page.
    if (!only) flow.turn(material, kind === 'panel');
    if (compact && kind === 'bar') {
      for (const [at, pattern] of patternsOf(words).entries())
        flow.add(compactPattern(pattern, flow.room), at === 0 ? undefined : 4);
      addTable(flow, partKey(words));
      continue;
    }
    for (const pattern of patternsOf(words)) {
      if (kind === 'panel') flow.turn();
      const lay = { bar: barPattern, panel: panelPattern, coil: coilPattern }[kind];
      flow.addTogether(lay(pattern, flow.room, title), 2 * BLOCK_GAP);
    }
  }
  return flow.printout({
    left: [shop, title].filter(Boolean).join(' · '),
    right: (page, pages) => translate(language, 'Page {page} of {pages}', { page, pages }),
  });
}
