import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';

const GAP = 6;

function isIconInFocus(target: EventTarget | null): target is HTMLElement {
  return (
    target instanceof HTMLElement &&
    target.matches(':is(button, a)[aria-label][title]:focus-visible') &&
    !target.innerText
  );
}

/** Under the control, or above it at the window's lower edge. */
function placeBy(control: HTMLElement, name: HTMLElement): void {
  const { left, width, top, bottom } = control.getBoundingClientRect();
  const { offsetWidth, offsetHeight } = name;
  const centred = left + (width - offsetWidth) / 2;
  name.style.left = `${Math.max(GAP, Math.min(centred, innerWidth - offsetWidth - GAP))}px`;
  name.style.top = `${bottom + GAP + offsetHeight < innerHeight ? bottom + GAP : top - GAP - offsetHeight}px`;
}

/** Shows the name of the icon button that has the keyboard's focus. A browser shows `title` to the mouse alone. */
export function FocusName(): ReactNode {
  const [control, setControl] = useState<HTMLElement>();
  const name = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    addEventListener('focusin', ({ target }) => setControl(isIconInFocus(target) ? target : undefined), options);
    for (const type of ['focusout', 'keydown', 'pointerdown'])
      addEventListener(type, () => setControl(undefined), options);
    return () => listening.abort();
  }, []);
  useLayoutEffect(() => {
    if (!control) return;
    const place = (): void => placeBy(control, name.current!);
    place();
    addEventListener('scroll', place, true);
    return () => removeEventListener('scroll', place, true);
  }, [control]);
  // Screen readers have the name already.
  return control && <div ref={name} className="focus-name" data-name={control.title} aria-hidden />;
}
