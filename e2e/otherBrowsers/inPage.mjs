// These functions are sent to the page as text, so they use nothing from outside themselves.

/** What can be seen of each element that matches: its name, text, value and place. */
export function describeAll(selector) {
  return [...document.querySelectorAll(selector)].map((element) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    const [x, y] = [Math.round(left + width / 2), Math.round(top + height / 2)];
    const label = document.getElementById(element.getAttribute('aria-labelledby')) ?? element.labels?.[0] ?? element;
    return {
      name: (element.getAttribute('aria-label') ?? label.textContent).trim(),
      text: element.textContent,
      value: element.selectedOptions?.[0]?.text ?? element.value,
      x,
      y,
      hasFocus: element === document.activeElement,
      isOnTop: element.contains(document.elementFromPoint(x, y)),
    };
  });
}

export function scrollTo(selector, index) {
  document.querySelectorAll(selector)[index].scrollIntoView({ block: 'nearest' });
}

/** The left and right edge of each box of a path that lies within the plot. */
export function edgesInView(selector, plotSelector) {
  const whole = document.querySelector(selector);
  const plot = whole.closest(plotSelector).getBoundingClientRect();
  const one = whole.parentNode.appendChild(whole.cloneNode());
  const boxes = (whole.getAttribute('d').match(/M[^M]+/g) ?? []).map((path) => {
    one.setAttribute('d', path);
    const { x, width } = one.getBBox();
    const { a: scale, e: shift } = one.getScreenCTM();
    return [x * scale + shift, (x + width) * scale + shift];
  });
  one.remove();
  return boxes.filter(([left, right]) => right > plot.left && left < plot.right).flat();
}

/** From now on, notes errors and counts the answers of workers in `window.seen`. */
export function watch() {
  const seen = (window.seen = { problems: [], workerAnswers: 0 });
  const note = (problem) => seen.problems.push(String(problem));
  addEventListener('error', (event) => note(event.message));
  addEventListener('unhandledrejection', (event) => note(event.reason));
  addEventListener('securitypolicyviolation', (event) => note(`Policy violation: ${event.violatedDirective}`));
  console.error = (...parts) => note(parts.join(' '));
  const { postMessage } = Worker.prototype;
  const count = () => seen.workerAnswers++;
  Worker.prototype.postMessage = function (...message) {
    this.addEventListener('message', count);
    postMessage.apply(this, message);
  };
}
