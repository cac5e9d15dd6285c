export { browserHistory } from './browser-history';
export { memoryHistory, type MemoryHistory } from './memory-history';
export type { HistoryOptions, PageView, Route, Routes } from './options';
export { persist, type PersistOptions } from './persist';
