// A saw swings in one plane, so a job's mitres are all across the section's height, or all across its width (with the
// bar turned on its side).
import type { Angles, Section, Turn } from '../../../solver/model/job.ts';
import { isRound, turnsOfShape, type Profile } from '../../../solver/model/profile.ts';
import type { Material } from '../../types/catalogue.ts';
import type { LinePart } from '../../types/orders.ts';

type Ends = Pick<LinePart, 'angles' | 'sideAngles'>;

export interface Mitring {
  section?: Section;
  onItsSide?: boolean;
  /** Nothing for a part that is cut with square ends, and mitred afterwards if it has angles. */
  anglesOf(part: Ends): Angles | undefined;
}

const ON_ITS_SIDE: Record<Turn, Turn> = { roll: 'roll', reverse: 'spin', spin: 'reverse' };

/** Whether the section is the same after a quarter turn, so that both planes are equivalent. */
const hasOnePlane = ({ shape, height, width = height }: Profile): boolean =>
  isRound(shape) || ((shape === 'rectangularTube' || shape === 'flatBar') && width === height);

export function mitringOf({ section, turns: overruled }: Material, parts: readonly Ends[]): Mitring {
  const upright = ({ angles, sideAngles }: Ends): Angles | undefined => (sideAngles ? undefined : angles);
  const sideways = ({ angles, sideAngles }: Ends): Angles | undefined => (angles ? undefined : sideAngles);
  const [inHeight, inWidth] = [parts.filter(upright).length, parts.filter(sideways).length];
  if (!section || inHeight + inWidth === 0) return { anglesOf: () => undefined };

  const { shape, height, width = height } = section;
  const turns = overruled ?? turnsOfShape(shape);
  // A planner who forbids a turn cares which face is up: it may have a seam or a finish.
  if (hasOnePlane(section) && turns.length === 3)
    return { section: { height, turns }, anglesOf: (part) => upright(part) ?? sideways(part) };
  if (inHeight >= inWidth) return { section: { height, turns }, anglesOf: upright };
  return {
    section: { height: width, turns: turns.map((turn) => ON_ITS_SIDE[turn]) },
    onItsSide: true,
    anglesOf: sideways,
  };
}
