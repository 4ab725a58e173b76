export { keywordsOfFile } from './file';
export { keywordsOfIds, keywordsOfRecord } from './gather';
export type { Keywords } from './keywords';
export { MEDIA_TYPES, RENDER_FORMATS, type RenderFormat, renderKeywords, type Rendering } from './render';
