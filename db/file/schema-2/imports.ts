export const IMPORTS = `
`;
