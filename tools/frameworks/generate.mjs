// Writes the converter's framework tables from the makers' packages. README.md describes the tables.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import postcss from 'postcss';
import selectors from 'postcss-selector-parser';
import { context3, designSystem4, packaged, require, tailwind3, tailwind4 } from './tailwind.mjs';

const OUT = new URL('../../src/main/resources/dev/listwright/convert/frameworks/', import.meta.url);
const CHECKS = new URL('../../src/test/resources/tailwind/', import.meta.url);
const write = (folder, name, text) => {
  mkdirSync(folder, { recursive: true });
  writeFileSync(new URL(name, folder), name.endsWith('.gz') ? gzipSync(text, { level: 9 }) : text);
};
const table = rows => rows.map(row => row.join('\t')).join('\n') + '\n';
const compact = css => css.replace(/\/\*[^]*?\*\//g, ' ').replace(/\s+/g, ' ').replace(/ ?([{}]) ?/g, '$1').replace(/; /g, ';').trim();
const inside = node => node.nodes.map(child => child + (child.type === 'decl' ? ';' : '')).join('');

/** The CSS of each wanted class, as the inside of a nested rule, with its rank in the sheet. */
function byClass(css, wanted) {
  const found = new Map();
  postcss.parse(css).walkRules(rule => {
    const around = [];
    for (let parent = rule.parent; parent.type !== 'root'; parent = parent.parent) {
      if (parent.type === 'rule' || parent.name.endsWith('keyframes')) return;
      if (parent.name !== 'layer') around.push(`@${parent.name} ${parent.params}`);
    }
    for (const selector of selectors().astSync(rule.selector).nodes) {
      let name;
      selector.walkClasses(node => {
        if (!name && wanted(node.value)) {
          name = node.value;
          node.replaceWith(selectors.nesting());
        }
      });
      if (!name) continue;
      const own = String(selector).trim();
      const body = (own === '&' ? around : [own, ...around]).reduce((inner, outer) => `${outer}{${inner}}`, inside(rule));
      const entry = found.get(name) ?? { rank: found.size, css: '' };
      found.set(name, { ...entry, css: entry.css + compact(body) });
    }
  });
  return found;
}

// Tailwind is given values that occur nowhere else, and their places in its output become the slots of a pattern.
const PROBES = {
  colour: ['[#123456]', { '#123456': '$value', '18 52 86': '$rgb' }],
  paint: ['[color:lwpaint]', { lwpaint: '$value' }],
  alpha: ['[#123456]/[0.37]', { '#123456': '$value', '18 52 86': '$rgb', '0.37': '$alpha', '37%': '$percent' }],
  length: ['[937px]', { '937px': '$value' }],
  percentage: ['[93.7%]', { '93.7%': '$value' }],
  number: ['[937]', { 937: '$value' }],
  image: ['[url(lwimage)]', { 'url(lwimage)': '$value' }],
  shadow: ['[0_0_937px_#123456]', { '0 0 937px #123456': '$value', '0 0 937px var(--tw-shadow-color, #123456)': '$value', '0 0 937px var(--tw-shadow-color)': '$value' }],
  any: ['[lwany]', { lwany: '$value' }],
  bare: ['937', { 937: '$value' }],
  'bare%': ['937%', { '937%': '$value' }],
  fraction: ['937/941', { '937 / 941': '$value', '937/941': '$value' }],
};
const VARIANT_PROBES = ['min-[937px]', 'max-[937px]', 'data-[lwany]', 'aria-[lwany]', 'has-[lwany]', 'group-data-[lwany]'];
const slotted = (css, slots) => Object.entries(slots).reduce((text, [value, slot]) => text.split(value).join(slot), css);

function variantRows(found, variants) {
  return variants.filter(name => found.has(`${name}:flex`)).map(name => {
    const { rank, css } = found.get(`${name}:flex`);
    return ['variant', name.replace(/\[.*]/, '[]'), rank, css.replace(/display: ?flex;/g, '$body').replace(/937px|lwany/g, '$value')];
  });
}

/** Rows for a Tailwind that compiles on demand. Classes that a colour pattern gives are left to the pattern. */
async function compiledRows({ build, classes, prefixes, variants, colours, themeKeys }) {
  const probes = prefixes.flatMap(prefix => Object.entries(PROBES).map(([type, [value, slots]]) => ({ prefix, type, slots, name: `${prefix}-${value}` })));
  const names = new Set([...classes, ...probes.map(probe => probe.name), ...variants.map(name => `${name}:flex`)]);
  const css = await build([...names]);
  const found = byClass(css, name => names.has(name));
  const patterns = probes.filter(probe => found.has(probe.name));
  const coloured = new Set(patterns.filter(probe => probe.type === 'alpha').flatMap(probe => colours.map(colour => `${probe.prefix}-${colour}`)));
  const rows = patterns.map(({ prefix, type, slots, name }) => ['pattern', `${prefix} ${type}`, found.get(name).rank, slotted(found.get(name).css, slots)]);
  for (const name of classes.filter(name => found.has(name) && !coloured.has(name))) {
    const { rank, css: own } = found.get(name);
    const [, prefix, key] = name.match(/^(.*)-lwkey(\d+)$/) ?? [];
    rows.push(prefix
      ? ['theme', `${themeKeys[key]} ${prefix}`, rank, own.replace(/var\(--[\w-]*lwkey\d+\)|937px/g, '$value')]
      : ['class', name, rank, own]);
  }
  return { css, rows: [...rows, ...variantRows(found, variants)] };
}

function prebuiltRows(folder) {
  const css = packaged(`${folder}/dist/components.css`) + packaged(`${folder}/dist/utilities.css`);
  const variants = ['sm', 'md', 'lg', 'xl', '2xl'];
  const found = byClass(css, name => name !== 'group' && (!name.includes(':') || variants.includes(name.replace(/:flex$/, ''))));
  return [
    ['base', '', 0, compact(packaged(`${folder}/dist/base.css`) + (css.match(/^\*, ::before, ::after \{[^}]*}|^\* \{[^}]*}/gm) ?? []).join(''))],
    ...[...found].filter(([name]) => !name.includes(':')).map(([name, { rank, css: own }]) => ['class', name, rank, own]),
    ...variantRows(found, variants),
  ];
}

