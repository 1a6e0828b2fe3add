import { attempt } from '../../../engine/support/attempt';

function quiet(storage: () => Storage): Pick<Storage, 'getItem' | 'setItem' | 'removeItem'> & { keys: () => string[] } {
  return {
    getItem: (key) => attempt(() => storage().getItem(key)) ?? null,
    setItem: (key, value) => attempt(() => storage().setItem(key, value)),
    removeItem: (key) => attempt(() => storage().removeItem(key)),
    keys: () => attempt(() => Object.keys(storage())) ?? [],
  };
}

/** For what is not worth a message when storage is full or blocked. */
export const quietStorage = quiet(() => localStorage);
/** The same, for this tab alone. */
export const quietTabStorage = quiet(() => sessionStorage);
