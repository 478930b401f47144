import { InputError } from '../input/input-error';
import { arrangementOf } from './gallery/lesson';
import { LESSONS } from './gallery/lessons';
import { wireHeader } from './header';
import { notify } from './panels/notice';
import { Address } from './state/address';
import { fromFragment } from './state/fragment';
import { rememberedUnits } from './state/remembered-units';
import { Workbench } from './workbench';

const bench = new Workbench();

function openAddress(fragment: string): void {
  const opening = arrangementOf(LESSONS[0], rememberedUnits());
  if (fragment === '') return bench.arrange(opening, true);
  try {
    const linked = fromFragment(fragment);
    bench.arrange(linked);
    if (bench.draft) return;
    // A link whose scenario has a mistake still opens, over a working page, for the mistake to be mended.
    bench.arrange(opening);
    bench.arrange(linked);
    bench.details.open('editor');
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (!bench.draft) bench.arrange(opening);
    notify(error.message);
  }
}

wireHeader(bench);
addEventListener('popstate', () => openAddress(location.hash.slice(1)));
openAddress(Address.opening());

// Where a service worker is not allowed, the page only loses its offline copy.
if (import.meta.env.PROD && 'serviceWorker' in navigator) {
  addEventListener('load', () => void navigator.serviceWorker.register('offline.js').catch(() => undefined));
}
