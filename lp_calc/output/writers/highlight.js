// Choosing a row lights its way and its strike-in point on the track plan.
{
  const rows = [...document.querySelectorAll("tr[data-way]")];
  const strips = [...document.querySelectorAll("[data-light]")];
  // The plan may be pages away from the row, so copies of its lit strips stay in view.
  const dock = document.body.appendChild(document.createElement("aside"));
  let chosen = null;

  const drawn = (d, kind) => {
    const path = document.createElementNS(strips[0].namespaceURI, "path");
    path.setAttribute("d", d);
    path.classList.add(kind);
    return path;
  };
  const inView = element => {
    const box = element.getBoundingClientRect();
    return box.top >= 0 && box.bottom <= innerHeight;
  };
  const choose = row => {
    chosen?.classList.remove("chosen");
    chosen = row === chosen ? null : row;
    chosen?.classList.add("chosen");
    const way = chosen?.dataset.way;
    dock.replaceChildren();
    const point = `${way?.split(" ", 2).join(" ")}h0`;
    for (const strip of strips)
      strip.replaceChildren(...way ? [drawn(way, "way"), drawn(point, "point")] : []);
    const xs = way ? way.match(/-?[0-9.]+/g).filter((_, index) => index % 2 === 0).map(Number) : [];
    const lit = strips
      .filter(({dataset}) => dataset.from <= Math.max(...xs) && Math.min(...xs) <= dataset.to)
      .map(strip => strip.closest("svg"));
    if (!lit.every(inView)) dock.append(...lit.map(svg => svg.cloneNode(true)));
    document.body.style.paddingBottom = dock.offsetHeight ? `${dock.offsetHeight}px` : "";
    document.documentElement.style.scrollPaddingBottom = `${dock.offsetHeight}px`;
    chosen?.scrollIntoView({block: "nearest"});
  };

  for (const row of rows) {
    row.tabIndex = 0;
    row.addEventListener("click", () => choose(row));
    row.addEventListener("keydown", event => event.key === "Enter" && choose(row));
  }
  addEventListener("keydown", event => event.key === "Escape" && choose(null));
  document.body.classList.add("scripted");
}
