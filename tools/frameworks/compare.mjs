// Draws mockups and their formatters in Chromium, and checks that each word, icon and picture is there, readable and in its place.
// node compare.mjs [MOCKUP...]   LISTWRIGHT is the command to run, CHROMIUM the browser, and OUT a folder for the pictures.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import puppeteer from 'puppeteer-core';
import { answer, PICTURE, realPage } from './real-page.mjs';

const TOLERANCE = 3;
const project = path => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const out = process.env.OUT ?? project('target/compare');
const [command, ...flags] = process.env.LISTWRIGHT?.split(' ') ?? ['java', '-jar', project('target/listwright.jar')];
const listwright = (...args) => execFileSync(command, [...flags, ...args], { encoding: 'utf8', stdio: 'pipe' });
const own = project('src/test/resources/mockups/frameworks');
const files = process.argv.length > 2 ? process.argv.slice(2) : readdirSync(own).map(name => join(own, name));
const faces = [300, 400, 600, 700].map(weight => `@font-face{font-family:Windows;font-weight:${weight};src:url(data:font/ttf;base64,${readFileSync(project(`icons/fonts/sans-${weight}.ttf`), 'base64')})}`).join('');

/** Runs in the page. Both pages get the stand-in for Segoe UI as their sans-serif font, so that installed fonts make no difference. */
async function asOnWindows(faces, picture) {
  document.head.append(Object.assign(document.createElement('style'), { textContent: faces }));
  for (const element of document.querySelectorAll('body, body *')) {
    const style = getComputedStyle(element);
    if (!/Awesome|icons|monospace/i.test(style.fontFamily) && (!/(^|, )serif/.test(style.fontFamily))) {
      element.style.setProperty('font-family', 'Windows', 'important');
      if (style.fontWeight === '500') element.style.fontWeight = '600';
    }
    if (element.matches('img') && !element.src.startsWith('data:image/svg+xml,')) element.src = `data:image/svg+xml,${encodeURIComponent(picture)}`;
  }
  document.getAnimations().forEach(animation => animation.effect.getTiming().iterations === Infinity ? animation.cancel() : animation.finish());
  document.body.offsetWidth;
  await Promise.all([document.fonts.ready, ...[...document.images].map(image => image.decode().catch(() => {}))]);
}

/** Runs in the page: what it shows, and the widths of the boxes around all of that. */
function contents(scope) {
  const items = [];
  const add = (name, box, element) => box.width > 1 && box.height > 1 && items.push({ name, element, x: box.x + box.width / 2, y: box.y + box.height / 2, width: box.width, height: box.height });
  for (const element of [document.querySelector(scope), ...document.querySelector(scope).querySelectorAll('*')]) {
    const box = element.getBoundingClientRect();
    if (!element.checkVisibility({ opacityProperty: true, visibilityProperty: true }) || element.closest('body > footer, .attribution, .sr-only, .visually-hidden') || element.parentElement.closest('svg, .lw-icon')) continue;
    const glyph = /Awesome|icons/i.test(getComputedStyle(element, '::before').fontFamily) && (element.textContent || getComputedStyle(element, '::before').content !== 'none');
    if (element.matches('img')) add('(picture)', box, element);
    else if (glyph || element.matches('.lw-icon, svg:not([preserveAspectRatio$=slice])')) add('(icon)', box, element);
    else for (const node of [...element.childNodes].filter(node => node.nodeType === Node.TEXT_NODE)) {
      for (const word of node.data.matchAll(/[\p{L}\p{N}]+/gu)) {
        const range = document.createRange();
        range.setStart(node, word.index);
        range.setEnd(node, word.index + word[0].length);
        add(word[0], range.getClientRects()[0] ?? { width: 0 }, element);
      }
    }
  }
  const widths = [];
  for (let box = items[0]?.element; box; box = box.parentElement) {
    const style = getComputedStyle(box);
    if (items.every(item => box.contains(item.element))) widths.push(box.offsetWidth, box.clientWidth - parseFloat(style.paddingLeft) - parseFloat(style.paddingRight));
  }
  return { items: items.map(({ element, ...item }) => item), widths: [...new Set(widths)] };
}

