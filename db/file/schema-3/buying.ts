export const BUYING = '';
