export const ORDERS = `
`;
