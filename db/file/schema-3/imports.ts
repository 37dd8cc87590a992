export const IMPORTS = '';
