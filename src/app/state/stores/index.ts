export * from './commands';
export * from './designStore';
export * from '../../../engine/edit/edits';
export * from './preferences';
export * from './viewStore';
