export const DEFECTS = '';
