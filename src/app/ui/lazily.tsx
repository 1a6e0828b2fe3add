import { lazy, type ComponentType } from 'react';

/** React's `lazy`, for a component that is a named export. */
export function lazily<Props>(load: () => Promise<ComponentType<Props>>): ComponentType<Props> {
  return lazy(async () => ({ default: await load() }));
}
