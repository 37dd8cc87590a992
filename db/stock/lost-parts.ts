export { loseParts, type LostParts } from '../lots/lost-parts.ts';
