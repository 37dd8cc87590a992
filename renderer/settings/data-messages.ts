import type { Backup } from '../../electron/service/api.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';

export const backupReasons: Record<Backup['reason'], Phrase> = {
  daily: phrase('First start of the day', 'Primeira abertura do dia'),
  manual: phrase('Made by hand', 'Feita manualmente'),
  migration: phrase('Before an upgrade', 'Antes de uma atualização'),
  restore: phrase('Before a restore', 'Antes de uma restauração'),
};

export const dataMessages = {
  shopFile: phrase('Shop file', 'Arquivo da oficina'),
  openAnother: phrase('Open another shop file…', 'Abrir outro arquivo de oficina…'),
  newShop: phrase('New shop file…', 'Novo arquivo de oficina…'),
  opened: (file: string): Phrase => phrase(`Opened ${file}`, `${file} aberto`),
  backups: phrase('Backups', 'Cópias de segurança'),
  backupsText: phrase(
    'One is made on the first start of each day, and before an upgrade.',
    'Uma é feita na primeira abertura de cada dia e antes de uma atualização.',
  ),
  backUp: phrase('Back up now', 'Fazer cópia agora'),
  backedUp: phrase('The shop has been backed up', 'Cópia de segurança feita'),
  kept: phrase('Backups to keep', 'Cópias a manter'),
  noBackups: phrase('This file has no backups yet.', 'Este arquivo ainda não tem cópias de segurança.'),
  made: phrase('Made', 'Feita em'),
  why: phrase('Occasion', 'Ocasião'),
  size: phrase('Size', 'Tamanho'),
  restore: phrase('Restore', 'Restaurar'),
  restoreTitle: phrase('Restore this backup?', 'Restaurar esta cópia?'),
  restoreText: (when: string): Phrase =>
    phrase(
      `The shop goes back to how it stood on ${when}. The present file is kept beside the backups.`,
      `A oficina volta a como estava em ${when}. O arquivo atual fica guardado junto das cópias.`,
    ),
  restored: (when: string): Phrase => phrase(`Restored the backup of ${when}`, `Cópia de ${when} restaurada`),
  log: phrase('Error log', 'Registro de erros'),
  openLog: phrase('Open the log', 'Abrir o registro'),
};
