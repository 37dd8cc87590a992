export const LEDGER = '';
