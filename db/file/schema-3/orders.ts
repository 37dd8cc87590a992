export const ORDERS = '';
