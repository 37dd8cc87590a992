export const SCHEDULE = '';
