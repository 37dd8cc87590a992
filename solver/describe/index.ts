// A plan as people need it told: what to fetch, where each piece lies, which cut comes next.
export { layOut, namedParts } from './layout.ts';
export type { Box, Item, LaidCompartment, LaidLeftover, LaidPiece, Layout, NamedPart } from './layout.ts';
export { barCuts, slitting, topItems, type BarCut, type KnifeSet, type Slitting } from './line-cuts.ts';
export { cutLength, panelCuts, type PanelCut } from './panel-cuts.ts';
export { pickList, type Pick } from './pick-list.ts';
export { cutInWords, proofInWords, reasonInWords, type FormatSize } from './words.ts';
export { netFigures } from './net-figures.ts';
