  // Every request goes to the site of this page, as the person who is signed in.
  let web, digest;
  async function call(path, body, headers) {
    for (let attempt = 1; ; attempt++) {
      const reply = await fetch(path, {
        mode: 'same-origin',
        method: body ? 'POST' : 'GET',
        headers: { Accept: 'application/json;odata=nometadata', 'Content-Type': 'application/json;odata=nometadata', 'X-RequestDigest': digest ?? '', ...headers },
        body: body && JSON.stringify(body),
      });
      if ([429, 503].includes(reply.status) && attempt < 8) { // SharePoint asks for a pause.
        await new Promise(done => setTimeout(done, 1000 * (parseInt(reply.headers.get('Retry-After')) || 2 ** attempt)));
      } else if (reply.status === 403 && body && web && attempt === 1 && !path.endsWith('contextinfo')) { // The digest may have expired.
        digest = (await call(`${web}/_api/contextinfo`, {})).FormDigestValue;
      } else if (reply.ok) {
        return JSON.parse(await reply.text() || '{}');
      } else {
        const reason = (await reply.json().catch(() => ({})))['odata.error']?.message?.value ?? '';
        throw Object.assign(new Error(`${reply.status === 403 ? 'Your account is not allowed to do this.' : `SharePoint answered ${reply.status}.`} ${reason}`), { status: reply.status });
      }
    }
  }
  async function all(path) {
    const page = await call(path);
    return page.value.concat(page['odata.nextLink'] ? await all(page['odata.nextLink']) : []);
  }
  // The site and the list are the nearest folders above this page that answer.
  async function nearest(ask) {
    for (let folder = location.pathname; (folder = folder.slice(0, folder.lastIndexOf('/'))) !== null;) {
      try { return await ask(folder); } catch (e) {
        if (![400, 404, 405, 500].includes(e.status) && !(e instanceof SyntaxError)) throw e;
        if (!folder) throw new Error('This is not the page of a list. Open the list, and run the script there.');
      }
    }
  }
  async function findList() {
    const context = await nearest(folder => call(`${folder}/_api/contextinfo`, {}));
    [web, digest] = [new URL(context.WebFullUrl).pathname.replace(/\/$/, ''), context.FormDigestValue];
    const quoted = folder => encodeURIComponent(decodeURIComponent(folder).replaceAll("'", "''"));
    const list = await nearest(folder => call(`${web}/_api/web/GetList(@url)?@url='${quoted(folder)}'&$select=Id,Title,BaseType`));
    return [list, `${web}/_api/web/lists(guid'${list.Id}')`];
  }
  const box = document.body.appendChild(document.createElement('dialog'));
  box.style.cssText = 'font:15px/1.5 Segoe UI,sans-serif;white-space:pre-wrap;width:560px;padding:24px;border:0;border-radius:8px;box-shadow:0 8px 32px #0006';
  // Shows a message, and gives the button that is pressed.
  const show = (text, ...buttons) => new Promise(pressed => {
    box.replaceChildren(text + '\n\n', ...buttons.map(textContent => Object.assign(document.createElement('button'), {
      textContent, onclick: () => pressed(textContent), style: 'font:inherit;margin-right:8px;padding:4px 14px' })));
    if (!box.open) box.showModal();
  });
  const save = (download, text) => Object.assign(document.createElement('a'), { download, href: URL.createObjectURL(new Blob([text])) }).click();
