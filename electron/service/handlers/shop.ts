import { z } from 'zod';
import { listBackups } from '../../../db/file/backups.ts';
import { rereadAllLines } from '../../../db/orders/lines.ts';
import { refitOpenPeriod } from '../../../db/periods/periods.ts';
import { getSettings, recall, remember, saveSettings } from '../../../db/settings.ts';
import { undoOperation } from '../../../db/undo/undo.ts';
import { share, whole } from '../../../solver/parse/fields.ts';
import { loadExample } from '../example.ts';
import { handler } from '../handler.ts';
import { dismissNotice } from '../shop-notices.ts';
import { changes, reads, writes, type Core } from './core.ts';
import { id, language, name, nothing, optional, seconds, text, unit } from './fields.ts';

const settings = z.strictObject(
  optional({
    shopName: text,
    shopAddress: text,
    language: language.nullable(),
    unit,
    feet: z.boolean(),
    metricStep: z.number().min(0.000001).max(10),
    inchStep: z.number().min(0.000001).max(1),
    squareAngle: z.literal([0, 90]),
    weightUnit: z.enum(['kg', 't', 'lb']),
    weightUnder: share.lt(1),
    weightOver: z.number().min(0).max(10),
    currency: z
      .string()
      .trim()
      .toUpperCase()
      .regex(/^([A-Z]{3})?$/),
    theme: z.enum(['system', 'light', 'dark']),
    paper: z.enum(['A4', 'Letter']),
    periodLength: z.enum(['day', 'week', 'month']),
    planSeconds: seconds.positive(),
    backupsKept: whole(1, 1000),
  }),
);

const path = z.string().trim().min(1).max(4096);
const key = z.string().min(1).max(10_000);

export const shopHandlers = {
  'shop.status': handler(nothing, ({ shop }: Core) => shop.status()),
  'shop.open': handler(
    z.strictObject({ file: path, create: z.boolean().optional() }),
    async ({ shop, exclusively, stopWork, emit }: Core, { file, create = false }) => {
      await exclusively(() => shop.changeTo(file, create, stopWork));
      emit({ type: 'changed', by: 'shop.open' });
      return shop.status();
    },
  ),
  'shop.dismissNotice': writes(z.strictObject({ id: key }), (store, input) => dismissNotice(store, input.id)),
  'shop.loadExample': changes(
    handler(z.strictObject({ language, withWork: z.boolean().optional() }), loadExample),
  ),

  'backups.list': handler(nothing, ({ shop }: Core) => listBackups(shop.file)),
  'backups.create': changes(handler(nothing, ({ shop }: Core) => shop.backUp('manual'))),
  'backups.setSecondFolder': changes(
    handler(z.strictObject({ folder: path.nullable() }), ({ shop }: Core, { folder }) => {
      shop.setSecondBackupFolder(folder);
      return shop.status();
    }),
  ),
  'backups.restore': handler(
    z.strictObject({ name }),
    async ({ shop, exclusively, stopWork, emit }: Core, input) => {
      await exclusively(async () => {
        await stopWork();
        await shop.restore(input.name);
      });
      emit({ type: 'changed', by: 'backups.restore' });
      return shop.status();
    },
  ),
  'log.error': handler(z.strictObject({ message: z.string() }), ({ log }: Core, { message }) =>
    log('reported', message.slice(0, 10_000)),
  ),

  'settings.get': reads(nothing, getSettings),
  'settings.update': writes(settings, (store, input) => {
    const { periodLength, weightUnder, weightOver } = getSettings(store);
    saveSettings(store, input);
    if ((input.periodLength ?? periodLength) !== periodLength) refitOpenPeriod(store);
    const saved = getSettings(store);
    if (saved.weightUnder !== weightUnder || saved.weightOver !== weightOver) rereadAllLines(store);
    return saved;
  }),
  'memory.get': reads(z.strictObject({ key }), (store, input) => recall(store, input.key)),
  'memory.set': writes(z.strictObject({ key, value: z.unknown() }), (store, input) =>
    remember(store, input.key, input.value),
  ),

  undo: writes(z.strictObject({ operation: id }), (store, { operation }) => undoOperation(store, operation)),
};
