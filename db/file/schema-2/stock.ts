export const STOCK = `
`;