/** Runs in the page: WCAG's contrast between the lightest and the darkest pixel of each item. */
async function contrasts(png, items) {
  const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), c => c.charCodeAt(0))]));
  const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d', { willReadFrequently: true });
  canvas.drawImage(image, 0, 0);
  return items.map(({ x, y, width, height }) => {
    const { data } = canvas.getImageData(Math.max(0, x - width / 2), Math.max(0, y - height / 2), Math.ceil(width), Math.ceil(height));
    let [darkest, lightest] = [1, 0];
    for (let at = 0; at < data.length; at += 4) {
      const light = [0.2126, 0.7152, 0.0722].reduce((sum, share, channel) => sum + share * (data[at + channel] / 255) ** 2.2, 0);
      [darkest, lightest] = [Math.min(darkest, light), Math.max(lightest, light)];
    }
    return (lightest + 0.05) / (darkest + 0.05);
  });
}

async function measure(page, scope) {
  const found = await page.evaluate(contents, scope);
  const png = await page.screenshot({ fullPage: true, encoding: 'base64' });
  (await page.evaluate(contrasts, png, found.items)).forEach((contrast, index) => found.items[index].contrast = contrast);
  return { ...found, png };
}

/** The formatter may lie anywhere on its page, so places count from the shift that most items share. */
function faults(expected, actual) {
  const words = expected.filter(item => !item.name.startsWith('('));
  const shifts = (words.length ? words : expected).flatMap(item => {
    const other = actual.find(other => other.name === item.name);
    return other && expected.find(first => first.name === item.name) === item ? [[other.x - item.x, other.y - item.y]] : [];
  });
  const [dx, dy] = [0, 1].map(axis => shifts.map(shift => shift[axis]).sort((a, b) => a - b)[shifts.length >> 1] ?? 0);
  const left = new Set(actual);
  return expected.flatMap(item => {
    const distance = other => Math.max(Math.abs(other.x - dx - item.x), Math.abs(other.y - dy - item.y));
    const [other] = [...left].filter(other => other.name === item.name).sort((a, b) => distance(a) - distance(b));
    left.delete(other);
    if (!other) return [`${item.name} is missing`];
    if (distance(other) > TOLERANCE) return [`${item.name} is ${(other.x - dx - item.x).toFixed(0)},${(other.y - dy - item.y).toFixed(0)}px off`];
    if (item.name === '(picture)') return Math.abs(other.width - item.width) + Math.abs(other.height - item.height) > TOLERANCE ? ['(picture) has another size'] : [];
    return other.contrast < Math.min(3, item.contrast * 0.7) ? [`${item.name} has a contrast of ${other.contrast.toFixed(1)}`] : [];
  });
}

mkdirSync(out, { recursive: true });
const browser = await puppeteer.launch({
  executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
  args: ['--disable-gpu', '--disable-quic', '--no-first-run', '--disable-background-networking', '--disable-component-update', '--disable-sync', ...process.getuid?.() === 0 ? ['--no-sandbox'] : []],
  defaultViewport: { width: 1280, height: 800 },
});
async function open(html) {
  const page = await browser.newPage();
  await page.setBypassCSP(true);
  await page.setRequestInterception(true);
  page.on('request', request => request.isNavigationRequest() ? request.respond({ contentType: 'text/html; charset=utf-8', body: html.replace(/ integrity="[^"]*"/g, '') }) : answer(request));
  await page.goto('http://mockup.example/');
  await page.evaluate(asOnWindows, faces, PICTURE);
  return page;
}
for (const file of files) {
  const stem = join(out, basename(file).replace(/\.\w+$/, ''));
  listwright('convert', file, '--kind', 'row', '-o', `${stem}.json`);
  writeFileSync(join(out, 'one-row.json'), '{"fields": [{"name": "Title", "type": "text"}], "rows": [{"Title": "a"}]}');
  const [real, converted] = [await open(await realPage(file)), await open(listwright('render', `${stem}.json`, '--look', 'server', '--list', join(out, 'one-row.json')))];
  const expected = await measure(real, 'body');
  // A row is as wide as its list, so it is tried at the widths that the mockup's page gave it.
  let best;
  for (const width of [1200, ...expected.widths]) {
    await converted.$eval('.lw-row-formatted', (row, pixels) => row.style.cssText = `width:${pixels}px;margin:16px;padding:0`, width);
    const actual = await measure(converted, '.lw-row-formatted');
    const found = faults(expected.items, actual.items);
    if (!best || found.length < best.found.length) best = { found, png: actual.png };
    if (!found.length) break;
  }
  writeFileSync(`${stem}-mockup.png`, expected.png, 'base64');
  writeFileSync(`${stem}-formatter.png`, best.png, 'base64');
  console.log(`${basename(file)}: ${expected.items.length - best.found.length} of ${expected.items.length}`, best.found.slice(0, 8).join('; '));
  if (best.found.length || !expected.items.length) process.exitCode = 1;
  await Promise.all([real.close(), converted.close()]);
}
await browser.close();
