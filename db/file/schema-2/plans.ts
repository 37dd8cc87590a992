export const PLANS = `
`;
