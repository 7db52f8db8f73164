// A mockup as its author sees it, with the makers' packages answering in the place of their CDNs.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { transformSync } from 'esbuild';
import { packaged, require, tailwind3, tailwind4 } from './tailwind.mjs';

export const PICTURE = '<svg xmlns="http://www.w3.org/2000/svg" width="400" height="300" viewBox="0 0 4 3" preserveAspectRatio="none"><path d="M0 0h4v3H0z" fill="#789"/><path d="M0 3l2-2 2 2z" fill="#345"/></svg>';
const TAILWIND = /<script[^>]*(cdn\.tailwindcss\.com|@tailwindcss\/browser)[^>]*>\s*<\/script>/;
const SHEETS = [
  [/tailwindcss@\^?1/, 'tailwind-1/dist/tailwind.min.css'],
  [/tailwind/, 'tailwind-2/dist/tailwind.min.css'],
  [/bootstrap-icons/, 'bootstrap-icons/font/bootstrap-icons.css'],
  [/font-?awesome/, '@fortawesome/fontawesome-free/css/all.css'],
  [/Material/, 'material-icons/iconfont/material-icons.css'],
  [/bootstrap[@/]3/, 'bootstrap-3/dist/css/bootstrap.min.css'],
  [/bootstrap[@/]4/, 'bootstrap-4/dist/css/bootstrap.min.css'],
  [/bootstrap[@/]5\.[01]/, 'bootstrap-5.1/dist/css/bootstrap.min.css'],
  [/bootstrap/, 'bootstrap-5/dist/css/bootstrap.min.css'],
];
const FONTS = [[/fa-[\w-]*\.woff2/, '@fortawesome/fontawesome-free/webfonts/'], [/bootstrap-icons\.woff2/, 'bootstrap-icons/font/fonts/'],
  [/material-icons[\w-]*\.woff2/, 'material-icons/iconfont/'], [/glyphicons[\w-]*\.woff2/, 'bootstrap-3/dist/fonts/']];

/** A fragment names no framework, so its file's name does. */
export async function realPage(file) {
  let html = readFileSync(file, 'utf8');
  if (html.includes('export default')) {
    const module = { exports: {} };
    new Function('module', 'require', transformSync(html, { loader: 'tsx', format: 'cjs', jsx: 'automatic' }).code)(module, require);
    html = require('react-dom/server').renderToStaticMarkup(require('react').createElement(module.exports.default));
  }
  if (!/<(html|head|link|script)/i.test(html)) {
    const framework = basename(file).startsWith('tailwind') ? '<script src="https://cdn.tailwindcss.com"></script>'
      : basename(file).startsWith('bootstrap') ? '<link rel="stylesheet" href="/bootstrap.css">' : '';
    html = `<!DOCTYPE html>${framework}<link rel="stylesheet" href="/bootstrap-icons.css"><link rel="stylesheet" href="/fontawesome.css"><body>${html}`;
  }
  html = html.replace(/<i data-lucide="([\w-]+)"([^>]*)><\/i>/g, (all, name, rest) => packaged(`lucide-static/icons/${name}.svg`).replace(/<!--.*-->\s*|class="[^"]*"/g, '').replace('<svg', `<svg ${rest}`).trim());
  const classes = [...html.matchAll(/class="([^"]*)"/g)].flatMap(match => match[1].replaceAll('&amp;', '&').split(/\s+/)).filter(Boolean);
  const own = html.match(/<style type="text\/tailwindcss">([^]*?)<\/style>/)?.[1] ?? '';
  const config = new Function(`const tailwind = {}; ${html.match(/<script>\s*(tailwind\.config[^]*?)<\/script>/)?.[1] ?? ''}; return tailwind.config`)();
  const tag = html.match(TAILWIND);
  const css = !tag ? '' : tag[1].includes('browser') ? await tailwind4(classes, own)
    : await tailwind3(classes, config, `@tailwind base;@tailwind components;@tailwind utilities;${own}`);
  return html.replace(TAILWIND, () => `<style>${css}</style>`);
}

/** Answers every request, so that none leaves the machine. */
export function answer(request) {
  const url = request.url();
  const font = FONTS.find(([name]) => name.test(url));
  const sheet = request.resourceType() === 'stylesheet' && SHEETS.find(([name]) => name.test(url));
  const headers = { 'Access-Control-Allow-Origin': '*' };
  if (url.startsWith('data:')) return request.continue();
  if (font) return request.respond({ headers, body: readFileSync(new URL(`node_modules/${font[1]}${url.match(font[0])[0]}`, import.meta.url)) });
  if (sheet) return request.respond({ headers, contentType: 'text/css', body: packaged(sheet[1]) });
  return request.resourceType() === 'image' ? request.respond({ contentType: 'image/svg+xml', body: PICTURE }) : request.abort();
}
