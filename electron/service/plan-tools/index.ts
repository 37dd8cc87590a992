export const planToolHandlers = {};