async function rows3() {
  const theme = require('tailwind-3/resolveConfig')({ content: [] }).theme;
  const palette = Object.entries(require('tailwind-3/lib/util/flattenColorPalette').default(theme.colors)).filter(([, value]) => value.startsWith('#'));
  const themeKeys = Object.keys(theme).filter(key => !/color|^(fill|stroke|screens|container|keyframes|aria|data|supports)$/i.test(key));
  const config = { theme: { extend: Object.fromEntries(themeKeys.map((key, index) => [key, { [`lwkey${index}`]: '937px' }])) } };
  const context = context3(config);
  const roots = [...context.candidateRuleMap.keys()].filter(key => typeof key === 'string' && key !== '*');
  const { rows } = await compiledRows({
    build: names => tailwind3(names, config, '@tailwind components;@tailwind utilities;'),
    classes: context.getClassList().filter(name => name !== '*').map(String),
    prefixes: roots.flatMap(root => [root, `-${root}`]),
    variants: [...context.getVariants().flatMap(variant => variant.isArbitrary ? variant.values.map(value => `${variant.name}-${value}`) : [variant.name]), ...VARIANT_PROBES],
    colours: palette.map(([name]) => name),
    themeKeys,
  });
  return [['base', '', 0, compact(await tailwind3([], {}, '@tailwind base;'))], ...palette.map(([name, value]) => ['colour', name, 0, value]), ...rows];
}

async function rows4() {
  const themeKeys = ['font', 'text', 'font-weight', 'tracking', 'leading', 'container', 'spacing', 'radius', 'shadow', 'aspect', 'animate'];
  const theme = `@theme{${themeKeys.map((key, index) => `--${key}-lwkey${index}:937px;`).join('')}}`;
  const system = await designSystem4(theme);
  const variables = [...system.theme.entries()].filter(([name]) => !name.includes('lwkey'))
    .map(([name, { value }]) => [name, compact(value).replaceAll('--theme(', 'var(')]);
  const colours = variables.filter(([name]) => name.startsWith('--color-')).map(([name]) => name.slice('--color-'.length));
  const shown = name => !/^-?(mask|scroll|snap|backdrop)-/.test(name);
  const { css, rows } = await compiledRows({
    build: names => tailwind4(names, theme),
    // The gradients of version 3 are still compiled, but no longer listed.
    classes: [...system.getClassList().map(([name]) => name), ...system.utilities.keys('static'), 'rounded', 'shadow', 'flex-grow', 'flex-shrink',
      ...['t', 'r', 'b', 'l', 'tl', 'tr', 'br', 'bl'].flatMap(side => [`bg-gradient-to-${side}`, `rounded-${side}`])].filter((name, index, all) => shown(name) && all.indexOf(name) === index),
    prefixes: system.utilities.keys('functional').filter(shown),
    variants: [...system.getVariants().flatMap(variant => variant.values.length ? variant.values.map(value => variant.name + (variant.hasDash ? '-' : '') + value) : [variant.name]), ...VARIANT_PROBES],
    colours,
    themeKeys,
  });
  const sheet = postcss.parse(css);
  const properties = [];
  sheet.walkAtRules('property', rule => void properties.push(['property', rule.params, 0, rule.nodes.find(node => node.prop === 'initial-value')?.value ?? 'initial']));
  return [
    ['base', '', 0, compact(inside(sheet.nodes.find(node => node.name === 'layer' && node.params === 'base')))],
    ...variables.map(([name, value]) => ['variable', name, 0, value]),
    ...colours.map(name => ['colour', name, 0, `var(--color-${name})`]),
    ...properties,
    ...rows,
  ];
}

