export const PLANS = '';
