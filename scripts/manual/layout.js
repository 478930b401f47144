export const escapeHtml = (text) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

/** A whole page of the manual. `addressOf` gives the address, from this page, of another place in the manual. */
export function layout({ title, body, place, contents, addressOf }) {
  const link = (text, to, anchor = '') =>
    `<a href="${addressOf(to)}${anchor}"${to === place && !anchor ? ' aria-current="page"' : ''}>${escapeHtml(text)}</a>`;
  const partLink = (part) => link(part.title, 'index.html', `#${part.anchor}`);
  const pageList = (part) => part.pages.map((page) => `<li>${link(page.title, page.place)}</li>`).join('');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'self'">
<meta name="color-scheme" content="light dark">
<title>${escapeHtml(title)} · Dripfront</title>
<link rel="icon" href="${addressOf('drop.svg')}">
<link rel="stylesheet" href="${addressOf('manual.css')}">
</head>
<body>
<header>
<strong>${link('Dripfront manual', 'index.html')}</strong>
${link('Open the app', '../index.html')}
<nav aria-label="Parts">${contents.map(partLink).join(' ')}</nav>
</header>
<main>
${body}
</main>
<nav aria-label="Pages">
${contents.map((part) => `<h2>${partLink(part)}</h2><ul>${pageList(part)}</ul>`).join('\n')}
</nav>
<a class="top" href="#">Top</a>
</body>
</html>
`;
}
