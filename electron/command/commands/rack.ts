import { defectPlaces } from '../../../solver/describe/defect-places.ts';
import { phrase } from '../../../solver/model/phrase.ts';
import { lastShopFile } from '../../system/shop-paths.ts';
import { type Context, EXIT, type ExitStatus } from '../context.ts';
import { sizeText } from '../plan-report.ts';
import { openShop } from '../shop.ts';

export function rack({ terminal }: Context, flags: { db?: string; json?: boolean }): ExitStatus {
  const shop = openShop(terminal, flags.db ?? lastShopFile());
  const leftovers = shop?.leftovers() ?? [];
  shop?.close();

  const damage = leftovers.some(({ defects }) => defects) ? [phrase('Defects')] : [];

  if (flags.json) terminal.json(leftovers);
  else if (leftovers.length === 0) terminal.say(phrase('There are no leftovers on the rack.'));
  else
    terminal.table(
      [
        [phrase('Leftover'), 'Material', phrase('Size'), phrase('Place'), phrase('Lot'), ...damage],
        ...leftovers.map((piece) => [
          piece.master ? phrase('{id} (new)', { id: piece.id }) : piece.id,
          piece.material,
          `${sizeText(terminal, piece)} ${piece.unit}`,
          piece.place,
          piece.lotAssumed ? phrase('{lot} (assumed)', { lot: piece.lot }) : piece.lot,
          ...damage.map(() =>
            defectPlaces(piece.defects, (length) =>
              sizeText(terminal, { ...piece, length, width: undefined }),
            ),
          ),
        ]),
      ],
      [2],
    );
  return EXIT.done;
}
