// Reads this list's columns, views, formatters and form for Listwright. It changes nothing, and sends nothing anywhere.
(async (mostRows) => {
«site»
  try {
    show('Reading the list...');
    const [list, api] = await findList();
    const result = { Title: list.Title, BaseType: list.BaseType, Row: [] };
    result.Fields = (await all(`${api}/fields`)).filter(field => !field.Hidden);
    result.Views = await all(`${api}/views`);
    result.ContentTypes = await all(`${api}/contenttypes?$select=Name,ClientFormCustomFormatter`);

    // A query may name only twelve columns of people and lookups, so those are read a few at a time.
    const fields = result.Fields.filter(field => field.TypeAsString !== 'Computed' && !/^_(?!x|ModerationStatus)/.test(field.InternalName));
    const isJoined = field => /^(User|Lookup|Taxonomy)/.test(field.TypeAsString);
    const joined = fields.filter(isJoined), groups = [fields.filter(field => !isJoined(field))];
    while (joined.length) groups.push(joined.splice(0, 8));
    const rows = new Map();
    for (const group of groups) {
      const names = group.map(field => `<FieldRef Name="${field.InternalName}"/>`).join('');
      const ViewXml = `<View><Query><OrderBy><FieldRef Name="ID"/></OrderBy></Query><ViewFields>${names}</ViewFields><RowLimit Paged="TRUE">100</RowLimit></View>`;
      for (let count = 0, Paging = ''; count < mostRows && Paging !== undefined;) {
        const page = await call(`${api}/RenderListDataAsStream`, { parameters: { RenderOptions: 2, DatesInUtc: true, ViewXml, Paging } });
        for (const row of page.Row.slice(0, mostRows - count)) rows.set(row.ID, { ...rows.get(row.ID), ...row });
        count += page.Row.length;
        Paging = page.NextHref?.replace('?', '');
      }
    }
    result.Row = [...rows.values()];

    const text = JSON.stringify(result, null, 1);
    const choice = await show(`${list.Title} has been read, with ${rows.size} rows. Copy it, and paste it in Listwright.`, 'Copy', 'Save as a file', 'Close');
    if (choice === 'Copy') await navigator.clipboard.writeText(text);
    if (choice === 'Save as a file') save(`${list.Title}.json`, text);
  } catch (e) {
    await show(`The list could not be read. ${e.message}`, 'Close');
  }
  box.remove();
})(«rows»);
