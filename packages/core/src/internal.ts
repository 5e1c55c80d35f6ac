// The one built file that every entry leads to, so that they share their classes.
export * from './index';
export * from './internal/dialect';
export * from './internal/loader';
export * from './internal/rewrite';
