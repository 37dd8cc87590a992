export { sharesOf, shareToTheCent } from '../costs/shares.ts';
