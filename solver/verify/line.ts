// Bars and coils: everything is side by side along one axis.
import { isMitred } from '../model/mitres.ts';
import { numeral, phrase, type Phrase } from '../model/phrase.ts';
import { sizeOf } from '../model/rules.ts';
import { fromExact, sum, toExact } from '../model/size.ts';
import { usableOf } from '../model/usable.ts';
import { extent, isWithin, leftoverName, partName, type Cut, type Extent } from './cut.ts';

interface Segment extends Extent {
  /** A function, so that the text is only built for a fault. */
  readonly name: () => Phrase;
}

function located({ name, from }: Segment): Phrase {
  const [what, where] = [name(), numeral(fromExact(from))];
  return phrase('{what} at {where}', { what, where });
}

function checkNeighbours({ job, fault }: Cut, segments: Segment[], room: Extent, roomName: Phrase): void {
  const stray = segments.find((segment) => !isWithin(segment, room));
  if (stray) return fault('{piece} reaches outside {room}', { piece: located(stray), room: roomName });
  const kerf = toExact(job.machine?.kerf ?? 0);
  segments.sort((a, b) => a.from - b.from);
  const at = segments.findIndex(
    (segment, index) => index > 0 && segment.from - segments[index - 1].to < kerf,
  );
  if (at < 0) return;
  const [a, b] = [located(segments[at - 1]), located(segments[at])];
  if (segments[at].from < segments[at - 1].to) fault('{a} and {b} overlap', { a, b });
  else fault('no room for the kerf between {a} and {b}', { a, b });
}

const compartmentName = (at: number): Phrase => phrase('compartment {at}', { at: at + 1 });

function checkCompartment(cut: Cut, at: number, strips: Segment[]): void {
  const { x, width } = cut.pattern.compartments![at];
  const {
    id,
    minWidth = 0,
    maxWidth = Infinity,
    loss = 0,
    maxStrips = Infinity,
    pad = true,
  } = cut.classes[at];
  const { fault } = cut;
  const number = at + 1;
  const { from, to } = extent(x, width);
  const inner = { from: from + toExact(loss) / 2, to: to - toExact(loss) / 2 };
  checkNeighbours(cut, strips, inner, phrase('the usable width of compartment {at}', { at: at + 1 }));
  if (strips.length === 0) return fault('compartment {number} is empty', { number });
  if (strips.length > maxStrips)
    fault('compartment {number} has {count} strips; maxStrips is {maxStrips}', {
      number,
      count: strips.length,
      maxStrips,
    });
  if (width < minWidth || width > maxWidth)
    fault('compartment {number} has a width that class "{id}" does not allow', { number, id });
  const kerfs = (strips.length - 1) * toExact(cut.job.machine?.kerf ?? 0);
  if (!pad && sum(strips, (strip) => strip.to - strip.from) + kerfs !== inner.to - inner.from)
    fault('compartment {number} is widened with scrap, which class "{id}" forbids', { number, id });
}

export function checkLine(cut: Cut): void {
  const { job, pattern, stock, parts, classes, fault } = cut;
  const { compartments = [], leftovers = [] } = pattern;
  const outer: Segment[] = [
    ...compartments.map(({ x, width }, at) => ({ ...extent(x, width), name: () => compartmentName(at) })),
    ...leftovers.map((kept) => ({
      ...extent(kept.x, sizeOf(job.kind, kept)),
      name: () => leftoverName(kept.id),
    })),
  ];
  const inner = compartments.map((): Segment[] => []);
  pattern.pieces.forEach(({ part, x, compartment, angles }, at) => {
    if (isMitred(angles)) fault('part "{part}" lies in a way that its section does not allow', { part });
    const home = compartment === undefined ? outer : inner[compartment];
    const { from, to } = extent(x, sizeOf(job.kind, parts[at]));
    home?.push({ from, to, name: () => partName(part) });
    if (!home || parts[at].class !== classes[compartment ?? -1]?.id)
      fault('part "{part}" does not lie where its class requires', { part });
  });

  checkNeighbours(cut, outer, usableOf(job, stock).x, phrase('the trimmed stock'));
  const { maxPieces = Infinity } = job.machine ?? {};
  if (outer.length > maxPieces)
    fault('it gives {count} pieces; maxPieces is {maxPieces}', { count: outer.length, maxPieces });
  inner.forEach((strips, at) => checkCompartment(cut, at, strips));
}
