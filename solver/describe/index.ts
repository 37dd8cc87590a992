// Describes a plan for the operator: the stock to fetch, the position of each piece, and the order of cuts.
export { layOut, namedParts } from './layout.ts';
export type { Box, Item, LaidCompartment, LaidLeftover, LaidPiece, Layout, NamedPart } from './layout.ts';
export { barCuts, type BarCut } from './bar-cuts.ts';
export { doubleMitreCuts, type DoubleMitreCut } from './double-mitre.ts';
export { withDistinctMarks } from './distinct-marks.ts';
export { slitting, topItems, type KnifeSet, type Slitting } from './line-cuts.ts';
export { coilsPerStrip, partStrip, type Parting } from './finished-coils.ts';
export { booksOf, sawSeconds, sawWork, workOn, type SawWork } from './saw-work.ts';
export { cutLength, panelCuts, type PanelCut } from './panel-cuts.ts';
export { pickList, type Pick } from './pick-list.ts';
export { booksInWords, cutInWords, proofInWords, reasonInWords, type FormatSize } from './words.ts';
export { netFigures } from './net-figures.ts';
export {
  partingOf,
  stockWeight,
  weightTaken,
  weightCut,
  weightsOrdered,
  type Weighed,
  type WeightOrdered,
} from './weights.ts';
export { hasForecast, hasLaterPeriods, isUrgent, releasedWork, selectJobs } from './released-work.ts';
export { warningsOfJob, withoutUnplanned, type Selection, type Warning } from './released-work.ts';
export { runsOf, samePart } from './runs.ts';
