// Writes the glyphs, emoji and fonts of the preview into the parent folder.
const fs = require("fs");
const path = require("path");
const zlib = require("zlib");
const { Font } = require("fonteditor-core");
const svgpath = require("svgpath");

const MODULES = process.env.MODULES || path.join(__dirname, "node_modules");
const read = (file) => fs.readFileSync(path.join(MODULES, file));
const json = (file) => JSON.parse(read(file));

function write(file, content) {
  const target = path.join(__dirname, "..", file);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  fs.writeFileSync(target, content);
}

function glyphs() {
  const folder = "@fluentui/react-icons-mdl2/lib/components";
  const rows = [];
  for (const file of fs.readdirSync(path.join(MODULES, folder)).sort()) {
    // VivaEngage is a product logo in several colours.
    if (!file.endsWith("Icon.js") || file.startsWith("VivaEngage")) continue;
    const source = read(`${folder}/${file}`).toString();
    const paths = [...source.matchAll(/\bd: "([^"]+)"/g)].map((match) => match[1]);
    rows.push([file.slice(0, -"Icon.js".length), /viewBox: "0 0 (\d+)/.exec(source)[1], paths.join(" ")]);
  }
  write("glyphs/glyphs.tsv", rows.map((row) => row.join("\t") + "\n").join(""));
  write("glyphs/LICENSE.txt", read("@fluentui/react-icons-mdl2/LICENSE"));

  const drawn = new Set(rows.map((row) => row[0].toLowerCase()));
  const names = json("office-ui-fabric-core/src/data/icons.json").map((icon) => icon.name);
  const undrawn = [...new Set(names)].filter((name) => name && !drawn.has(name.toLowerCase()));
  write("glyphs/undrawn.txt", undrawn.sort().join("\n") + "\n");
}

// A rounded icon leaves a margin in its 20-unit square, most of which SharePoint's font does without.
function roundedGlyphs() {
  const lines = fs.readFileSync(path.join(__dirname, "rounded.tsv"), "utf8").split("\n").filter((line) => /^\w/.test(line));
  const rows = lines.map((line) => {
    const [name, file] = line.split("\t");
    const paths = [...read(`@fluentui/svg-icons/icons/${file}.svg`).toString().matchAll(/\bd="([^"]+)"/g)];
    const scaled = paths.map((match) => svgpath(match[1]).abs().translate(-1.25, -1.25).scale(2048 / 17.5).round(0).toString());
    return `${name}\t2048\t${scaled.join(" ")}\n`;
  });
  write("glyphs/rounded.tsv", rows.join(""));
}

function emoji() {
  const icons = json("@iconify-json/fluent-emoji-flat/icons.json");
  const rows = new Map();
  for (const [codes, name] of Object.entries(json("@iconify-json/fluent-emoji-flat/chars.json"))) {
    const icon = icons.icons[name] || icons.icons[icons.aliases?.[name]?.parent];
    const key = codes.split("-").filter((code) => code !== "fe0f").map((code) => parseInt(code, 16).toString(16));
    if (icon) rows.set(key.join("-"), icon.body);
  }
  const table = [...rows].sort().map((row) => row.join("\t") + "\n").join("");
  write("emoji/emoji.tsv.gz", zlib.gzipSync(table, { level: 9 }));
}

// Selawik's lines are tighter than Segoe UI's. Changing that makes a modified font, which the licence says must be renamed.
function font(source, name, ascent, descent, change = () => {}) {
  const edited = Font.create(read(`winstrap/dist/fonts/${source}.ttf`), { type: "ttf", hinting: false, kerning: true, compound2simple: change === slant });
  const data = edited.get();
  const { copyright, licence, urlOfLicence, version } = data.name;
  const postScriptName = name.replaceAll(" ", "");
  data.name = { copyright, licence, urlOfLicence, version, postScriptName };
  Object.assign(data.name, { fontFamily: name, fontSubFamily: "Regular", uniqueSubFamily: name, fullName: name });
  Object.assign(data.hhea, { ascent, descent: -descent, lineGap: 0 });
  Object.assign(data["OS/2"], { sTypoAscender: ascent, sTypoDescender: -descent, sTypoLineGap: 0 });
  Object.assign(data["OS/2"], { usWinAscent: ascent, usWinDescent: descent });
  change(data);
  return edited.write({ type: "ttf", hinting: false, kerning: true });
}

// Selawik has no italic, and the WebView does not slant a font by itself.
function slant(data) {
  for (const glyph of data.glyf) {
    const points = (glyph.contours ?? []).flat();
    points.forEach((point) => (point.x = Math.round(point.x + (point.y - 500) * 0.2)));
    if (points.length) glyph.leftSideBearing = glyph.xMin = Math.min(...points.map((point) => point.x));
    if (points.length) glyph.xMax = Math.max(...points.map((point) => point.x));
  }
}

function fonts() {
  const weights = { 200: "selawkl", 300: "selawksl", 400: "selawk", 600: "selawksb", 700: "selawkb" };
  for (const [weight, source] of Object.entries(weights)) {
    write(`fonts/sans-${weight}.ttf`, font(source, `Listwright Sans ${weight}`, 2210, 514));
    if (weight > 200) write(`fonts/sans-${weight}-italic.ttf`, font(source, `Listwright Sans ${weight} Italic`, 2210, 514, slant));
  }
  // The line box of SharePoint's icon font, which stands wholly above the baseline. Its one glyph is the space.
  const keepSpace = (data) => {
    data.glyf = data.glyf.filter((glyph, index) => index === 0 || glyph.unicode?.includes(32));
    // Chromium refuses a font with no outline at all, so the glyph for missing characters, which is never used, gets one.
    const corners = [[0, 0], [0, 9], [9, 0]].map(([x, y]) => ({ x, y, onCurve: true }));
    Object.assign(data.glyf[0], { contours: [corners], xMin: 0, yMin: 0, xMax: 9, yMax: 9, leftSideBearing: 0 });
    delete data.GPOS;
    delete data.kern;
  };
  write("fonts/strut.ttf", font("selawk", "Listwright Strut", 2048, 0, keepSpace));
  write("fonts/LICENSE.txt", read("winstrap/dist/fonts/LICENSE.txt"));
}

glyphs();
roundedGlyphs();
emoji();
fonts();
