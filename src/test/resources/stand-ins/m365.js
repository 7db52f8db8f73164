// The m365 commands that the scripts use, talking to the stand-in SharePoint.
const fs = require('fs');
const words = process.argv.slice(2), first = words.findIndex(word => word.startsWith('--')), options = {};
for (let at = first; at < words.length; at++) {
  const name = words[at].slice(2), value = name === 'default' ? true : words[++at];
  options[name] = value[0] === '@' && fs.existsSync(value.slice(1)) ? fs.readFileSync(value.slice(1), 'utf8') : value;
}
const { webUrl, listTitle, internalName, title, name, output, ...values } = options;
const lists = `${webUrl}/_api/web/lists`, list = `${lists}/getByTitle('${encodeURIComponent(listTitle)}')`;
const one = (collection, key) => `${list}/${collection}('${encodeURIComponent(key)}')`;
async function send(url, body, headers) {
  const reply = await fetch(url, { method: body ? 'POST' : 'GET', body: JSON.stringify(body), headers: { Authorization: 'Bearer x', ...headers } });
  if (!reply.ok) throw new Error(await reply.text());
  return reply.json();
}
const all = async url => (page => page['odata.nextLink'] ? all(page['odata.nextLink']).then(rest => page.value.concat(rest)) : page.value)(await send(url));
const merge = (url, body) => send(url, body, { 'X-HTTP-Method': 'MERGE' });
({
  'spo list list': () => all(lists),
  'spo list add': () => send(lists, { Title: title, Template: options.baseTemplate }),
  'spo field list': () => all(`${list}/fields`),
  'spo field add': () => send(`${list}/fields/createfieldasxml`, { parameters: { SchemaXml: options.xml } }),
  'spo field set': () => merge(one('fields', internalName), values),
  'spo list view list': () => all(`${list}/views`),
  'spo list view get': () => send(one('views', title)),
  'spo list view add': () => send(`${list}/views/add`, { parameters: { Title: title, ViewFields: { results: options.fields.split(',') }, SetAsDefaultView: !!options.default } }),
  'spo list view set': () => merge(one('views', title), values),
  'spo list view field add': async () => {
    const { Fields } = await send(one('views', options.viewTitle));
    Fields.splice(options.position ?? Fields.length, 0, title);
    return merge(one('views', options.viewTitle), { Fields });
  },
  'spo contenttype get': () => send(one('contenttypes', name)),
  'spo contenttype set': () => merge(one('contenttypes', name), values),
  'spo listitem list': () => all(`${list}/items`),
  'spo listitem add': () => send(`${list}/items`, values),
})[words.slice(0, first).join(' ')]().then(result => console.log(JSON.stringify(result)), e => { console.error(e.message); process.exit(1); });
