export * from './commands';
export * from './designStore';
export * from './edits';
export * from './open';
export * from './preferences';
export * from './viewStore';
