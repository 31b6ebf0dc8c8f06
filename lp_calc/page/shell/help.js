// The help: the manual's pages, which the page carries packed until they are first wanted.

async function openHelp(id) {
  const text = one("#help-text");
  await parsed;
  if (!text.children.length) text.innerHTML = new TextDecoder().decode(await unpacked(one("#manual").text));
  const pages = all(`article[lang=${document.documentElement.lang}]`, text);
  const target = id ? document.getElementById(id) : pages[0];
  const page = target.closest("article");
  for (const each of all("article", text)) each.hidden = each !== page;
  one("#help nav").replaceChildren(...pages.flatMap(each => [
    element("a", {href: `#${each.id}`, ariaCurrent: each === page ? "page" : null}, one("h1", each).textContent),
    ...all("h2", each).filter(() => each === page).map(
      heading => element("a", {href: `#${heading.id}`, className: "section"}, heading.textContent)),
  ]));
  for (const each of all(".sought", text)) each.classList.remove("sought");
  target.classList.add("sought");
  if (!one("#help").open) one("#help").showModal();
  target.scrollIntoView();
  target.tabIndex = -1;
  target.focus({preventScroll: true});
}

/** Where the help explains a notice's code, if it does. */
function explanationOf(code) {
  const id = `codes.${document.documentElement.lang}--${code}`;
  return BUILT.explained.includes(id) ? id : null;
}

// Following the link itself would add to the browser's history, and the target may be hidden.
addEventListener("click", event => {
  const link = event.target.closest("a[href^='#']");
  if (!link) return;
  event.preventDefault();
  openHelp(link.getAttribute("href").slice(1));
});
