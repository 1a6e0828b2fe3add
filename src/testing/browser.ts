import { vi } from 'vitest';

/** Storage whose keys are its own properties, as the browser's are. After `refuse(name)`, writes throw that error. */
function fakeStorage() {
  const methods = {
    refusal: undefined,
    getItem: (key) => (Object.hasOwn(storage, key) ? storage[key] : null),
    setItem(key, value) {
      if (methods.refusal) throw Object.assign(new Error('Refused'), { name: methods.refusal });
      storage[key] = value;
    },
    removeItem: (key) => delete storage[key],
    refuse: (name) => (methods.refusal = name),
  };
  const storage = Object.create(methods);
  return storage;
}

/** Gives the code under test empty storage, and a window whose events the test sends. */
export function fakeBrowser() {
  const [local, session, page] = [fakeStorage(), fakeStorage(), new EventTarget()];
  vi.stubGlobal('localStorage', local);
  vi.stubGlobal('sessionStorage', session);
  vi.stubGlobal('addEventListener', page.addEventListener.bind(page));
  vi.stubGlobal('document', page);
  vi.stubGlobal('navigator', { userAgent: '' });
  // Another tab's news is `send('message')`.
  vi.stubGlobal(
    'BroadcastChannel',
    class {
      addEventListener = page.addEventListener.bind(page);
      postMessage() {}
    },
  );
  /** False if a listener prevented the default. */
  const send = (type, fields = {}) => page.dispatchEvent(Object.assign(new Event(type, { cancelable: true }), fields));
  return { local, session, send };
}
