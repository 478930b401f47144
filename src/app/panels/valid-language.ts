// uPlot hands navigator.language to Intl as it loads, and that throws at a tag such as "en-US@posix", which Chromium
// reports where the system has no locale. This must be imported before it.
try {
  Intl.getCanonicalLocales(navigator.language);
} catch {
  Object.defineProperty(navigator, 'language', { value: 'en' });
}
