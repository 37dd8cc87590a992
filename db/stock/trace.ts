export { cutsOf } from '../lots/trace.ts';