function iconRows() {
  const awesome = JSON.parse(packaged('@fortawesome/fontawesome-free/metadata/icon-families.json'));
  return Object.entries(awesome).flatMap(([name, icon]) => [name, ...icon.aliases?.names ?? []]
    .map(alias => [alias, name, Object.values(icon.svgs.classic)[0].width / 512]));
}

/** SharePoint has few logos, so these are drawn from the outlines of Bootstrap Icons. */
function logoRows() {
  return ('amazon android apple behance discord dribbble dropbox facebook github gitlab google instagram linkedin mastodon medium messenger microsoft '
    + 'paypal pinterest reddit skype slack snapchat spotify stack-overflow telegram threads tiktok twitch twitter twitter-x vimeo whatsapp windows wordpress youtube')
    .split(' ').map(name => [name, ...[...packaged(`bootstrap-icons/icons/${name}.svg`).matchAll(/ d="([^"]*)"/g)].map(match => match[1].replace(/\s+/g, ' '))]);
}

const tailwinds = { 1: prebuiltRows('tailwind-1'), 2: prebuiltRows('tailwind-2'), 3: await rows3(), 4: await rows4() };
for (const [version, rows] of Object.entries(tailwinds)) write(OUT, `tailwind-${version}.tsv.gz`, table(rows));
for (const version of ['3', '4', '5.1', '5']) write(OUT, `bootstrap-${version}.css.gz`, packaged(`bootstrap-${version}/dist/css/bootstrap.min.css`));
write(OUT, 'font-awesome.tsv.gz', table(iconRows()));
write(OUT, 'logos.tsv.gz', table(logoRows()));
write(OUT, 'LICENSE.txt', [['Tailwind CSS', 'tailwindcss/LICENSE'], ['Bootstrap', 'bootstrap-5/LICENSE'], ['Bootstrap 3 and 4', 'bootstrap-4/LICENSE'], ['Bootstrap Icons', 'bootstrap-icons/LICENSE'], ['Font Awesome Free (names and widths only)', '@fortawesome/fontawesome-free/LICENSE.txt']]
  .map(([name, file]) => `${name}\n\n${packaged(file).replace(/\r/g, '')}`).join('\n\n'));

// What Tailwind itself makes of the checked classes: a spread of those that it lists, and the written-out cases.
const cases = readFileSync(new URL('cases.txt', CHECKS), 'utf8').split('\n').filter(line => line && !line.startsWith('#'));
const config = new Function(`const tailwind = {}; ${readFileSync(new URL('config.js', CHECKS), 'utf8')}; return tailwind.config`)();
const COMPANIONS = 'ring-2 ring-offset-2 shadow-lg bg-gradient-to-r from-red-500 to-blue-500 border';
const spread = names => names.filter((name, index) => index % Math.floor(names.length / 900) === 0);
const painted = names => names.filter(name => !/^-?(mask|scroll|snap|backdrop)-|^\*$/.test(name));
const listed = {
  2: spread(tailwinds[2].filter(row => row[0] === 'class').map(row => row[1])),
  3: [...spread(painted(context3().getClassList().map(String))), ...cases],
  4: [...spread(painted((await designSystem4()).getClassList().map(([name]) => name))), ...cases],
};
const words = version => [...new Set([...listed[version], COMPANIONS].flatMap(line => line.split(' ')))];
const prebuilt = postcss.parse(packaged('tailwind-2/dist/tailwind.css'));
const wanted2 = new Set(words(2));
prebuilt.walkRules(rule => {
  const name = rule.selector.match(/^\.((?:\\.|[\w-])+)/)?.[1].replaceAll('\\', '');
  if (name && !wanted2.has(name)) rule.remove();
});
const real = { 2: String(prebuilt), 3: await tailwind3(words(3), config), 4: await tailwind4(words(4), readFileSync(new URL('theme.css', CHECKS), 'utf8')) };
for (const version of [2, 3, 4]) {
  write(CHECKS, `classes-${version}.txt.gz`, listed[version].join('\n'));
  write(CHECKS, `generated-${version}.css.gz`, real[version]);
}
