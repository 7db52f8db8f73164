// Plays the user on the list's page: runs each script, presses a button when it is offered, and reports all that was shown and saved.
(async scripts => {
  const report = [];
  const blobs = [];
  URL.createObjectURL = blob => { blobs.push(blob); return '#'; };
  HTMLAnchorElement.prototype.click = () => {};
  for (const { page, script, press } of scripts) {
    history.replaceState(null, '', page);
    const shown = [];
    const pressing = setInterval(() => {
      const buttons = [...document.querySelectorAll('dialog[open] button')];
      const button = buttons.find(one => one.textContent === press) ?? buttons.find(one => one.textContent === 'Close');
      if (button) { shown.push(button.parentNode.firstChild.textContent); button.click(); }
    }, 5);
    await (0, eval)(script).catch(e => shown.push(`Thrown: ${e}`));
    clearInterval(pressing);
    report.push({ shown: shown.join('\n'), saved: blobs.length ? await blobs.pop().text() : '' });
  }
  await fetch('/report', { method: 'POST', body: JSON.stringify(report) });
})
