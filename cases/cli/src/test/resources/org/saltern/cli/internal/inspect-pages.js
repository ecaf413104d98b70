// Runs in a page that holds each report in a frame, and writes the faults it finds into that page as JSON.
const SLACK = 0.5;
const box = element => element.getBoundingClientRect();
const overlap = (a, b) =>
  Math.min(a.right, b.right) - Math.max(a.left, b.left) > SLACK &&
  Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > SLACK;
const inside = (a, b) =>
  a.left >= b.left - SLACK && a.right <= b.right + SLACK && a.top >= b.top - SLACK && a.bottom <= b.bottom + SLACK;

function overlaps(elements, name, faults) {
  const boxes = elements.map(box);
  boxes.forEach((one, i) => boxes.slice(0, i).forEach((other, j) => {
    if (overlap(one, other)) faults.push(`overlap: ${name(elements[i])} and ${name(elements[j])}`);
  }));
}

function inspectDrawing(svg, faults) {
  const texts = [...svg.querySelectorAll('text')];
  overlaps(texts, text => text.textContent, faults);
  overlaps([...svg.querySelectorAll('.block > rect')], frame => frame.previousSibling.textContent, faults);
  for (const text of texts) {
    const frame = text.closest('.block')?.querySelector('rect') ?? svg;
    if (!inside(box(text), box(frame)) || !inside(box(text), box(svg))) faults.push(`clipped: ${text.textContent}`);
  }
  if (box(svg).width < 0.49 * svg.viewBox.baseVal.width) faults.push('too small to read');
}

function inspect(view) {
  const page = view.document;
  const faults = [];
  if (!page.querySelector('h1')) faults.push('not loaded');
  if (view.ran || page.scripts.length) faults.push('script');
  if (view.performance.getEntriesByType('resource').length || page.querySelector('[src], [href]')) faults.push('request');
  page.querySelectorAll('svg').forEach(svg => inspectDrawing(svg, faults));
  for (const element of page.querySelectorAll('html, .table, .tile')) {
    if (element.scrollWidth > element.clientWidth + 1) faults.push(`too wide: ${element.textContent.slice(0, 60)}`);
  }
  return {faults, text: page.body.textContent};
}

addEventListener('load', () => {
  const found = [...document.querySelectorAll('iframe')].map(frame => inspect(frame.contentWindow));
  document.body.textContent = `FOUND ${encodeURIComponent(JSON.stringify(found))} END`;
});
