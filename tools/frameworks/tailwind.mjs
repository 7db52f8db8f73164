// Runs the makers' own Tailwind, for the tables and for the checks of them.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import postcss from 'postcss';
import { compile, __unstable__loadDesignSystem } from 'tailwindcss';

export const require = createRequire(import.meta.url);
export const packaged = path => readFileSync(new URL(`node_modules/${path}`, import.meta.url), 'utf8');

export async function tailwind3(classes, config = {}, css = '@tailwind base;@tailwind components;@tailwind utilities;') {
  const plugin = require('tailwind-3')({ ...config, content: [{ raw: ' ' }], safelist: classes });
  return (await postcss([plugin]).process(css, { from: undefined })).css;
}

export async function tailwind4(classes, css = '') {
  return (await compile(packaged('tailwindcss/index.css') + css)).build(classes);
}

export const context3 = (config = {}) =>
  require('tailwind-3/lib/lib/setupContextUtils').createContext(require('tailwind-3/resolveConfig')({ content: [], ...config }));

export const designSystem4 = (css = '') => __unstable__loadDesignSystem(packaged('tailwindcss/index.css') + css);
