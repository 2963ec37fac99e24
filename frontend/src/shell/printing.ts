import { flushSync } from 'react-dom';
import { createStore } from '../ui/store';

/** While it is true, a long list shows all its rows. */
export const printing = createStore(false);

const SCHEME = 'data-mantine-color-scheme';
let scheme = '';

// Paper is white, so the night colours would be hard to read on it.
window.addEventListener('beforeprint', () => {
  scheme = document.documentElement.getAttribute(SCHEME) ?? 'light';
  document.documentElement.setAttribute(SCHEME, 'light');
  flushSync(() => printing.set(true));
});
window.addEventListener('afterprint', () => {
  document.documentElement.setAttribute(SCHEME, scheme);
  printing.set(false);
});
