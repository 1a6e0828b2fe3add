export * from './commands';
export * from './designStore';
export * from './edits';
export { openAsNew } from './keeping/library';
export * from './preferences';
export * from './viewStore';
