// A plan's patterns as SVG files: the drawings of the screen, on white.
import { flushSync, mount, unmount } from 'svelte';
import { layOut, panelCuts } from '../../solver/describe/index.ts';
import type { Language } from '../../solver/model/phrase.ts';
import PatternDiagram from '../diagrams/PatternDiagram.svelte';
import type { PrintJob } from '../print/source.ts';

const WIDTH = 1200;

export function drawingsOf({ job, plan, format, grain, bands }: PrintJob, language: Language): string[] {
  return layOut(job, plan.patterns).map((layout) => {
    const cuts = job.kind === 'panel' ? panelCuts(layout) : undefined;
    const props = { layout, formatSize: format.size, language, width: WIDTH, grain, bands, cuts };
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
