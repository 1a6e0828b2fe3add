export function quietly<T>(action: () => T): T | null {
  try {
    return action();
  } catch {
    return null;
  }
}

function quiet(storage: () => Storage): Pick<Storage, 'getItem' | 'setItem' | 'removeItem'> & { keys: () => string[] } {
  return {
    getItem: (key) => quietly(() => storage().getItem(key)),
    setItem: (key, value) => quietly(() => storage().setItem(key, value)),
    removeItem: (key) => quietly(() => storage().removeItem(key)),
    keys: () => quietly(() => Object.keys(storage())) ?? [],
  };
}

/** For what is not worth a message when storage is full or blocked. */
export const quietStorage = quiet(() => localStorage);
/** The same, for this tab alone. */
export const quietTabStorage = quiet(() => sessionStorage);
