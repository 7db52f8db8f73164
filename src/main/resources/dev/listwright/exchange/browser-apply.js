// Applies list formatting from Listwright. Open the list in your browser, press F12, and paste this under Console.
// It shows what it would change and asks first: Cancel there makes it a dry run. It deletes nothing.
(async function apply(plan) {
«site»
  // A view's formatter is kept inside XML: it is written with escapes, and comes back with entities.
  const entities = { '&lt;': '<', '&gt;': '>', '&quot;': '"', '&apos;': "'", '&amp;': '&' };
  const read = (change, entity, key) => change.on === 'view' && key === 'CustomFormatter'
    ? (entity[key] ?? '').replace(/&(lt|gt|quot|apos|amp);/g, name => entities[name]).replace(/[<>&]/g, c => `\\u00${c.charCodeAt(0).toString(16)}`)
    : entity[key] ?? '';
  const plain = text => { try { return JSON.stringify(JSON.parse(text)); } catch { return text; } };
  const merge = (path, values) => call(path, values, { 'X-HTTP-Method': 'MERGE', 'If-Match': '*' });
  const done = [];
  try {
    show('Reading the list...');
    const [list, api] = await findList();
    const load = async () => ({
      column: (await all(`${api}/fields`)).map(one => ({ ...one, name: one.InternalName, path: `${api}/fields('${one.Id}')` })),
      view: (await all(`${api}/views`)).map(one => ({ ...one, name: one.Title, path: `${api}/views('${one.Id}')` })),
      form: (await all(`${api}/contenttypes`)).filter(one => !one.Id.StringValue.startsWith('0x0120'))
        .map(one => ({ ...one, name: 'of the list', path: `${api}/contenttypes('${one.Id.StringValue}')` })),
    });
    let present = await load();
    const find = (on, name) => present[on].find(one => one.name.toLowerCase() === name.toLowerCase());
    for (const change of plan.changes) {
      change.name ||= prompt('Which column is the formatter for? Give its internal name.') ?? '';
      if (change.parts) { // The form's other parts stay as they are.
        const layout = JSON.parse(find('form', change.name)?.ClientFormCustomFormatter || '{}');
        for (const part in change.parts) layout[part] = JSON.parse(change.parts[part]);
        change.values = { ClientFormCustomFormatter: JSON.stringify(layout) };
      }
    }
    const differs = (change, entity) => Object.entries(change.values).some(([key, value]) => plain(read(change, entity, key)) !== plain(value));
    const changes = plan.changes.filter(change => !find(change.on, change.name) || differs(change, find(change.on, change.name)));
    const missing = plan.create.filter(one => !find(one.on, one.name));
    const lines = [
      ...changes.map(({ on, name }) => `- Format the ${on} ${name}${find(on, name) ? '' : ', which the list lacks'}`),
      ...missing.map(({ on, name }) => `- If you choose, create the ${on} ${name}`)];
    const choice = await (lines.length
      ? show(`In the list ${list.Title}, this would:\n${lines.join('\n')}\n\nThe present formatters are saved to a file first.`,
        'Apply', ...missing.length ? ['Apply, and create what is missing'] : [], 'Cancel')
      : show(`${list.Title} has this formatting already.`, 'Close'));
    if (choice.startsWith('Apply')) {
      show('Applying...');
      const before = changes.filter(change => find(change.on, change.name)).map(({ on, name, values }) => (
        { on, name, values: Object.fromEntries(Object.keys(values).map(key => [key, read({ on }, find(on, name), key)])) }));
      save(`${list.Title} - put back.txt`, '// Puts the earlier formatters back. Open the list, press F12, and paste this under Console.\n'
        + `(${apply})(${JSON.stringify({ create: [], changes: before }, null, 2)});\n`);
      for (const one of choice === 'Apply' ? [] : missing) {
        const made = one.on === 'column'
          ? await call(`${api}/fields/createfieldasxml`, { parameters: { SchemaXml: one.xml, Options: 8 } })
          : await call(`${api}/views/add`, { parameters: { Title: one.name, ViewFields: { results: one.fields }, Query: one.query, RowLimit: 30, Paged: true } },
            { 'Content-Type': 'application/json;odata=verbose' });
        if (Object.keys(one.settings ?? {}).length) await merge(`${api}/views('${made.Id}')`, one.settings);
        done.push(`Created the ${one.on} ${one.name}.`);
      }
      present = await load();
      for (const change of changes) {
        const entity = find(change.on, change.name);
        // One at a time: a layout that is sent with the formatter, or after it, brings SharePoint's own card back.
        for (const [key, value] of entity ? Object.entries(change.values) : []) await merge(entity.path, { [key]: value });
        done.push(!entity ? `Skipped the ${change.on} ${change.name}, which the list lacks.`
          : differs(change, await call(entity.path)) ? `NOT STORED: the ${change.on} ${change.name} reads back differently.`
            : `Formatted and checked the ${change.on} ${change.name}.`);
      }
      await show(`${done.join('\n')}\n\nReload the page to see the result.`, 'Close');
    }
  } catch (e) {
    await show(`Stopped. ${e.message}\n\n${done.join('\n') || 'No change was completed.'}`, 'Close');
  }
  box.remove();
})(«plan»);
