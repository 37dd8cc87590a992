export const CATALOGUE = `
`;
